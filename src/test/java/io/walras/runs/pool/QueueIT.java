package io.walras.runs.pool;

import static io.walras.runs.Analyst.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.runs.Analyst;
import io.walras.runs.Markets;
import io.walras.runs.RunFilter;
import io.walras.runs.RunStatus;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What waits while the server's one worker is busy with a solve that would not end. */
class QueueIT {
    private final Analyst ada = Analyst.of(Person.create("Ada"));
    private final Analyst bob = Analyst.of(Person.create("Bob"));
    private final UUID town = ada.upload(Markets.town());
    private final UUID endless = ada.submitEndless();

    @BeforeEach
    void occupyTheWorker() {
        ada.awaitAttempt(endless, 1);
    }

    @AfterEach
    void freeTheWorker() {
        ada.runs().cancel(ada.caller(), endless);
    }

    @Test
    void aSingleRunGoesBeforeASweepAndSweepsTakeTurns() {
        UUID bobsTown = bob.upload(Markets.town());
        UUID adas = ada.sweep(town, SweepPlan.list(SweepParameter.ofSetting("CarbonPrice", "1", "2", "3")));
        UUID bobs = bob.sweep(bobsTown, SweepPlan.list(SweepParameter.ofSetting("CarbonPrice", "11", "12")));
        UUID single = bob.submit(bobsTown, Map.of("CarbonPrice", "20"));

        assertThat(bob.progress(single).place()).isOne();
        Pool.State seen = TestServer.bean(Pool.class).state(bob.caller());
        assertThat(seen.entries())
                .as("another team's runs show only as places taken")
                .extracting(entry ->
                        entry.run() == null ? "" : entry.run().settings().get("CarbonPrice"))
                .containsExactly("", "20", "", "11", "", "12", "");

        freeTheWorker();
        ada.awaitSweep(adas);
        bob.awaitSweep(bobs);
        assertThat(List.of(ada, bob).stream()
                        .flatMap(who -> who.runs().list(who.caller(), RunFilter.all(), 0, 10).stream())
                        .filter(run -> run.status() == RunStatus.SOLVED)
                        .sorted(Comparator.comparing(run -> Objects.requireNonNull(run.startedAt()))))
                .extracting(run -> run.settings().get("CarbonPrice"))
                .containsExactly("20", "1", "11", "2", "12", "3");
    }

    @Test
    void cancellingKillsTheSolveAndFreesItsSlot() {
        UUID withdrawn = ada.submit(town, Map.of("CarbonPrice", "1"));
        UUID first = ada.submit(town, Map.of());
        UUID twin = ada.submit(town, Map.of());
        ada.awaitSolving(endless);
        List<ProcessHandle> solvers = ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("SolverMain"))
                .toList();

        ada.runs().cancel(ada.caller(), withdrawn);
        ada.runs().cancel(ada.caller(), endless);

        assertThat(ada.get(endless).message()).isEqualTo("Cancelled by Ada.");
        eventually(() -> solvers, all -> all.stream().anyMatch(solver -> !solver.isAlive()));
        assertThat(ada.awaitEnd(first).reused()).isFalse();
        assertThat(ada.awaitEnd(twin).reused()).as("a twin that waited").isTrue();
        assertThat(List.of(ada.get(endless), ada.get(withdrawn))).allMatch(run -> run.status() == RunStatus.CANCELLED);
        assertThat(ada.progress(withdrawn).attempts()).isZero();
    }
}
