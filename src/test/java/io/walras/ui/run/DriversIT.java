package io.walras.ui.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.walras.ui.run.Valley.TOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.NotFoundException;
import io.walras.access.TeamRole;
import io.walras.analysis.SolvedRun;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.runs.Analyst;
import io.walras.runs.Markets;
import io.walras.runs.Run;
import io.walras.runs.child.Job;
import io.walras.runs.child.Question;
import io.walras.runs.format.LayerFormat;
import io.walras.runs.inquiry.Inquiries;
import io.walras.runs.inquiry.WhatIf;
import io.walras.runs.pool.PageSolvers;
import io.walras.tables.Layer;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** In the dry season the valley's road is full: a tonne more of room is worth 40, and lowers the town's price by 1. */
class DriversIT {
    private static final Person ADA = Person.create("Ada");
    private static final Run RUN = Reader.run(ADA, List.of(Valley.withRoomFor(30)));
    private static final String PATH = "/runs/" + RUN.id();
    private static final String ROOM = "roads.capacity[road=Pass]";

    @Test
    void aFigureLeadsToItsDriversAndADriverToItsSliderAndAVariant() {
        try (Tab tab = Tab.signedIn(ADA).open(PATH)) {
            Reader reader = new Reader(tab);
            Page page = tab.page();

            page.locator(".w-figure a").first().click();
            assertThat(cellsOf(page, ROOM)).hasText(new String[] {"+12", "0.576", "30 t", "What if"});
            reader.turnTo("One unit more")
                    .choose("On the map", "roads.capacity")
                    .mapShows("One unit more in roads.capacity");
            assertThat(reader.painted("flow.values")).isEqualTo("[40]");
            assertThat(page.locator("tr:has(a[aria-label='What if " + ROOM + "']) a:has(.w-meter)"))
                    .hasAttribute("href", Pattern.compile("^(?=.*table=roads)(?=.*row=2)(?=.*column=capacity)"));

            tab.follow(PATH.substring(1) + "?tab=charts&topic=markets");
            reader.clickPoint("Largest flows", "Farms → " + TOWN, 0);
            assertThat(cellsOf(page, ROOM)).hasText(new String[] {"+0.3", "1.00", "30 t", "What if"});

            page.getByLabel("What if " + ROOM).click();
            tab.field("Drag " + ROOM).press("End");
            assertThat(page.locator(".w-standing")).hasText("Equilibrium" + ROOM + " = 60");
            assertThat(reader.series("Price of teff", TOWN))
                    .containsExactly(new double[] {43.3333, 23.3333}, within(1e-3));
            assertThat(page.locator(".w-figure").first()).hasText("Welfare2,617ETB+533.3 ETB");

            tab.field(ROOM).fill("-1");
            tab.field(ROOM).press("Enter");
            tab.shows("is out of range");
            tab.field("Add a slider").fill("roads.capacity[road=Pas]");
            tab.field("Add a slider").press("Enter");
            tab.shows("Did you mean");

            tab.button("Keep as a variant").click();
            UUID variant = UUID.fromString(
                    reader.link("Open the variant").getAttribute("href").replace("scenarios/", ""));
            Snapshot kept = TestServer.bean(Scenarios.class).open(ADA.caller(), variant);
            assertThat(kept.name()).isEqualTo(ROOM + " = 60");
            assertThat(welfare(kept.layers())).isCloseTo(2616.667, within(1e-3));
        }
    }

    private static Locator cellsOf(Page page, String address) {
        return page.locator("tr:has(a[aria-label='What if " + address + "']) td:not(:has(.w-meter))");
    }

    private static double welfare(List<Layer> layers) {
        return SolvedRun.of(
                        Engine.resultCatalog(),
                        Engine.solve(layers, SolveOptions.defaults()).tables())
                .measure("welfare");
    }

    @Test
    void aVariantKeepsTheRunsOwnSettings() {
        Analyst ada = Analyst.of(ADA);
        UUID run = ada.awaitEnd(ada.submit(ada.upload(Markets.town()), Map.of("CarbonPrice", "10")))
                .id();
        Inquiries inquiries = TestServer.bean(Inquiries.class);

        try (WhatIf whatIf = inquiries.whatIf(ADA.caller(), run, () -> {})) {
            whatIf.move(whatIf.add("demand.intercept"), 120);
            UUID variant = inquiries.keep(ADA.caller(), run, whatIf);

            Analyst.eventually(whatIf::view, view -> view.standing() == WhatIf.Standing.SOLVED);
            assertThat(welfare(TestServer.bean(Scenarios.class)
                            .open(ADA.caller(), variant)
                            .layers()))
                    .isCloseTo(100 * 100 / 2.0 + 10 * 100, within(1e-3));
        }
    }

    @Test
    void aViewerMayAskButNotKeepAndAVisitorMayNotAsk() {
        Inquiries inquiries = TestServer.bean(Inquiries.class);
        Caller viewer = Person.create("Vi").join(ADA.team(), TeamRole.VIEWER).caller();
        Caller visitor = new Caller.Visitor(ADA.share(RUN.id()).id(), RUN.id());

        try (WhatIf whatIf = inquiries.whatIf(viewer, RUN.id(), () -> {})) {
            whatIf.move(whatIf.add(ROOM), 40);
            Analyst.eventually(whatIf::view, view -> view.standing() == WhatIf.Standing.SOLVED);
            assertThatThrownBy(() -> inquiries.keep(viewer, RUN.id(), whatIf)).isInstanceOf(ForbiddenException.class);
        }
        assertThatThrownBy(() -> inquiries.whatIf(visitor, RUN.id(), () -> {})).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() ->
                        inquiries.drivers(visitor, RUN.id(), "summary.welfare").join())
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> inquiries.whatIf(Person.create("Stranger").caller(), RUN.id(), () -> {}))
                .isInstanceOf(NotFoundException.class);
    }

    @Test
    void endlessQuestionsFromOnePersonLeaveRoomForOthersAndEndWhenCancelled() {
        PageSolvers solvers = TestServer.bean(PageSolvers.class);
        Caller greedy = new Caller.User(UUID.randomUUID(), "Greedy");
        List<CompletableFuture<Outcome>> endless = Stream.generate(() -> ask(solvers, greedy, Markets.knapsack()))
                .limit(2)
                .toList();
        try {
            CompletableFuture<Outcome> other = ask(solvers, ADA.caller(), Markets.town());
            Analyst.eventually(other::isDone, done -> done);
            assertThat(other.join().verdict()).isEqualTo(Outcome.Verdict.SOLVED);
            assertThat(endless).noneMatch(CompletableFuture::isDone);
        } finally {
            endless.forEach(reply -> reply.cancel(false));
        }
        CompletableFuture<Outcome> next = ask(solvers, greedy, Markets.town());
        Analyst.eventually(next::isDone, done -> done);
        assertThat(next.join().verdict()).isEqualTo(Outcome.Verdict.SOLVED);
    }

    private static CompletableFuture<Outcome> ask(PageSolvers solvers, Caller caller, Layer scenario) {
        return solvers.ask(
                caller,
                Job.Task.WHAT_IF,
                List.of(new Job.PackedLayer("", LayerFormat.encode(scenario.sheets()))),
                SolveOptions.Method.INTERIOR_POINT,
                new Question("", "", Set.of(), 0));
    }
}
