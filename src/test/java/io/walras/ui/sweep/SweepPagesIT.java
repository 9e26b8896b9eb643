package io.walras.ui.sweep;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.walras.runs.Analyst;
import io.walras.runs.Markets;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The figures are those of {@link Markets#town}. */
class SweepPagesIT {
    private final Person person = Person.create("Ada");
    private final Analyst ada = Analyst.of(person);
    private final UUID town = ada.upload(Markets.town());

    @Test
    void emissionsAgainstTheCarbonPriceHaveALineForEachRegimeAndALink() {
        String link;
        try (Tab tab = Tab.signedIn(person).open("/scenarios/" + town + "/sweep")) {
            pick(tab, tab.field("Vary"), "CarbonPrice");
            tab.field("Values (money/t)").fill("0, lots");
            tab.shows("2 runs").button("Start sweep").click();
            tab.shows("\"lots\"").field("Values (money/t)").fill("0 to 50 by 25");
            tab.shows("3 runs").button("Add a parameter").click();
            pick(tab, tab.field("Vary").nth(1), "CarbonRegime");
            for (String regime : new String[] {"local", "border_differentiated", "border_uniform"}) {
                tab.field(regime).uncheck();
            }
            tab.shows("6 runs").assertAccessible();
            tab.button("Start sweep").click();

            pick(tab.shows("6 solved"), tab.field("Outcome"), "Emissions");
            assertThat(drawn(tab, "Emissions against CarbonPrice")).isEqualTo("uniform [90,65,20]; none [90,90,90]");
            tab.assertAccessible();
            tab.button("Share").click();
            tab.button("Make a read-only link").click();
            link = tab.field("Read-only link").inputValue();
        }
        try (Tab visitor = Tab.anonymous().open(link)) {
            assertThat(drawn(visitor, "Emissions against CarbonPrice")).startsWith("uniform [90,65,20]");
            assertThat(visitor.button("Delete")).hasCount(0);
            assertThat(visitor.page().locator("main a[href*=runs], main a[href*=scenarios]"))
                    .hasCount(0);
        }
    }

    @Test
    void theTornadoRanksTheParametersAndTheTableExplainsAFailure() throws IOException {
        UUID sweep = ada.sweep(
                town,
                SweepPlan.list(
                        SweepParameter.ofColumn("plants", "cost", Map.of("technology", "coal"), "0.5", "2"),
                        SweepParameter.ofColumn("plants", "availability", Map.of("plant", "Old"), "0.1", "-1")));
        try (Tab tab = Tab.signedIn(person).open("/sweeps/" + sweep + "?outcome=emissions")) {
            tab.shows("4 solved, 1 failed").shows("The inputs cannot be used.");

            assertThat(drawn(tab, "What moves emissions most"))
                    .isEqualTo("Lower [[90,40],[90,80]]; Higher [[90,90],[90,95]]");
            assertThat(drawn(tab, "Emissions against plants.cost"))
                    .as("with the unchanged run between")
                    .isEqualTo("Emissions [95,90,80]");
            Page page = tab.page();
            assertThat(Files.readAllLines(page.waitForDownload(page.getByText("Download CSV")::click)
                            .path()))
                    .hasSize(6);

            tab.button("Delete").click();
            tab.button("Delete for good").click();
            tab.shows("No runs yet");
        }
    }

    private static void pick(Tab tab, Locator field, String option) {
        field.fill(option);
        tab.page()
                .getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
    }

    /** Each series' name and values, rounded. */
    private static String drawn(Tab tab, String title) {
        Locator chart = tab.page().locator("walras-chart").filter(new Locator.FilterOptions().setHasText(title));
        return (String) chart.evaluate("""
                ({ chart }) => chart.data.datasets.map(({ label, data }) => label + ' ' + JSON.stringify(
                  data.map(point => point.y ?? point),
                  (key, value) => typeof value === 'number' ? Math.round(value) : value)).join('; ')""");
    }
}
