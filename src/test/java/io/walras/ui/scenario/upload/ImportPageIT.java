package io.walras.ui.scenario.upload;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.NotFoundException;
import io.walras.access.TeamRole;
import io.walras.formats.mapping.ColumnMapping;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.time.TimeMapping;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.workspace.Samples;
import io.walras.workspace.Scenarios;
import io.walras.workspace.mappings.SavedMappings;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ImportPageIT {
    private static Person ada;
    private static Tab tab;

    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final SavedMappings mappings = TestServer.bean(SavedMappings.class);

    @BeforeAll
    static void signIn() {
        ada = Person.create("Ada Lovelace");
        tab = Tab.signedIn(ada);
    }

    @AfterAll
    static void close() {
        tab.close();
    }

    private UUID scenario(String name, Sheet... sheets) {
        return scenarios.create(ada.caller(), ada.team(), new Layer(name, List.of(sheets)));
    }

    private static void drop(String text) {
        tab.page()
                .locator("input[type=file]")
                .setInputFiles(new FilePayload("download.csv", "text/csv", text.getBytes(UTF_8)));
        tab.shows("Preview");
    }

    private static void enter(Locator field, String text) {
        field.fill(text);
        field.press("Enter");
        tab.settle();
    }

    /** The rows of a table of the scenario that the page goes to. */
    private List<String> stored(String table) {
        tab.page().waitForURL("**/scenarios/*");
        UUID id = UUID.fromString(tab.settle().page().url().replaceAll(".*/scenarios/|\\?.*", ""));
        return scenarios.open(ada.caller(), id).flattened().sheet(table).orElseThrow().rows().stream()
                .map(row -> String.join("|", row.cells()))
                .toList();
    }

    @Test
    void aMappingIsMadeInThePageSavedAndAppliedToTheNextFile() {
        UUID id = scenario(
                "Grain",
                Samples.sheet("nodes", "node", "Dessie", "Port"),
                Samples.sheet("commodities", "commodity", "maize"),
                Samples.sheet("periods", "period,year", "2029,2029"));
        String header = "Bulletin of prices\nMonth;Town;Commodity;Price;Status\n";
        tab.open("/import?into=" + id).shows("Add a file");
        drop(
                header
                        + "2030;DESSIE;Maize (white);1,5;final\n2030;<b>Port;Maize (white);n/a;final\n2030;Port;Maize (white);9;draft\n");

        tab.button("Remove this table").last().click();
        assertThat(tab.button("Remove this table")).hasCount(1);
        enter(tab.field("Add a table"), "observed_prices");
        tab.shows("Say where the column node comes from");
        enter(
                tab.page()
                        .locator(".w-tables")
                        .getByLabel("From")
                        .and(tab.page().locator("input"))
                        .nth(1),
                "Town");
        enter(tab.field("Times").last(), "1000");
        tab.button("Add a filter").first().click();
        enter(tab.field("Keep rows where"), "Status");
        enter(tab.field("Values"), "final");
        tab.field("Values").press("Tab");
        tab.shows("1 row where Status is not \"final\"").shows("1 row with no value");
        tab.button("maize?").click();
        tab.shows("Commodity: 1 name, 0 not in the scenario");
        tab.button("Accept 2 suggestions").click();
        tab.shows("price 1500").screenshot("import-mapping");
        tab.assertAccessible();

        tab.button("Save with the team…").click();
        enter(tab.field("Name"), "Bulletin");
        tab.shows("Bulletin, saved by Ada Lovelace");
        tab.button("Apply the changes").click();
        assertThat(stored("observed_prices")).containsExactly("2030|Dessie|maize|1500");

        tab.follow("import?into=" + id);
        drop(header + "2030;DESSIE;Maize (white);1,6;final\n2031;Port;Maize (white);2;final\n");
        tab.shows("1 cell changed, 2 rows added").button("Apply the changes").click();
        assertThat(stored("observed_prices")).containsExactly("2030|Dessie|maize|1600", "2031|Port|maize|2000");
        assertThat(stored("periods")).containsExactly("2029|2029|", "2030|2030|8760", "2031|2031|8760");
    }

    @Test
    void aRecognisedDownloadGoesIntoAScenarioWhosePeriodsAreThenReduced() {
        UUID id = scenario(
                "Grid",
                Samples.sheet("nodes", "node", "CH"),
                Samples.sheet("commodities", "commodity,kind", "power,electricity"));
        tab.open("/import?into=" + id);
        drop(IntStream.range(0, 48)
                .mapToObj(hour -> String.format(
                        Locale.ROOT,
                        "0%d.01.2030 %02d:00 - 0%1$d.01.2030 %02d:00,%d%n",
                        1 + hour / 24,
                        hour % 24,
                        hour % 24 + 1,
                        hour))
                .collect(Collectors.joining("", "Time (UTC),Actual Total Load [MW] - BZN|CH\n", "")));
        tab.shows("Recognised: an ENTSO-E export").button("Apply the changes").click();
        assertThat(stored("series")).hasSize(48);

        tab.button("More actions").click();
        tab.page().getByText("Reduce the periods…").click();
        tab.shows("That joins no periods");
        tab.field("Typical days a year").fill("1");
        tab.shows("48 periods become 24.").shows("47 → 35").screenshot("reduce-periods");
        tab.button("Create variant").click();
        tab.page().waitForURL("**table=periods");
        assertThat(stored("periods")).hasSize(24).startsWith("day 1 00:00|2030|2|day 1");
    }

    @Test
    void onlyATeamsEditorsChangeItsMappingsAndOnlyItsMembersSeeThem() {
        ImportMapping mapping =
                ImportMapping.of(TimeMapping.NONE, List.of(TableMapping.of("nodes", ColumnMapping.of("node", "site"))));
        Person owner = Person.create("Grace Hopper");
        UUID team = owner.team();
        mappings.save(owner.caller(), team, "Sites", mapping);
        assertThatThrownBy(() -> mappings.list(ada.caller(), team)).isInstanceOf(NotFoundException.class);

        Caller viewer = Person.create("Ben").join(team, TeamRole.VIEWER).caller();
        assertThatThrownBy(() -> mappings.save(viewer, team, "Sites", mapping)).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> mappings.delete(viewer, team, "Sites")).isInstanceOf(ForbiddenException.class);
        assertThat(mappings.list(viewer, team))
                .containsExactly(new SavedMappings.Saved("Sites", "Grace Hopper", mapping));

        mappings.delete(owner.caller(), team, "Sites");
        assertThat(mappings.list(viewer, team)).isEmpty();
    }
}
