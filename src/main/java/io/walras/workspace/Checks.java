package io.walras.workspace;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.walras.engine.Engine;
import io.walras.tables.Cause;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/** Finds a scenario's problems in the background, once for each revision however many people are looking. */
@Service
public final class Checks {
    /** A scenario's problems, one by one and by cause. Errors come first. */
    public record Diagnosis(List<Problem> problems, List<Cause> causes) {
        public static Diagnosis of(Problem... problems) {
            return new Diagnosis(List.of(problems), Cause.of(List.of(problems)));
        }
    }

    private record Moment(UUID scenario, List<Long> revisions) {}

    private final AsyncCache<Moment, Diagnosis> found;

    Checks() {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("check-");
        threads.setDaemon(true);
        threads.setThreadPriority(Thread.MIN_PRIORITY);
        found = Caffeine.newBuilder()
                // A check builds the whole model, so only a few may hold memory at once.
                .executor(Executors.newFixedThreadPool(
                        Math.max(2, Runtime.getRuntime().availableProcessors() / 2), threads))
                .maximumSize(100)
                .expireAfterAccess(Duration.ofMinutes(15))
                .buildAsync();
    }

    public CompletableFuture<Diagnosis> of(Snapshot snapshot) {
        return found.get(new Moment(snapshot.id(), snapshot.revisions()), moment -> diagnose(snapshot));
    }

    static Diagnosis diagnose(Snapshot snapshot) {
        Problems problems = Engine.check(snapshot.layers(), new Problems(snapshot::rowLabel));
        return new Diagnosis(problems.list(), problems.causes());
    }
}
