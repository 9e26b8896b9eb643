package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.runs.Analyst;
import io.walras.runs.Markets;
import io.walras.runs.Run;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.tables.Layer;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Times real worker processes of one thread each: {@code mvn test -Dtest=PoolBenchmark}. */
class PoolBenchmark {
    private static final int RUNS = 200;
    private static final int ROUNDS = 3;

    private final Workload load = new Workload();
    private final Analyst ada = load.ada;

    @AfterEach
    void stop() {
        load.close();
    }

    @Test
    void startAtOnce() {
        load.cluster.workers(1);
        report("an idle worker starts a run", DoubleStream.generate(this::start).limit(20));
    }

    @Test
    void cancelAndTakeOver() {
        load.cluster.workers(1);
        report(
                "a cancelled solve's process has ended",
                DoubleStream.generate(this::cancel).limit(5));
        report("a killed worker's run is taken up", DoubleStream.of(takeOver()));
    }

    private double start() {
        LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
        Run run = ada.awaitEnd(load.run(load.small));
        return seconds(run.createdAt(), run.startedAt());
    }

    private double cancel() {
        UUID run = ada.submitEndless();
        List<ProcessHandle> solvers =
                load.cluster.workerOf(ada.awaitSolving(run)).handle().children().toList();
        Instant asked = Instant.now();
        ada.runs().cancel(ada.caller(), run);
        Analyst.eventually(() -> solvers, all -> all.stream().noneMatch(ProcessHandle::isAlive));
        return seconds(asked, Instant.now());
    }

    private double takeOver() {
        load.cluster.workers(2);
        UUID run = ada.submitEndless();
        load.cluster.workerOf(ada.awaitSolving(run)).kill();
        Instant killed = Instant.now();
        ada.awaitAttempt(run, 2);
        return seconds(killed, Instant.now());
    }

    @Test
    void store() {
        load.cluster.workers(1);
        store("40 nodes, 672 hours tied by ramps", Markets.ring(40, 672));
        store("40 nodes, 2,000 hours apart", Markets.ringWithoutRamps(40, 2000));
    }

    /** The last of three, when the solver is at its fastest. Storing ends when another process sees the commit. */
    private void store(String name, Layer layer) {
        UUID scenario = ada.upload(layer);
        ada.awaitEnd(load.run(scenario));
        ada.awaitEnd(load.run(scenario));
        Run run = ada.awaitEnd(load.run(scenario));
        Instant seen = Instant.now();
        assertThat(run.status()).isEqualTo(RunStatus.SOLVED);
        Instant solved = ada.progress(run.id()).log().stream()
                .filter(line -> line.text().startsWith("Storing"))
                .findFirst()
                .orElseThrow()
                .at();
        RunResults results = ada.runs().results(ada.caller(), run.id());
        long cells = results.tables().stream()
                .mapToLong(table ->
                        (long) results.size(table) * results.columns(table).size())
                .sum();
        double bytes =
                load.number("select sum(octet_length(content)) from result_columns where result_id = ?", results.id());
        double solving = seconds(run.startedAt(), solved);
        double storing = seconds(solved, seen);
        print(
                "%s: solved in %.2f s; %,d cells, %.1f MB, stored in %.2f s, which adds %.0f%%",
                name, solving, cells, bytes / 1e6, storing, 100 * storing / solving);
    }

    @Test
    void drain() {
        UUID nordic = load.example("nordic-power");
        load.cluster.workers(2);
        // Until the compilers fall quiet, a lone worker keeps the second core busy too.
        load.drain(nordic, RUNS);
        for (int round = 0; round < 4; round++) {
            load.drain(load.small, 1000);
        }
        double smallByTwo = drain("western-us-carbon, two workers", load.small);
        double nordicByTwo = drain("nordic-power, two workers", nordic);
        print(
                "two workers and this process hold %.0f connections",
                load.number("select count(*) from pg_stat_activity where application_name = 'walras'"));
        load.cluster.workers(1);
        double smallByOne = drain("western-us-carbon, one worker", load.small);
        double nordicByOne = drain("nordic-power, one worker", nordic);
        print("two are %.2f and %.2f times as fast as one", smallByOne / smallByTwo, nordicByOne / nordicByTwo);
    }

    private double drain(String name, UUID scenario) {
        Toll before = toll();
        double seconds = report(
                name, DoubleStream.generate(() -> load.drain(scenario, RUNS)).limit(ROUNDS));
        Toll after = toll();
        int runs = RUNS * ROUNDS;
        print(
                "  a run costs PostgreSQL %.1f ms of processor, %.1f commits, %.0f kB of log and %.0f kB of disk",
                (after.millis() - before.millis()) / runs,
                (after.transactions() - before.transactions()) / runs,
                (after.log() - before.log()) / runs / 1e3,
                (after.disk() - before.disk()) / runs / 1e3);
        return seconds;
    }

    /** What the database has spent so far. */
    private record Toll(double millis, double transactions, double log, double disk) {}

    private Toll toll() {
        return new Toll(
                load.cluster
                        .postmaster()
                        .descendants()
                        .mapToDouble(process -> process.info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis())
                        .sum(),
                load.number("select txid_current()"),
                load.number("select pg_current_wal_lsn() - '0/0'"),
                load.number("select pg_database_size(current_database())"));
    }

    /** Returns the mean. */
    private static double report(String what, DoubleStream seconds) {
        DoubleSummaryStatistics all = seconds.summaryStatistics();
        print("%s: %.2f s (%.2f to %.2f in %d)", what, all.getAverage(), all.getMin(), all.getMax(), all.getCount());
        return all.getAverage();
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
