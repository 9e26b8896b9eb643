package io.walras.ui.study;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import io.walras.runs.Analyst;
import io.walras.study.Border;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The figures are those of {@link Border}. */
class StudyPagesIT {
    private final Person person = Person.create("Ada");
    private final UUID border = Analyst.of(person)
            .upload(Border.SCENARIO
                    .with("# periods\nperiod\nspring\nautumn")
                    .layers()
                    .get(0));

    @Test
    void theBestTariffIsSoughtAndItsEffectIsSampled() {
        try (Tab tab = Tab.signedIn(person).open("/scenarios/" + border + "?tab=runs")) {
            tab.button("Seek a target").click();
            tab.shows("What to reach").page().locator(".w-formula textarea").fill("regions.welfare[region=Home]");
            tab.page().keyboard().press("Escape");
            tab.field("be greatest").check();
            enter(tab.field("Cells or setting"), "road_cargo.tax[road=Border]");
            enter(tab.shows("1 cell, now 0").field("From"), "50");
            enter(tab.field("To"), "30");
            tab.button("Start seeking").click();
            tab.shows("from 50 to 30 is empty").assertAccessible();
            tab.screenshot("seek-form");
            enter(tab.field("From"), "0");
            enter(tab.field("Name of the variant"), "Best tariff");
            tab.button("Start seeking").click();

            tab.shows("A local maximum");
            assertThat(tab.page().locator(".w-ledger")).containsText("10.2857");
            tab.screenshot("seek");

            tab.page().getByText("Open the variant").click();
            tab.button("More actions").click();
            tab.page().getByText("Sample uncertain inputs…").click();
            enter(tab.field("Draws"), "20");
            tab.page().getByText("Sample its parent").click();
            tab.screenshot("sample-form");
            tab.button("Start sampling").click();

            tab.shows("Town price, the difference is 6.171 EUR/t in every draw");
            tab.page().locator(".w-ledger").getByText("Welfare").click();
            tab.shows("Welfare, the difference is");
            tab.page().locator(".w-ledger").getByText("Government revenue").click();
            tab.shows("Which input explains most").shows("Mean price of grain, the difference");
            enter(tab.field("Threshold, EUR"), "609.9");
            tab.shows("Chance of more than 609.9").shows("50.0%").assertAccessible();
            tab.screenshot("sample");
        }
    }

    private static void enter(Locator field, String text) {
        field.fill(text);
        field.press("Enter");
    }
}
