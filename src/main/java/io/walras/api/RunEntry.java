package io.walras.api;

import io.walras.runs.Run;
import io.walras.tables.Numbers;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run as the API shows it. */
record RunEntry(
        UUID id,
        String status,
        String url,
        String message,
        UUID scenario,
        @Nullable UUID sweep,
        String label,
        Map<String, String> settings,
        String engine,
        String version,
        String inputsHash,
        boolean reused,
        String author,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        Map<String, Double> summary) {

    static RunEntry of(Run run) {
        Map<String, Double> figures = new LinkedHashMap<>();
        run.summary().forEach((measure, text) -> figures.put(measure, Numbers.parse(text)));
        figures.values().removeIf(figure -> !Double.isFinite(figure));
        return new RunEntry(
                run.id(),
                run.status().word(),
                PageLinks.url("runs/" + run.id()),
                run.message(),
                run.scenario(),
                run.sweep(),
                run.label(),
                run.settings(),
                RunWords.of(run.method()),
                run.version(),
                run.inputsHash(),
                run.reused(),
                run.author(),
                run.createdAt(),
                run.startedAt(),
                run.finishedAt(),
                figures);
    }
}
