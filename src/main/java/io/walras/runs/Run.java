package io.walras.runs;

import io.walras.engine.SolveOptions.Method;
import io.walras.tables.Numbers;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a scenario as it stood at one moment.
 *
 * @param family the name of the scenario that its own is a variant of, however remotely; blank if it is no variant
 * @param label what sets it apart from a plain run of the scenario, such as "CarbonPrice = 50"; may be blank
 * @param settings its own, laid over the scenario's
 * @param study the one that it is a part of; its results are then that study's, and no run's tables
 * @param version that of the engine that solved it
 * @param inputsHash the address of its {@link RunInputs}
 * @param reused whether it took its results from an identical run
 * @param summary the {@code summary} table by measure, then the currency of its sums; empty while there are no results
 */
public record Run(
        UUID id,
        UUID team,
        UUID scenario,
        String scenarioName,
        String family,
        String label,
        Map<String, String> settings,
        Method method,
        @Nullable UUID sweep,
        @Nullable UUID study,
        RunStatus status,
        String message,
        String author,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        String version,
        String inputsHash,
        boolean reused,
        Map<String, String> summary) {

    static final String CURRENCY = "currency";

    /** Blank without results, or when the scenario names none. */
    public String currency() {
        return summary.getOrDefault(CURRENCY, "");
    }

    /** With whole units, the share of the objective by which another plan might be better; else 0. */
    public double buildGap() {
        return Numbers.parse(summary.getOrDefault("build_gap", "0"));
    }

    public String title() {
        return label.isEmpty() ? scenarioName : scenarioName + " · " + label;
    }

    /** With its family, as a variant's name, such as "drought", says little on its own. */
    public String fullTitle() {
        return family.isEmpty() ? title() : family + " · " + title();
    }

    /** How long a worker spent on its last attempt, once that is over. */
    public Optional<Duration> duration() {
        return startedAt == null || finishedAt == null
                ? Optional.empty()
                : Optional.of(Duration.between(startedAt, finishedAt));
    }
}
