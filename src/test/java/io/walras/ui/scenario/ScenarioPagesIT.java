package io.walras.ui.scenario;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.row;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.variant;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.scenario.sheet.SheetDriver;
import io.walras.workspace.CellEdit;
import io.walras.workspace.Edits;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Everything around the sheet, in a real browser. */
class ScenarioPagesIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static Person ada;
    private static Tab tab;

    private final Scenarios scenarios = TestServer.bean(Scenarios.class);

    @BeforeAll
    static void signIn() {
        ada = Person.create("Ada Lovelace");
        tab = Tab.signedIn(ada);
    }

    @AfterAll
    static void close() {
        tab.close();
    }

    private UUID base(String name) {
        return scenarios.create(ada.caller(), ada.team(), market(name));
    }

    /** The scenario that the page is showing, as stored. */
    private Snapshot shown() {
        tab.page().waitForURL("**/scenarios/*");
        String id = tab.settle().page().url().replaceAll(".*/scenarios/|\\?.*", "");
        return scenarios.open(ada.caller(), UUID.fromString(id));
    }

    private static Locator link(String name) {
        return tab.page()
                .getByRole(
                        AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static Locator dialog() {
        return tab.page().locator("vaadin-dialog-overlay");
    }

    /** Fills in the open form, label and text by turns, and submits it. */
    private static void submit(String verb, String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            Locator input = dialog().getByLabel(fields[i])
                    .and(tab.page().locator("input:not([type=radio])"))
                    .first();
            input.fill(fields[i + 1]);
            input.press("Tab");
        }
        dialog().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(verb).setExact(true))
                .click();
        assertThat(dialog()).hasCount(0);
    }

    private static void add(String noun, String... fields) {
        tab.button("Add " + noun).click();
        submit("Add", fields);
    }

    private static void drop(String... namesAndTexts) {
        FilePayload[] files = new FilePayload[namesAndTexts.length / 2];
        for (int i = 0; i < files.length; i++) {
            files[i] = new FilePayload(namesAndTexts[2 * i], "text/csv", namesAndTexts[2 * i + 1].getBytes(UTF_8));
        }
        tab.page().locator("input[type=file]").setInputFiles(files);
    }

    private static void select(String label, String option) {
        tab.page()
                .locator("vaadin-select")
                .filter(new Locator.FilterOptions().setHasText(label))
                .click();
        tab.page()
                .getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
    }

    @Test
    void aNewcomerBuildsAMarketFromNothingAndSolvesIt() {
        tab.open("/").button("New scenario").click();
        tab.field("Name").fill("Two towns");
        tab.field("Name").press("Enter");
        tab.shows("A market needs nodes").screenshot("scenario-empty");

        add("node", "Node", "Farm");
        add("node", "Node", "Town");
        add("commodity", "Commodity", "grain");
        tab.button("Add supplier").click();
        tab.button("Add").click();
        tab.shows("This is needed.").screenshot("scenario-form");
        tab.assertAccessible();
        submit("Add", "Supplier", "growers", "Node", "Farm", "Cost (", "10");
        add("consumer", "Place", "Town", "Intercept", "100", "Slope", "1");
        add("road", "Road", "highway", "From", "Farm", "To", "Town", "Cost (", "4");
        tab.shows("Ready to run").assertAccessible();

        assertThat(rows(shown(), "suppliers", "supplier", "node", "commodity", "cost"))
                .containsExactly("growers,Farm,grain,10");

        tab.button("Run").click();
        tab.page().waitForURL("**/runs/*");
        String run = tab.page().url().replaceAll(".*/runs/|\\?.*", "");
        tab.shows("Welfare");
        assertThat(ada.api()
                        .get("/runs/" + run + "/tables/prices.csv")
                        .expect(200)
                        .text())
                .contains("Town,grain,14");
    }

    @Test
    void anExampleOpensWithItsVariantsAndIsCalibrated() {
        tab.open("/")
                .page()
                .locator(".w-examples")
                .getByText("Ethiopian grain markets")
                .click();
        tab.page().locator(".w-actions").getByText("variants").click();
        tab.page()
                .locator("vaadin-context-menu-item")
                .getByText("Observed markets")
                .click();
        link("Calibration").click();
        UUID observed = shown().id();

        tab.button("Calibrate").click();

        tab.shows("117 observations").shows("Gap before");
        assertThat(tab.page().locator(".w-fit walras-chart canvas")).hasCount(3);
        tab.screenshot("scenario-calibration");
        tab.assertAccessible();
        assertThat(shown().info().parent()).isEqualTo(observed);
        link("See what it changes").click();
        tab.shows("intercept");
    }

    @Test
    void switchesShowWhereTheyApplyAndSaveAtOnce() {
        UUID id = base("Switches");
        tab.open("/scenarios/" + id + "?tab=agents");
        assertThat(tab.page().getByText("CarbonRegime")).isHidden();

        tab.field("FoodDistrCap").check();

        assertThat(shown().setting("FoodDistrCap")).isEqualTo("on");

        tab.button("Generate periods").click();
        submit("Replace the periods", "First year", "2030", "Years", "2", "Seasons", "wet, dry");
        assertThat(rows(shown(), "periods", "period")).containsExactly("2030-wet", "2030-dry", "2031-wet", "2031-dry");

        assertThat(tab.field("SurpriseYear")).isVisible();
        assertThat(tab.button("Add input")).isVisible();
        tab.field("Foresight").fill("2");
        tab.field("Foresight").press("Enter");
        assertThat(shown().setting("Foresight")).isEqualTo("2");
        tab.field("DiscountRate").fill("high");
        tab.field("DiscountRate").press("Enter");
        assertThat(tab.page().locator(".w-setting .error")).containsText("\"high\" is not a number");
        tab.screenshot("scenario-agents");
    }

    @Test
    void aFirmsConductIsASwitch() {
        UUID id = scenarios.createVariant(
                ada.caller(),
                base("Firms"),
                variant("Power", sheet("plants", "plant,node,firm,capacity", "Coal,Town,Big Power,10")));
        tab.open("/scenarios/" + id + "?tab=agents").shows("Firm Big Power");

        tab.page().getByLabel("Strategic plants").click();

        tab.shows("MarketPower").screenshot("scenario-flags");
        assertThat(rows(shown(), "firms", "firm", "strategic_plants", "strategic_reservoirs"))
                .containsExactly("Big Power,yes,");
    }

    @Test
    void anUploadIsMappedAndKeptUnfinished() {
        int before = scenarios.list(ada.caller()).size();
        tab.open("/upload");
        drop(
                "nodes.csv", "node;lat;lon\nFarm;11,6;37,4\nTown;9;38,7\n",
                "commodities.csv", "commodity\ngrain\n",
                "highways.csv", "road,from,to,fee\nnorth,Farm,Towm,4\n");

        select("The table \"highways\"", "roads");
        select("\"fee\" in roads", "cost");
        tab.shows("Did you mean \"Town\"?").shows("Converted on the way in").screenshot("scenario-upload");
        tab.assertAccessible();
        assertThat(scenarios.list(ada.caller())).hasSize(before);

        tab.button("Keep it unfinished, and mend it in the grid").click();
        SheetDriver sheet = new SheetDriver(tab).saved();
        assertThat(tab.page().locator("walras-sheet .cursor.error")).hasText("Towm");
        sheet.type("Town\n").saved();
        assertThat(rows(shown(), "roads", "to", "cost")).containsExactly("Town,4");
        assertThat(rows(shown(), "nodes", "latitude")).containsExactly("11.6", "9");
    }

    @Test
    void oneTableGoesDownAndUpWithAPreview() {
        UUID id = base("Round trip");
        SheetDriver.open(tab, id, "roads").choose("More", "Download…");
        Download file = tab.page().waitForDownload(() -> link("CSV").click());
        assertThat(file.suggestedFilename()).isEqualTo("roads.csv");
        assertThat(file.path()).content(UTF_8).contains("north,Farm,Town,4,50");
        tab.button("Close").click();

        new SheetDriver(tab).choose("More", "Upload this table…");
        drop("my edits.csv", "road,from,to,cost,capacity\nnorth,Farm,Town,6,50\n");
        tab.shows("1 cell changed, 1 row removed").screenshot("scenario-upload-preview");
        tab.page().getByText("Merge by key").click();
        assertThat(tab.page().locator(".w-differences > span")).hasText("1 cell changed");
        tab.button("Apply the changes").click();

        new SheetDriver(tab).shows("cost", "6", "2");
    }

    @Test
    void nodesArePlacedAndJoinedOnTheMap() {
        UUID id =
                scenarios.create(ada.caller(), ada.team(), variant("Map", sheet("commodities", "commodity", "grain")));
        tab.open("/scenarios/" + id + "?tab=map").shows("Click where the node goes.");
        tab.page().locator("walras-map canvas").first().waitFor();
        BoundingBox map = tab.page().locator("walras-map").boundingBox();
        double y = map.y + map.height / 2;
        double[] x = {map.x + map.width / 2 - 100, map.x + map.width / 2 + 100};

        tab.page().mouse().click(x[0], y);
        submit("Add", "Node", "West");
        tab.page().mouse().click(x[1], y);
        submit("Add", "Node", MARKUP);
        tab.page().getByText("Join by road").click();
        tab.shows("Click the node that it starts from.").page().mouse().click(x[0], y);
        tab.shows("From West").page().mouse().click(x[1], y);
        submit("Add", "Cost (", "3");

        tab.page().mouse().move(x[1], y + 1);
        assertThat(tab.page().locator("walras-map .tip")).containsText(MARKUP);
        assertThat(tab.page().locator("walras-map img")).hasCount(0);
        tab.screenshot("scenario-map");
        assertThat(rows(shown(), "roads", "from", "to", "cost")).containsExactly("West," + MARKUP + ",3");
        assertThat(rows(shown(), "nodes", "longitude").stream()
                        .map(Double::valueOf)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aTangledMapStartsWithItsRoadsAlone() {
        String[] lines = Stream.concat(
                        Stream.of("line,from,to"), IntStream.range(0, 9).mapToObj(i -> "cable " + i + ",Farm,Town"))
                .toArray(String[]::new);
        UUID id = scenarios.create(
                ada.caller(),
                ada.team(),
                variant(
                        "Tangle",
                        sheet("nodes", "node", "Farm", "Town"),
                        sheet("roads", "road,from,to", "north,Farm,Town"),
                        sheet("lines", lines)));
        tab.open("/scenarios/" + id + "?tab=map");
        assertThat(tab.field("roads")).isChecked();
        assertThat(tab.field("lines")).not().isChecked();
        assertThat(linksDrawn()).isEqualTo(1);
        tab.screenshot("scenario-map-kinds");

        tab.page().getByText("Join by line").click();
        assertThat(tab.field("lines")).isChecked();
        tab.field("roads").uncheck();
        assertThat(linksDrawn()).isEqualTo(9);
    }

    private Object linksDrawn() {
        return tab.settle().page().locator("walras-map").evaluate("map => map.scene.strokes.length");
    }

    @Test
    void historyVersionsAndComparison() {
        UUID id = base("History");
        tab.open("/scenarios/" + id + "?tab=history")
                .button("Name this version…")
                .click();
        submit("Save", "Name", "As sent");
        TestServer.bean(Edits.class)
                .run(
                        ada.caller(),
                        id,
                        "Edit roads",
                        draft -> draft.type(
                                "roads", new CellEdit(row(draft.snapshot(), "roads", "north"), "cost", null, "5")));

        tab.shows("roads · north · cost: 4 → 5").screenshot("scenario-history");
        tab.assertAccessible();
        tab.button("Compare").click();
        tab.shows("1 cell changed").shows("+25.0%").screenshot("scenario-compare");
        tab.page().goBack();
        tab.button("Restore…").click();
        submit("Restore");
        assertThat(rows(shown(), "roads", "cost")).containsExactly("4", "2");
    }

    @Test
    void markupStaysTextAndTheBinGivesBack() {
        UUID id = base(MARKUP);
        UUID drought = scenarios.createVariant(
                ada.caller(), id, variant("Drought", sheet("series", "period,a" + MARKUP, MARKUP + ",1")));
        SheetDriver.open(tab, drought, "series").shows("period", MARKUP);
        tab.page().locator(".w-series canvas").hover();
        assertThat(tab.page().locator(".w-series")).containsText(MARKUP);
        assertThat(tab.page().locator("main img")).hasCount(0);
        tab.open("/scenarios/" + id + "?tab=comments").field("New comment").fill(MARKUP);
        tab.button("Comment").click();
        assertThat(tab.page().locator(".w-comment p")).hasText(MARKUP);
        assertThat(link("Comments (1)")).isVisible();

        new SheetDriver(tab).choose("More actions", "Move to the bin");
        tab.shows("is in the bin, with 1 variant.").page().getByText("Bin (2)").click();
        assertThat(tab.page().locator("main img")).hasCount(0);
        tab.page()
                .locator(".w-entry")
                .filter(new Locator.FilterOptions().setHasText(MARKUP))
                .getByText("Restore")
                .click();
        assertThat(tab.page().locator(".w-scenarios a.variant")).containsText("Drought");
        tab.screenshot("scenarios");
        tab.assertAccessible();
        assertThat(scenarios.list(ada.caller())).extracting(ScenarioInfo::name).contains(MARKUP, "Drought");
    }
}
