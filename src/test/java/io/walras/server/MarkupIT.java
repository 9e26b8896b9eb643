package io.walras.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.workspace.Samples.sheet;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Run;
import io.walras.runs.Sweeps;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.Layer;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.ui.run.Reader;
import io.walras.workspace.Comments;
import io.walras.workspace.EditHistory;
import io.walras.workspace.Edits;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Everything that a user can name is named in HTML, and every page that shows a name must show it as text. */
class MarkupIT {
    private static final String MARKUP = "\"'><img src=x>";
    private static final String FARM = "Farm " + MARKUP;
    private static final String TOWN = "Town " + MARKUP;
    private static final String GRAIN = "grain " + MARKUP;
    private static final Layer MARKET = new Layer(
            "Market " + MARKUP,
            List.of(
                    sheet("settings", "setting,value", "Name,Study " + MARKUP, "Currency," + MARKUP),
                    sheet("periods", "period", "dry " + MARKUP, "wet " + MARKUP),
                    sheet("nodes", "node,latitude,longitude", FARM + ",11.6,37.4", TOWN + ",9,38.7"),
                    sheet("commodities", "commodity,unit", GRAIN + "," + MARKUP),
                    sheet("demand", "place,commodity,intercept,slope", TOWN + "," + GRAIN + ",100,1"),
                    sheet("suppliers", "supplier,node,commodity,cost", MARKUP + "," + FARM + "," + GRAIN + ",10"),
                    sheet("roads", "road,from,to,capacity", MARKUP + "," + FARM + "," + TOWN + ",50")));

    private final Person ada = Person.create("Ada " + MARKUP);
    private final Caller caller = ada.caller();
    private final Run run = Reader.run(ada, List.of(MARKET));

    @Test
    void namesAndCommentsStayTextOnEveryPage() {
        UUID scenario = run.scenario();
        Run variant = Reader.run(
                ada, List.of(MARKET, new Layer(MARKUP, List.of(sheet("roads", "road,capacity", MARKUP + ",20")))));
        UUID sweep = sweep(scenario);
        TestServer.bean(ApiTokens.class).issue(caller, MARKUP);
        TestServer.bean(EditHistory.class).nameVersion(caller, scenario, MARKUP);
        TestServer.bean(Comments.class).add(caller, ada.team(), scenario, MARKUP);
        TestServer.bean(Comments.class).add(caller, ada.team(), run.id(), MARKUP);
        TestServer.bean(Edits.class)
                .run(
                        caller,
                        scenario,
                        MARKUP,
                        draft -> draft.merge("roads", List.of(Map.of("road", MARKUP, "cost", MARKUP))));

        try (Tab tab = Tab.signedIn(ada).open("/teams")) {
            visit(tab, "", "", "account", "teams", "teams/" + ada.team(), "runs", "sweeps/" + sweep);
            visit(
                    tab,
                    "scenarios/" + scenario,
                    "?table=roads",
                    "?tab=agents",
                    "?tab=runs",
                    "?tab=history",
                    "?tab=comments",
                    "/sweep");
            visit(tab, "scenarios/" + variant.scenario(), "?tab=compare");
            visit(tab, "runs/" + run.id(), "", "?tab=charts", "?tab=why", "?tab=tables", "?tab=report", "?tab=details");
            visit(tab, "compare?runs=", run.id() + "," + variant.id());

            Reader reader = new Reader(tab.follow("runs/" + run.id() + "?tab=map"));
            reader.clickNode(TOWN);
            assertThat(reader.map().locator(".tip")).containsText(TOWN);
            showsText(tab);
            tab.button("Share").click();
            showsText(tab.shows("With your team"));
            tab.page().keyboard().press("Escape");

            tab.follow("runs/" + run.id() + "?tab=charts");
            reader.chart("Price of").locator("canvas").hover();
            tab.page()
                    .waitForFunction(
                            "town => document.querySelector('walras-chart').chart.tooltip.body?.some(part => part.lines[0].includes(town))",
                            TOWN);
            showsText(tab);

            tab.follow("scenarios/" + scenario + "?tab=map")
                    .page()
                    .locator("walras-map canvas")
                    .first()
                    .waitFor();
            showsText(tab);
        }
    }

    private UUID sweep(UUID scenario) {
        SweepParameter road =
                new SweepParameter("", "roads", "capacity", Map.of("road", MARKUP), List.of("0.5", "1"), null);
        SweepPlan plan = new SweepPlan(SweepPlan.Design.GRID, List.of(road), Map.of(), 0, 0);
        return TestServer.bean(Sweeps.class)
                .start(caller, scenario, MARKUP, plan, Method.INTERIOR_POINT)
                .id();
    }

    private static void visit(Tab tab, String start, String... ends) {
        for (String end : ends) {
            showsText(tab.follow(start + end));
        }
    }

    /** Locators look into shadow trees too. An image that came and went would leave its 404 in the console. */
    private static void showsText(Tab tab) {
        assertThat(tab.page().locator("main")).containsText(MARKUP);
        assertThat(tab.page().locator("img[src=x]").count())
                .as(tab.page().url())
                .isZero();
    }
}
