package io.walras.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.awaitility.Awaitility.await;

import io.walras.engine.Example;
import io.walras.runs.Analyst;
import io.walras.runs.Cluster;
import io.walras.runs.RunStatus;
import io.walras.runs.Sweep;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import java.io.File;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cluster whose JVMs are tuned as the launcher tunes them, and runs for it that are never alike. */
final class Workload implements AutoCloseable {
    final Cluster cluster = new Cluster(Map.of("JAVA_OPTS", launcherOptions()));
    final Analyst ada = cluster.analyst("ada");
    final UUID small = example("western-us-carbon");
    private int cents;

    private static String launcherOptions() {
        return Pattern.compile("-XX:Tier4\\w+=\\d+")
                .matcher(contentOf(new File("walras")))
                .results()
                .map(MatchResult::group)
                .collect(joining(" "));
    }

    UUID example(String name) {
        return ada.upload(Example.all().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow()
                .scenario());
    }

    private String nextPrice() {
        return Double.toString(++cents / 100.0);
    }

    UUID run(UUID scenario) {
        return ada.submit(scenario, Map.of("CarbonPrice", nextPrice()));
    }

    UUID sweep(UUID scenario, int runs) {
        String[] prices = Stream.generate(this::nextPrice).limit(runs).toArray(String[]::new);
        return ada.sweep(scenario, SweepPlan.list(SweepParameter.ofSetting("CarbonPrice", prices)));
    }

    /** Seconds from the start of a sweep's first run to the end of its last. It looks seldom, to keep out of the way. */
    double drain(UUID scenario, int runs) {
        UUID id = sweep(scenario, runs);
        Sweep sweep = await().forever()
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> ada.sweeps().get(ada.caller(), id), found -> found.unfinished() == 0);
        assertThat(sweep.count(RunStatus.SOLVED)).isEqualTo(runs);
        return number("select extract(epoch from max(finished_at) - min(started_at)) from runs where sweep_id = ?", id);
    }

    double number(String sql, Object... parameters) {
        return cluster.jdbc().sql(sql).params(parameters).query(Double.class).single();
    }

    @Override
    public void close() {
        cluster.close();
    }
}
