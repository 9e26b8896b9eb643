package io.walras.workspace;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.walras.engine.Engine;
import io.walras.tables.Problem;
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
    private record Moment(UUID scenario, List<Long> revisions) {}

    private final AsyncCache<Moment, List<Problem>> found;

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

    /** Errors first. */
    public CompletableFuture<List<Problem>> of(Snapshot snapshot) {
        return found.get(new Moment(snapshot.id(), snapshot.revisions()), moment -> Engine.check(snapshot.layers()));
    }
}
