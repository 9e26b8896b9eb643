package io.walras.ui.scenario.sheet;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import io.walras.access.TeamRole;
import io.walras.tables.Cell;
import io.walras.tables.Sheet;
import io.walras.testing.AppProcess;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.Edits;
import io.walras.workspace.Scenarios;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The sheet, in a real browser. */
class EditingIT {
    private static Person ada;
    private static Tab tab;

    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final UUID base = scenarios.create(ada.caller(), ada.team(), market("Base"));

    @BeforeAll
    static void signIn() {
        ada = Person.create("Ada Lovelace");
        tab = Tab.signedIn(ada);
    }

    @AfterAll
    static void close() {
        tab.close();
    }

    private List<String> stored(UUID id, String table, String... columns) {
        return rows(scenarios.open(ada.caller(), id), table, columns);
    }

    @Test
    void typesPicksAndSeesProblemsOnTheirCells() {
        SheetDriver sheet = SheetDriver.open(tab, base, "roads");

        sheet.clickNewRow("road").type("west\tPort\tFarm\t7\nsouth\tFarm\tp");
        assertThat(tab.page().locator(".w-sheet-options > *")).hasText(new String[] {"Port"});
        sheet.press("ArrowDown").type("\tlots\n").shows("road", "north", "east", "west", "south");
        assertThat(stored(base, "roads", "road", "from", "to", "cost"))
                .endsWith("west,Port,Farm,7", "south,Farm,Port,lots");

        assertThat(sheet.cell("5", "cost")).hasAttribute("aria-invalid", "true");
        sheet.click("5", "cost");
        assertThat(tab.page().locator(".w-sheet-hint")).containsText("\"lots\" is");
        tab.screenshot("scenario-tables");
        tab.assertAccessible();
        sheet.type("9").press("Escape").press("F2").press("ControlOrMeta+a").type("3\n");
        tab.shows("Ready to run");

        sheet.click("5", "cost").press("F2").page().keyboard().insertText("9".repeat(10_001));
        sheet.press("Enter");
        tab.shows("Not saved").shows("is longer than 10000 characters");
        assertThat(sheet.cell("5", "cost")).hasText("3");
    }

    @Test
    void pastesCopiesScalesAndUndoes() {
        SheetDriver sheet = SheetDriver.open(tab, base, "roads");

        sheet.click("3", "road")
                .paste("east\tTown\tPort\t2,5\nwest\tPort\tFarm\t10\n")
                .shows("cost", "4", "2.5", "10");
        sheet.press("ControlOrMeta+z").shows("cost", "4", "2");
        sheet.press("ControlOrMeta+y").shows("cost", "4", "2.5", "10");

        sheet.click("2", "cost").extendTo("4", "cost");
        tab.button("Scale…").click();
        tab.field("Change in percent, such as 10 or -25").fill("10");
        sheet.press("Enter").shows("cost", "4.4", "2.75", "11");

        sheet.click("2", "capacity").paste("cost\troad\n1\twest\n").shows("cost", "4.4", "2.75", "1");
        sheet.click("2", "to").extendTo("3", "cost").press("ControlOrMeta+c");
        assertThat(tab.clipboard()).isEqualTo("Town\t4.4\nPort\t2.75");
        sheet.press("ControlOrMeta+d").shows("cost", "4.4", "4.4", "1");
        sheet.press("Delete").shows("cost", "", "", "1");
    }

    @Test
    void sortsFiltersDuplicatesRenamesAndDeletes() {
        SheetDriver sheet = SheetDriver.open(tab, base, "nodes");

        sheet.click("2", "node");
        tab.button("Duplicate").click();
        sheet.shows("node", "Farm", "Farm copy", "Town", "Port");
        sheet.choose("More", "Sort by this column").shows("node", "Farm", "Farm copy", "Port", "Town");
        tab.field("Filter").fill("longitude > 38");
        sheet.shows("node", "Port", "Town").click("3", "node").type("City\n").shows("node", "Port", "City");
        assertThat(stored(base, "roads", "from", "to")).containsExactly("Farm,City", "City,Port");

        sheet.click("4", "node");
        tab.button("Delete").click();
        tab.shows("1 row of roads: east").button("Delete them too").click();
        sheet.shows("node", "City");
        assertThat(stored(base, "roads", "road")).containsExactly("north");
    }

    @Test
    void aVariantMarksItsDifferencesAndRevertsThem() {
        UUID child = scenarios.createVariant(
                ada.caller(),
                base,
                variant("Toll", sheet("roads", "road,cost,remove", "north,9,", "east,,yes", "west,1,")));
        tab.open("/" + ScenarioLinks.to(child, new Cell(1, "roads", 2, "cost")));
        SheetDriver sheet = new SheetDriver(tab).saved();

        assertThat(sheet.cell("2", "cost")).hasClass(Pattern.compile("differs.*cursor"));
        tab.shows("The parent has 4.").screenshot("scenario-variant");
        assertThat(tab.button("roads, row +4, column from")).isVisible();
        tab.button("Revert").click();
        sheet.shows("cost", "4", "2", "1").click("3", "road");
        tab.button("Revert").click();
        assertThat(tab.page().locator("walras-sheet .removed")).hasCount(0);
        assertThat(stored(child, "roads", "road", "cost")).containsExactly("north,4", "east,2", "west,1");
    }

    @Test
    void typingInAVariantOutlastsAColleaguesRenameOrDeletion() {
        UUID child = scenarios.createVariant(ada.caller(), base, variant("Child"));
        Edits edits = TestServer.bean(Edits.class);
        SheetDriver sheet =
                SheetDriver.open(tab, child, "demand").click("2", "intercept").type("77");

        edits.run(ada.caller(), child, "Rename", draft -> draft.rename("nodes", "Town", "City"));
        sheet.shows("place", "City").type("7\n").shows("intercept", "777").click("2", "place");
        tab.shows("The parent has Town.").screenshot("scenario-renamed");
        assertThat(stored(child, "demand", "place", "intercept")).containsExactly("City,777");

        sheet.click("2", "slope").type("5");
        edits.run(ada.caller(), child, "Drop", draft -> draft.drop("demand"));
        edits.run(ada.caller(), base, "Drop", draft -> draft.drop("demand"));
        tab.shows("Someone deleted the row that you are typing in.");
        sheet.press("Enter");
        tab.shows("(row deleted)").button("Use mine").click();
        sheet.shows("place", "City").shows("slope", "5");
    }

    @Test
    void anErrorLeadsToItsCauseAndIsMendedThere() {
        UUID slips = scenarios.create(
                ada.caller(),
                ada.team(),
                variant(
                        "Slips",
                        sheet("nodes", "node", "Farm", "Twon"),
                        sheet("commodities", "commodity", "grain"),
                        sheet("suppliers", "supplier,node,commodity,cost", "growers,Farm,grain,10"),
                        sheet("demand", "place,commodity,intercpt,slope", "Town,grain,100,1"),
                        sheet("roads", "road,from,to", "north,Farm,Town"),
                        sheet("tolls by crop", "Road,commodity,cost", "north,grain,1")));
        SheetDriver sheet = SheetDriver.open(tab, slips, "tolls by crop");

        tab.button("Rename the table…").click();
        tab.field("New name").fill("Road cargo");
        sheet.press("Enter");
        assertThat(tab.page().locator(".w-table-title h2")).hasText("road_cargo");

        tab.button("Run").click();
        assertThat(tab.page().locator("walras-sheet .cursor.error")).hasText("Twon");
        tab.screenshot("scenario-causes");
        tab.button("Change \"Twon\" to \"Town\"").click();
        sheet.shows("node", "Farm", "Town");

        tab.shows("1 more place").button("demand, column intercpt").click();
        assertThat(tab.page().locator("walras-sheet .cursor[data-column=intercpt]"))
                .hasText("100");
        tab.button("Change \"intercpt\" to \"intercept\"").click();
        tab.shows("Ready to run");
    }

    @Test
    void aLongTableLoadsAsItScrollsAndASeriesIsCharted() {
        Sheet series = Sheet.of(
                "series",
                List.of("period", "toll"),
                IntStream.range(0, 5_000)
                        .mapToObj(n -> List.of("h" + n, Integer.toString(n % 24 + n / 200)))
                        .toList());
        SheetDriver sheet =
                SheetDriver.open(tab, scenarios.createVariant(ada.caller(), base, variant("Hourly", series)), "series");

        assertThat(sheet.column("period").count()).isLessThan(40);
        sheet.click("1.2", "period").press("ControlOrMeta+End");
        assertThat(sheet.cell("1.5001", "period")).hasText("h4999");
        assertThat(tab.page().locator(".w-series canvas")).isVisible();
        tab.screenshot("scenario-series");

        sheet.press("ControlOrMeta+a").press("ControlOrMeta+c");
        tab.page().waitForCondition(() -> tab.clipboard().lines().count() == 5_000);
    }

    @Test
    void twoPeopleEditAtOnceThroughTwoProcesses() {
        Person ben = Person.create("<b>Ben</b>").join(ada.team(), TeamRole.EDITOR);
        Map<String, String> environment = new HashMap<>(TestServer.database().environment());
        environment.put("WALRAS_WORKERS", "0");
        try (AppProcess second = AppProcess.start(environment);
                Tab other = Tab.on(second.origin()).signIn(ben.username(), Person.PASSWORD)) {
            SheetDriver hers = SheetDriver.open(tab, base, "roads");
            SheetDriver his = SheetDriver.open(other, base, "roads");

            his.click("3", "cost");
            assertThat(hers.cell("3", "cost")).hasAttribute("data-other", "<b>Ben</b>");
            assertThat(other.page().locator(".w-presence > *")).hasText("AL");

            // He edits her row and adds one above it, while she is in the middle of a number.
            hers.click("3", "capacity").type("12");
            his.type("8\n").click("2", "road");
            other.button("Duplicate").click();
            hers.shows("cost", "4", "4", "8").type("5\n");
            his.shows("capacity", "50", "50", "125");

            hers.click("2", "cost").type("6");
            his.click("2", "cost").type("7\n");
            hers.shows("cost", "7", "4", "8").press("Enter");
            Locator choice = tab.page().locator("vaadin-dialog-overlay");
            assertThat(choice.locator("vaadin-grid-cell-content:visible"))
                    .containsText(new String[] {"north", "cost", "7", "6"});
            assertThat(stored(base, "roads", "cost")).startsWith("7");
            tab.screenshot("scenario-conflict");
            tab.button("Use mine").click();
            his.shows("cost", "6", "4", "8");

            his.click("3", "cost").type("1");
            hers.click("3", "cost").type("2\n").saved();
            his.press("Enter");
            other.button("Keep theirs").click();
            his.shows("cost", "6", "4", "2");
        }
    }

    @Test
    void aViewerReadsButCannotType() {
        try (Tab other = Tab.signedIn(Person.create("Vi").join(ada.team(), TeamRole.VIEWER))) {
            SheetDriver sheet = SheetDriver.open(other, base, "roads");

            sheet.click("2", "cost").type("1\n").press("Delete");
            sheet.shows("cost", "4", "2");
            assertThat(other.button("Run")).hasCount(0);
            assertThat(scenarios.open(ada.caller(), base).revision()).isZero();
        }
    }
}
