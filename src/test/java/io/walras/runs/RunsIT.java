package io.walras.runs;

import static io.walras.runs.Markets.sheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.NotFoundException;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.ResultTable;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import io.walras.workspace.Edits;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class RunsIT {
    private final Person person = Person.create("Ada");
    private final Analyst ada = Analyst.of(person);
    private final Caller caller = ada.caller();
    private final Runs runs = ada.runs();
    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final UUID town = ada.upload(Markets.town());

    @Test
    void aRunIsSolvedAndReadBySlice() {
        Run run = ada.awaitEnd(ada.submit(town, Map.of("carbon price", "20")));

        assertThat(run.status()).isEqualTo(RunStatus.SOLVED);
        assertThat(run.title()).isEqualTo("Town · CarbonPrice = 20");
        assertThat(run.version()).isEqualTo(Engine.version());
        assertThat(Double.parseDouble(run.summary().get("emissions"))).isCloseTo(70, within(1e-4));
        RunResults results = runs.results(caller, run.id());
        ResultTable coal = results.slice("generation", Map.of("node", "Town", "technology", "coal"), "output");
        assertThat(coal.size()).isOne();
        assertThat(coal.figures("output").value(0)).isCloseTo(70, within(1e-4));
        assertThat(results.slice("generation", Map.of("plant", "None")).size()).isZero();
        assertThat(results.labels("generation", "plant")).containsExactly("Old", "New");
        assertThat(runs.results(caller, run.id()).table("prices").figures("price"))
                .as("viewers share one copy")
                .isSameAs(results.table("prices").figures("price"));
        assertThat(ada.progress(run.id()).log())
                .extracting(RunProgress.Line::text)
                .containsSubsequence("Submitted by Ada.", "Solving.", "Storing the results.", "Finished: solved.");
    }

    @Test
    void aRunKeepsItsLayersApartAndAsTheyWere() {
        UUID variant = scenarios.createVariant(
                caller, town, new Layer("Dear", List.of(sheet("plants", "plant,cost", "Old,25"))));
        UUID run = ada.submit(variant, Map.of("CarbonPrice", "5"));
        List<Layer> before = scenarios.open(caller, variant).layers();
        assertThat(runs.isStale(caller, run)).isFalse();

        TestServer.bean(Edits.class).run(caller, town, "Test", draft -> draft.setSetting("DiscountRate", null, "0.05"));

        RunInputs inputs = runs.inputs(caller, run);
        assertThat(inputs.parts()).extracting(RunInputs.Part::scenario).containsExactly(town, variant, null);
        assertThat(inputs.layers()).startsWith(before.toArray(Layer[]::new));
        assertThat(inputs.layers().get(2).name()).isEqualTo(Layer.RUN_SETTINGS);
        assertThat(runs.isStale(caller, run)).isTrue();
        assertThat(runs.rerun(caller, run).inputsHash()).isEqualTo(ada.get(run).inputsHash());
    }

    @Test
    void anIdenticalRunReusesTheResultAndOutlivesTheFirst() {
        Run first = ada.awaitEnd(ada.submit(town, Map.of("MarketPower", "off")));

        Run second =
                runs.submit(caller, ada.upload(Markets.town()), Map.of("market_power", "No"), Method.INTERIOR_POINT);

        assertThat(second.status()).isEqualTo(RunStatus.SOLVED);
        assertThat(second.reused()).isTrue();
        assertThat(runs.results(caller, second.id()).id())
                .isEqualTo(runs.results(caller, first.id()).id());
        runs.delete(caller, first.id());
        assertThat(runs.results(caller, second.id()).table("flows").size()).isZero();
    }

    @Test
    void otherSettingsEnginesAndTeamsAreSolvedAfresh() {
        ada.awaitEnd(ada.submit(town, Map.of()));
        Analyst bob = Analyst.of(Person.create("Bob"));

        assertThat(List.of(
                        ada.awaitEnd(ada.submit(town, Map.of("CarbonPrice", "1"))),
                        ada.awaitEnd(runs.submit(caller, town, Map.of(), Method.OJALGO)
                                .id()),
                        bob.awaitEnd(bob.submit(bob.upload(Markets.town()), Map.of()))))
                .allMatch(run -> run.status() == RunStatus.SOLVED && !run.reused());
    }

    @Test
    void anInfeasibleRunNamesTheCellsThatConflict() {
        Layer needy = new Layer("Needy", List.of(sheet("demand", "place,commodity,min", "Town,power,500")));

        Run run = ada.awaitEnd(ada.submit(scenarios.createVariant(caller, town, needy), Map.of()));

        assertThat(run.status()).isEqualTo(RunStatus.INFEASIBLE);
        assertThat(runs.findings(caller, run.id()))
                .filteredOn(Problem::isError)
                .anyMatch(problem ->
                        problem.at().layer() == 1 && problem.at().table().equals("demand"));
    }

    @Test
    void whatCannotBeSolvedIsRefusedAndNotStored() {
        Layer broken = new Layer("Broken", List.of(sheet("plants", "plant,node", "Old,Twon")));
        UUID unfinished = scenarios.createVariant(caller, town, broken);

        assertThatThrownBy(() -> ada.submit(unfinished, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Twon");
        assertThatThrownBy(() -> ada.submit(town, Map.of("CarbonPrize", "1", "MarketPower", "maybe")))
                .hasMessageContainingAll("Did you mean \"CarbonPrice\"?", "\"maybe\" is neither on nor off");
        assertThat(runs.count(caller, RunFilter.all())).isZero();
    }

    @Test
    void rightsFollowTheTeamAndALinkOpensOneRun() {
        UUID run = ada.awaitEnd(ada.submit(town, Map.of())).id();
        UUID other = ada.submit(town, Map.of());
        Caller viewer = Person.create("Vi").join(person.team(), TeamRole.VIEWER).caller();
        Caller stranger = Person.create("Sam").caller();
        ShareLinks links = TestServer.bean(ShareLinks.class);
        ShareLinks.Link link = links.create(caller, person.team(), run, null);
        Caller visitor = links.open(link.token());
        List<Consumer<Caller>> reads = List.of(
                who -> runs.get(who, run),
                who -> runs.inputs(who, run),
                who -> runs.findings(who, run),
                who -> runs.progress(who, run),
                who -> runs.results(who, run));
        List<Consumer<Caller>> writes = List.of(
                who -> runs.submit(who, town, Map.of(), Method.INTERIOR_POINT),
                who -> runs.rerun(who, run),
                who -> runs.cancel(who, run),
                who -> runs.delete(who, run));

        for (Consumer<Caller> read : reads) {
            read.accept(viewer);
            read.accept(visitor);
            assertThatThrownBy(() -> read.accept(stranger)).isInstanceOf(NotFoundException.class);
        }
        for (Consumer<Caller> write : writes) {
            assertThatThrownBy(() -> write.accept(viewer)).isInstanceOf(ForbiddenException.class);
            assertThatThrownBy(() -> write.accept(stranger)).isInstanceOf(NotFoundException.class);
            assertThatThrownBy(() -> write.accept(visitor)).isInstanceOf(NotFoundException.class);
        }
        assertThat(runs.list(stranger, RunFilter.ofScenario(town), 0, 10)).isEmpty();
        assertThatThrownBy(() -> runs.results(visitor, other)).isInstanceOf(NotFoundException.class);
        links.revoke(caller, link.id());
        assertThatThrownBy(() -> runs.results(visitor, run)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void runsFollowTheirScenarioIntoTheBinAndOutOfIt() {
        UUID run = ada.awaitEnd(ada.submit(town, Map.of())).id();

        scenarios.delete(caller, town);
        assertThat(runs.list(caller, RunFilter.all(), 0, 10)).isEmpty();
        scenarios.restore(caller, town);
        assertThat(runs.list(caller, RunFilter.all(), 0, 10))
                .extracting(Run::id)
                .containsExactly(run);
        scenarios.delete(caller, town);
        scenarios.purge(caller, town);
        assertThatThrownBy(() -> ada.get(run)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aWorkerTakesNoMoreRunsThanItHasSlotsWhenThePlannerExpectsAnEmptyQueue() {
        JdbcClient jdbc = TestServer.bean(JdbcClient.class);
        ada.awaitEnd(ada.submit(town, Map.of()));
        Analyst.eventually(() -> jdbc.sql("select from scheduled_tasks").query().listOfRows(), List::isEmpty);
        jdbc.sql("analyze scheduled_tasks").update();

        Sweep sweep =
                ada.awaitSweep(ada.sweep(town, SweepPlan.list(SweepParameter.ofSetting("CarbonPrice", "1", "2", "3"))));

        assertThat(ada.sweeps().members(caller, sweep.id()))
                .flatMap(
                        member -> List.of(member.run().startedAt(), member.run().finishedAt()))
                .isSorted();
    }

    @Test
    void aFailedMemberDoesNotSpoilItsSweep() {
        SweepParameter availability =
                SweepParameter.ofColumn("plants", "availability", Map.of("technology", "coal"), "0.1", "-1", "0.3");

        UUID sweep =
                ada.awaitSweep(ada.sweep(town, SweepPlan.list(availability))).id();

        List<Run> members = ada.sweeps().members(caller, sweep).stream()
                .map(Sweep.Member::run)
                .toList();
        assertThat(members)
                .extracting(Run::status)
                .containsExactly(RunStatus.SOLVED, RunStatus.FAILED, RunStatus.SOLVED);
        assertThat(members.get(1).message()).contains("availability", "-1");
        // Coal gives its 20 MW, and gas the other 50.
        assertThat(Double.parseDouble(members.get(0).summary().get("emissions")))
                .isCloseTo(40, within(1e-4));
        assertThat(runs.list(caller, RunFilter.all().withoutMembers(), 0, 10)).isEmpty();
        ada.sweeps().delete(caller, sweep);
        assertThat(runs.count(caller, RunFilter.all())).isZero();
    }
}
