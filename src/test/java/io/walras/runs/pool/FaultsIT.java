package io.walras.runs.pool;

import static io.walras.runs.Analyst.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Analyst;
import io.walras.runs.Cluster;
import io.walras.runs.Markets;
import io.walras.runs.Run;
import io.walras.runs.RunProgress;
import io.walras.runs.RunStatus;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.runs.Transitions;
import io.walras.runs.Transitions.Ending;
import io.walras.runs.Transitions.Lease;
import io.walras.study.SeekPlan;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Lever;
import io.walras.testing.ApiClient;
import io.walras.testing.AppProcess;
import io.walras.testing.Person;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Does harm to real processes. The tests stand alone; their order only lets them share the workers that survive. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private final Cluster cluster = new Cluster(Map.of("WALRAS_HEARTBEAT_SECONDS", "1"));
    private final Analyst ada = cluster.analyst("ada");
    private final UUID town = ada.upload(Markets.town());
    private final UUID ring = ada.upload(Markets.ring(12, 168));
    private int carbonPrice;

    @AfterAll
    void stop() {
        cluster.close();
    }

    @Test
    @Order(0)
    void theSpaceOfDeletedRunsComesBack() {
        cluster.workers(2);
        Run deleted = ada.awaitEnd(submit(ring));
        UUID kept = ada.awaitEnd(submit(town)).id();
        long others = number("select count(*) from results") - 1;
        String size = "select pg_total_relation_size('result_columns')";
        long before = number(size);

        ada.runs().delete(ada.caller(), deleted.id());

        eventually(() -> number(size), now -> now < before / 2);
        assertThat(number("select count(*) from results")).isEqualTo(others);
        assertThat(ada.runs().results(ada.caller(), kept).table("generation").size())
                .isEqualTo(2);
    }

    @Test
    @Order(1)
    void aPausedWorkerThatWakesCannotWriteOverItsSuccessor() throws SQLException {
        cluster.workers(2);
        UUID run;
        AppProcess paused;
        try (Connection gate = cluster.holdUpWrites()) {
            run = submit(ring);
            paused = cluster.workerOf(ada.awaitAttempt(run, 1));
            Lease stale = new Lease(run, number("select fence from runs where id = '" + run + "'"), Method.OJALGO);
            paused.signal("STOP");
            ada.awaitAttempt(run, 2);
            paused.signal("CONT");

            Transitions transitions = ada.app().getBean(Transitions.class);
            assertThat(transitions.finish(stale, Ending.failure("Too late."), new ProgressBuffer().update()))
                    .isFalse();
        }
        eventually(paused::output, said -> said.contains("taken over run " + run));

        assertSolvedOnce(run, 2);
        assertThat(cluster.workerOf(ada.progress(run))).isNotSameAs(paused);
    }

    @Test
    @Order(2)
    void aWorkerKilledWhileWritingLeavesNothingHalfStored() throws SQLException {
        cluster.workers(2);
        Studies studies = ada.app().getBean(Studies.class);
        UUID run;
        Study seeking;
        try (Connection gate = cluster.holdUpWrites()) {
            run = submit(town);
            cluster.awaitHeldUpWrite();
            seeking = studies.start(
                    ada.caller(),
                    town,
                    "Fewer emissions",
                    new SeekPlan(
                            List.of(new Lever("CarbonPrice", 0, 30)),
                            new Goal(Goal.Aim.TARGET, "summary.emissions", 70)));
            RunProgress answered = eventually(
                    () -> ada.progress(seeking.parts().get(0).run()),
                    part -> part.log().stream().anyMatch(line -> line.text().startsWith("Solve 2")));
            Stream.of(ada.progress(run), answered)
                    .map(cluster::workerOf)
                    .toList()
                    .forEach(AppProcess::kill);
        }
        cluster.workers(1);

        assertSolvedOnce(seeking.parts().get(0).run(), 2);
        assertThat(number("select count(*) from scenarios where name = 'Fewer emissions'"))
                .isEqualTo(1);

        assertSolvedOnce(run, 2);
        assertThat(log(run)).anyMatch(line -> line.endsWith("stopped answering."));
        assertThat(ada.runs()
                        .results(ada.caller(), run)
                        .table("prices")
                        .figures("price")
                        .value(0))
                .isCloseTo(10 + carbonPrice, within(1e-4));
    }

    @Test
    @Order(3)
    void aRunOutlastsACrashOfTheDatabase() throws SQLException {
        cluster.workers(1);
        UUID inHand;
        UUID waiting;
        try (Connection gate = cluster.holdUpWrites()) {
            inHand = submit(ring);
            waiting = submit(town);
            ada.awaitAttempt(inHand, 1);
            cluster.crashDatabase();
        }

        assertThat(List.of(ada.awaitEnd(inHand), ada.awaitEnd(waiting), ada.awaitEnd(submit(town))))
                .extracting(Run::status)
                .containsOnly(RunStatus.SOLVED);
        assertNothingIsLeftOver();
    }

    @Test
    @Order(4)
    void aRunFailsWithTheReasonAfterThreeAttempts() {
        cluster.workers(1);
        UUID run = ada.submitEndless();
        for (int attempt = 1; attempt <= 3; attempt++) {
            ada.awaitAttempt(run, attempt);
            cluster.workerOf(ada.awaitSolving(run)).handle().children().forEach(ProcessHandle::destroyForcibly);
        }

        Run failed = ada.awaitEnd(run);
        assertThat(failed.status()).isEqualTo(RunStatus.FAILED);
        assertThat(failed.message()).startsWith("Gave up after 3 attempts.").contains("it was killed");
        assertSolvedOnce(submit(town), 1);
    }

    @Test
    @Order(5)
    void theLastWorkerKilledWhileSolvingLeavesNoRunRunningAndNoChild() throws SQLException {
        cluster.workers(1);
        UUID run;
        try (Connection gate = cluster.holdUpWrites()) {
            run = submit(ring);
            AppProcess worker = cluster.workerOf(ada.awaitSolving(run));
            List<ProcessHandle> children = worker.handle().children().toList();
            worker.kill();
            eventually(() -> children, all -> !all.isEmpty() && all.stream().noneMatch(FaultsIT::isAtWork));
        }

        Run waiting = eventually(() -> ada.get(run), found -> found.status() != RunStatus.RUNNING);
        assertThat(waiting.status()).isEqualTo(RunStatus.QUEUED);
        assertThat(waiting.message()).endsWith("stopped answering. The run will be tried again.");
        cluster.workers(1);
        assertSolvedOnce(run, 2);
    }

    @Test
    @Order(6)
    void aWorkerToldToStopHandsItsRunBackAtNoCost() {
        cluster.workers(1);
        UUID run = ada.submitEndless();
        AppProcess worker = cluster.workerOf(ada.awaitSolving(run));

        // As a service manager or Ctrl-C does it: the child gets the signal too.
        worker.handle().children().forEach(ProcessHandle::destroy);
        worker.signal("TERM");
        worker.awaitExit();

        RunProgress progress = ada.progress(run);
        assertThat(progress.status()).isEqualTo(RunStatus.QUEUED);
        assertThat(progress.attempts()).isZero();
        assertThat(progress.place()).isOne();
        assertThat(ada.app().getBean(Pool.class).hasWorkers()).isFalse();
        ada.runs().cancel(ada.caller(), run);
    }

    @Test
    @Order(7)
    void aSolveThatIsTooLargeFailsAloneAndTheWebAppCarriesOn() {
        cluster.workers(0);
        try (AppProcess web = cluster.start("serve", Map.of("WALRAS_WORKERS", "1", WorkerLimits.MEMORY, "32"))) {
            UUID large = submit(ada.upload(Markets.ring(40, 2000)));

            assertFailsAlone(large, "more than its 32 MB", WorkerLimits.MEMORY);
            ApiClient.signIn(web.origin(), "ada", Person.PASSWORD)
                    .get("/runs/" + large)
                    .expect(200);
        }
    }

    @Test
    @Order(8)
    void aSolveThatPassesItsTimeLimitFailsAlone() {
        cluster.workers(0);
        try (AppProcess worker = cluster.start("worker", Map.of("WALRAS_WORKERS", "1", WorkerLimits.TIME, "6"))) {
            assertFailsAlone(ada.submitEndless(), "time limit of 6 s", WorkerLimits.TIME);
        }
    }

    private void assertFailsAlone(UUID run, String reason, String remedy) {
        UUID next = submit(town);
        Run failed = ada.awaitEnd(run);
        assertThat(failed.status()).isEqualTo(RunStatus.FAILED);
        assertThat(failed.message()).contains(reason, "Make the scenario smaller", remedy);
        assertThat(ada.progress(run).attempts()).isOne();
        assertSolvedOnce(next, 1);
    }

    /** Each has a carbon price of its own, so none reuses another's results. */
    private UUID submit(UUID scenario) {
        return ada.submit(scenario, Map.of("CarbonPrice", Integer.toString(++carbonPrice)));
    }

    private void assertSolvedOnce(UUID run, int attempts) {
        assertThat(ada.awaitEnd(run).status()).as("%s", log(run)).isEqualTo(RunStatus.SOLVED);
        assertThat(ada.progress(run).attempts()).as("%s", log(run)).isEqualTo(attempts);
        assertThat(log(run)).containsOnlyOnce("Finished: solved.");
        assertNothingIsLeftOver();
    }

    private void assertNothingIsLeftOver() {
        eventually(() -> number("select count(*) from scheduled_tasks"), tasks -> tasks == 0);
        assertThat(number("select count(*) from results")).isEqualTo(number("select count(result_id) from runs"));
    }

    private List<String> log(UUID run) {
        return ada.progress(run).log().stream().map(RunProgress.Line::text).toList();
    }

    private long number(String sql) {
        return cluster.jdbc().sql(sql).query(Long.class).single();
    }

    /** An orphan that has ended counts as alive until the system reaps it, but has no command any more. */
    private static boolean isAtWork(ProcessHandle process) {
        return process.info().command().isPresent();
    }
}
