package io.walras.ui.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.runs.Markets.sheet;
import static io.walras.ui.run.Valley.TOWN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.walras.access.ShareLinks;
import io.walras.runs.Run;
import io.walras.runs.Runs;
import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.run.map.NodePanel;
import io.walras.workspace.Difference;
import io.walras.workspace.Edits;
import io.walras.workspace.Scenarios;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class RunPageIT {
    private static final Person ADA = Person.create("Ada");
    private static final Run RUN = Reader.run(ADA, List.of(Valley.withRoomFor(30)));
    private static final String PATH = "/runs/" + RUN.id();

    @Test
    void theOverviewAndTheChartsShowTheFiguresOfTheResultTables() throws IOException {
        try (Tab tab = Tab.signedIn(ADA).open(PATH)) {
            Reader reader = new Reader(tab);

            assertThat(tab.page().locator(".w-figure").first()).hasText("Welfare2,083ETB");
            assertThat(reader.row("Consumers")).hasText("589");
            assertThat(reader.row("Producers")).hasText("294");
            assertThat(reader.row("Transport and storage")).hasText("1,200");
            assertThat(reader.row("Road Pass: capacity")).hasText(new String[] {"1,200", "1"});

            reader.turnTo("Charts");
            ResultTable prices =
                    TestServer.bean(Runs.class).results(ADA.caller(), RUN.id()).slice("prices", Map.of("node", TOWN));
            assertThat(reader.series("Price of teff", TOWN))
                    .containsExactly(
                            new double[] {
                                prices.figures("price").value(0),
                                prices.figures("price").value(1)
                            },
                            within(1e-4))
                    .containsExactly(new double[] {70, 23.3333}, within(1e-4));
            byte[] image = reader.download(reader.chart("Price of teff").getByLabel("Save as an image"));
            assertThat(ImageIO.read(new ByteArrayInputStream(image)).getWidth()).isGreaterThan(1000);

            reader.turnTo("Markets");
            assertThat(reader.series("Balance at", "Imports"))
                    .containsExactly(new double[] {30, 16.6667}, within(1e-4));
        }
    }

    @Test
    void aClickedPriceIsTakenApartAndABlankOneSaysWhy() {
        try (Tab tab = Tab.signedIn(ADA).open(PATH + "?tab=charts")) {
            Reader reader = new Reader(tab);

            reader.clickPoint("Price of teff", TOWN, 0);
            assertThat(tab.page().locator(".w-sentence"))
                    .hasText(
                            "Teff at " + TOWN
                                    + ", 70 = 25 at Farms + 5 transport + 40 because the road is at capacity; at Farms, 25 = 25 supply cost.");

            reader.link("Price at Farms").click();
            assertThat(tab.page().locator(".w-sentence")).hasText("Teff at Farms, 25 = 25 supply cost.");

            reader.choose("Place", "Island");
            tab.shows(NodePanel.NO_TRADE);
        }
    }

    @Test
    void aClickedMeanPriceIsTakenApartIntoMeans() {
        try (Tab tab = Tab.signedIn(ADA).open(PATH + "?tab=charts&period=wet")) {
            Reader reader = new Reader(tab);

            reader.chart("Mean price by node").locator("canvas").press("ArrowRight");
            tab.page().keyboard().press("Enter");
            assertThat(reader.row("Mean price")).hasText("46.67");
            assertThat(reader.row("Price at Farms")).hasText(new String[] {"100.0%", "21.67"});
            assertThat(reader.row("Because the road is at capacity")).hasText(new String[] {"50.0%", "20.00"});
            assertThat(reader.row("Transport")).hasText(new String[] {"100.0%", "5.00"});
            tab.screenshot("run-mean-price");

            reader.link("dry").click();
            tab.shows("70 = 25 at Farms");
        }
    }

    @Test
    void aPrintedComparisonHoldsEveryFigureOfEightRuns() throws IOException {
        String ids = IntStream.range(30, 38)
                .mapToObj(room -> (room == 30 ? RUN : Reader.run(ADA, List.of(Valley.withRoomFor(room))))
                        .id()
                        .toString())
                .collect(Collectors.joining(","));
        try (Tab tab = Tab.signedIn(ADA).open("/compare?runs=" + ids)) {
            Reader reader = new Reader(tab.shows("Totals and means"));
            for (String paper : List.of("A4", "Letter")) {
                List<String> printed = reader.print(paper, "comparison-" + paper);
                for (String line : List.of("Welfare", "Consumer surplus", "Consumption of teff, t")) {
                    List<String> shown = reader.row(line).allTextContents();
                    String start = line + " " + shown.get(0) + " ";
                    assertThat(printed.stream()
                                    .filter(text -> text.startsWith(start))
                                    .flatMap(text -> Stream.of(
                                            text.substring(start.length()).split(" "))))
                            .hasSize(14)
                            .containsExactlyElementsOf(shown.subList(1, shown.size()));
                }
            }
        }
    }

    @Test
    void theKeyboardReachesAChartsPricesAndTheSlider() {
        try (Tab tab = Tab.signedIn(ADA).open(PATH + "?tab=charts")) {
            Reader reader = new Reader(tab);
            Locator chart = reader.chart("Price of teff").locator("canvas");
            Stream.of("ArrowRight", "ArrowRight", "Enter").forEach(chart::press);
            tab.shows("Teff at Farms, 18.33 = 18.33 supply cost.");

            reader.link("Map").press("Enter");
            reader.mapShows("Teff in wet");
            tab.field("Time").press("ArrowLeft");
            reader.mapShows("Teff in dry");
        }
    }

    @Test
    void aRunKeepsItsCommentsAndResultsWhenItsScenarioIsInTheBin() {
        Run run = Reader.run(ADA, List.of(Valley.withRoomFor(32)));
        try (Tab tab = Tab.signedIn(ADA).open("/runs/" + run.id())) {
            tab.page().locator(".w-remarks textarea").fill("Is <b>the pass</b> still full?");
            tab.button("Comment").click();
            assertThat(tab.page().locator(".w-remarks textarea")).isEmpty();

            TestServer.bean(Scenarios.class).delete(ADA.caller(), run.scenario());
            tab.shows("scenario is in the bin")
                    .shows("Is <b>the pass</b> still full?")
                    .shows("Who gains what");
        }
    }

    @Test
    void theMapPlaysThroughTimeAndTheAddressHoldsTheView() throws IOException {
        try (Tab tab = Tab.signedIn(ADA).open(PATH)) {
            Reader reader = new Reader(tab).turnTo("Map").mapShows("Teff, mean over time");
            assertThat(reader.painted("colour.values")).isEqualTo("[21.67,46.67,null]");

            reader.choose("Period", "dry").mapShows("Teff in dry");
            assertThat(reader.painted("colour.values")).isEqualTo("[25,70,null]");
            assertThat(reader.painted("flow.values")).isEqualTo("[30]");
            assertThat(reader.painted("jams.map(jam => jam.link)")).isEqualTo("[0]");
            assertThat(reader.painted("jamLegend")).isEqualTo("\"Full of teff\"");
            assertThat(reader.row("Farms → " + TOWN)).hasText("full of teff");

            reader.clickNode(TOWN);
            assertThat(tab.page().locator(".w-side h2")).hasText(TOWN);
            tab.button("Play").click();
            reader.mapShows("Teff in wet");
            assertThat(reader.painted("jams")).isEqualTo("[]");

            tab.button("Copy link").click();
            String copied = tab.shows("Copied.").clipboard();
            assertThat(URI.create(copied).getQuery())
                    .isEqualTo(URI.create(tab.page().url()).getQuery());
            tab.page().goBack();
            reader.mapShows("Teff in dry");
            assertThat(tab.page().locator(".w-side h2")).hasText("Prices");
            tab.open(copied);
            reader.mapShows("Teff in wet");
            assertThat(tab.page().locator(".w-side h2")).hasText(TOWN);

            assertThat(ImageIO.read(new ByteArrayInputStream(reader.download(tab.button("Save as an image"))))
                            .getWidth())
                    .isGreaterThan(1000);
            assertThat(new ObjectMapper()
                            .readTree(reader.download(reader.link("GeoJSON")))
                            .get("type")
                            .asText())
                    .isEqualTo("FeatureCollection");
        }
    }

    @Test
    void aTableIsFilteredSortedPivotedAndSavedAsShown() throws IOException {
        try (Tab tab = Tab.signedIn(ADA).open(PATH + "?tab=tables")) {
            Reader reader = new Reader(tab);

            tab.field("Price").fill("> 20");
            tab.shows("3 of 6 rows");
            tab.page()
                    .locator("vaadin-grid-sorter", new Page.LocatorOptions().setHasText(Pattern.compile("^Price")))
                    .click();
            tab.page().waitForURL(url -> url.contains("sort=price"));
            tab.page().reload();
            assertThat(tab.page().locator("vaadin-grid-cell-content a:visible"))
                    .hasText(new String[] {"23.33", "23.33", "25", "25", "70", "70"});

            reader.choose("Pivot: a row for each", "node");
            tab.shows("Weighted mean of price, ETB/t.").shows("46.67");
            reader.choose("Pivot: a row for each", "period").choose("Showing the", "Highest");
            assertThat(new String(reader.download(reader.link("CSV")), UTF_8).lines())
                    .containsExactly("period,price", "wet,23.33333333", "dry,70");
            try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(
                    reader.download(reader.link("Workbook").first())))) {
                assertThat(book.getSheet("prices").getLastRowNum()).isEqualTo(6);
            }
        }
    }

    @Test
    void anAddressThatMakesNoSenseFallsBackToTheFirstChoices() {
        try (Tab tab = Tab.signedIn(ADA)) {
            String nonsense =
                    "&commodity=x&place=x&period=x&price=x&topic=x&from=wet&to=dry&table=x&rows=x&sort=-x&where.price=x";
            tab.open(PATH + "?tab=why" + nonsense).shows("mean over time").shows("46.67");
            tab.open(PATH + "?tab=tables" + nonsense).shows("6 rows").shows("Try > 5");
        }
    }

    @Test
    void aVisitorSeesTheResultsAndNothingOfTheTeamUntilTheLinkIsRevoked() throws IOException {
        ShareLinks.Link link = ADA.share(RUN.id());
        try (Tab tab = Tab.anonymous().open("/shared/" + link.token()).expectConsoleError("404")) {
            Reader reader = new Reader(tab);
            assertThat(reader.row("Consumers")).hasText("589");
            assertThat(tab.page().locator("main a[href*=scenarios], main textarea"))
                    .hasCount(0);
            assertThat(tab.button("Share")).hasCount(0);

            reader.turnTo("Details");
            assertThat(tab.button("Delete")).hasCount(0);
            reader.turnTo("Tables");
            String csv = TestServer.url("/" + reader.link("CSV").getAttribute("href"));
            assertThat(tab.page().request().get(csv).text()).contains("dry,Farms,teff,25");

            TestServer.bean(ShareLinks.class).revoke(ADA.caller(), link.id());
            assertThat(tab.page().request().get(csv).ok()).isFalse();
            assertThat(tab.page().locator(".w-error")).isVisible();
        }
    }

    @Test
    void aRunWithoutAnEquilibriumLinksToTheCellsThatConflict() {
        Layer hungry =
                new Layer("Hungry", List.of(sheet("demand", "place,commodity,season,min", TOWN + ",teff,dry,40")));
        Run run = Reader.run(ADA, List.of(Valley.withRoomFor(30), hungry));

        try (Tab tab = Tab.signedIn(ADA).open("/runs/" + run.id())) {
            tab.shows("There is no equilibrium").assertAccessible();
            tab.page()
                    .locator(".w-errors a", new Page.LocatorOptions().setHasText("roads"))
                    .click();
            tab.page()
                    .waitForURL(url -> url.contains("scenarios/" + run.scenario()) && url.contains("column=capacity"));
        }
    }

    @Test
    void aRunWhoseScenarioHasChangedSaysWhatChangedAndCanBeForked() {
        Run run = Reader.run(ADA, List.of(Valley.withRoomFor(31)));
        try (Tab tab = Tab.signedIn(ADA).open("/runs/" + run.id())) {
            assertThat(tab.page().locator(".w-notice")).isHidden();
            TestServer.bean(Edits.class)
                    .run(
                            ADA.caller(),
                            run.scenario(),
                            "Widen the pass",
                            draft -> draft.merge("roads", List.of(Map.of("road", "Pass", "capacity", "444"))));
            tab.button("Show what changed").click();
            tab.shows("1 cell changed").shows("444").button("Close").click();
            tab.button("Fork into a new scenario").click();
            tab.page().waitForURL(url -> url.contains("/scenarios/"));

            UUID fork = UUID.fromString(tab.page().url().replaceAll(".*/scenarios/([0-9a-f-]+).*", "$1"));
            List<Layer> forked =
                    TestServer.bean(Scenarios.class).open(ADA.caller(), fork).layers();
            assertThat(Difference.between(List.of(Valley.withRoomFor(31)), forked))
                    .isEmpty();
        }
    }

    @Test
    void twoRunsAreComparedByTheirInputsAccountsMapAndWinners() {
        Reader.run(ADA, List.of(Valley.withRoomFor(40)));

        try (Tab tab = Tab.signedIn(ADA).open(PATH)) {
            tab.button("Compare").click();
            tab.shows("Choose two solved runs").field("Add a run").click();
            tab.page().getByRole(AriaRole.OPTION).getByText("Valley 40").click();
            Reader reader = new Reader(tab.shows("Inputs that differ"));

            assertThat(reader.row("Roads capacityPass")).hasText(new String[] {"30", "40"});

            assertThat(reader.row("Welfare")).hasText(new String[] {"2,083", "2,408", "+325"});
            assertThat(reader.row("Consumer at " + TOWN + ", teff")).hasText("+350.0");
            assertThat(reader.row("Road Pass")).hasText("−200.0");
            assertThat(reader.row("Consumption of teff, t")).hasText(new String[] {"46.67", "56.67", "+10.00"});
            reader.choose("Period of the map", "dry").mapShows("Change in teff in dry");
            assertThat(reader.painted("colour.values")).isEqualTo("[5,-10,null]");
            assertThat(reader.painted("flow.values")).isEqualTo("[10]");
            tab.assertAccessible();
        }
    }
}
