package io.walras.runs;

import io.walras.access.Caller;
import io.walras.study.StudyPlan;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Seeking, sampling or calibrating a scenario as it stood at one moment. Its state is that of its parts, which are runs.
 *
 * @param variant the one that its answer became, while that exists
 * @param parts in their order
 */
public record Study(
        UUID id,
        UUID team,
        UUID scenario,
        String scenarioName,
        long revision,
        String name,
        StudyPlan plan,
        @Nullable UUID variant,
        Caller.User author,
        Instant createdAt,
        List<Part> parts) {

    /** The first of these that any part has is the study's. */
    private static final List<RunStatus> PRECEDENCE =
            List.of(RunStatus.RUNNING, RunStatus.QUEUED, RunStatus.FAILED, RunStatus.CANCELLED, RunStatus.INFEASIBLE);

    /** One of its runs, with the number of draws or solves that it has done. */
    public record Part(UUID run, RunStatus status, int steps, String message) {}

    /** It stays running between two parts, and counts as cancelled if a part was deleted. */
    public RunStatus status() {
        RunStatus status = PRECEDENCE.stream()
                .filter(each -> parts.stream().anyMatch(part -> part.status() == each))
                .findFirst()
                .orElse(parts.size() < plan.parts().size() ? RunStatus.CANCELLED : RunStatus.SOLVED);
        return status == RunStatus.QUEUED
                        && parts.stream().anyMatch(part -> part.status().isFinished())
                ? RunStatus.RUNNING
                : status;
    }

    /** The draws or solves that are done. */
    public int steps() {
        return parts.stream().mapToInt(Part::steps).sum();
    }

    /** The part that tells most: the first that stands as the study does, and of those one with a message. */
    public Optional<Part> leadingPart() {
        RunStatus status = status();
        return parts.stream()
                .filter(part -> part.status() == status)
                .min(Comparator.comparing(part -> part.message().isEmpty()));
    }

    public String message() {
        return leadingPart().map(Part::message).orElse("");
    }

    List<UUID> runs() {
        return parts.stream().map(Part::run).toList();
    }
}
