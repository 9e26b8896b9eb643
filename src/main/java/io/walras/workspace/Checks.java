package io.walras.workspace;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.walras.engine.Engine;
import io.walras.tables.Problem;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.stereotype.Service;

/** Finds a scenario's problems in the background, once for each revision however many people are looking. */
@Service
public final class Checks {
    private record Moment(UUID scenario, List<Long> revisions) {}

    private final AsyncCache<Moment, List<Problem>> found;

    Checks() {
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("check-");
        threads.setDaemon(true);
        threads.setThreadPriority(Thread.MIN_PRIORITY);
        found = Caffeine.newBuilder()
                .executor(threads)
                .maximumSize(100)
                .expireAfterAccess(Duration.ofMinutes(15))
                .buildAsync();
    }

    /** Errors first. */
    public CompletableFuture<List<Problem>> of(Snapshot snapshot) {
        return found.get(new Moment(snapshot.id(), snapshot.revisions()), moment -> Engine.check(snapshot.layers()));
    }
}
