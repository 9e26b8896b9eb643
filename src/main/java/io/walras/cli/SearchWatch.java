package io.walras.cli;

import io.walras.engine.Progress;
import io.walras.engine.SolveOptions;
import io.walras.solver.SearchProgress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Shows a search over whole units every few seconds. Once the search has a plan, Ctrl-C stops it, and the process stays
 * until this is closed, so that the plan is priced and written.
 */
final class SearchWatch implements AutoCloseable {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(2);

    private final PrintWriter messages;
    private final Thread hook = new Thread(this::stop);
    private final Semaphore closed = new Semaphore(0);
    private long nextLine = System.nanoTime();
    private boolean hooked;
    private volatile boolean stopped;

    SearchWatch(PrintWriter messages) {
        this.messages = messages;
    }

    SolveOptions watching(SolveOptions options) {
        return new SolveOptions(
                options.method(), options.threads(), this::show, options.tables(), () -> stopped, options.warmStart());
    }

    private void show(Progress progress) {
        SearchProgress search = progress.search();
        if (search == null || stopped) {
            return;
        }
        if (!hooked && Double.isFinite(search.gap())) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(hook);
        }
        if (System.nanoTime() - nextLine >= 0) {
            nextLine = System.nanoTime() + BETWEEN_LINES.toNanos();
            messages.println(Progress.describe(search) + (hooked ? ". Ctrl-C keeps the best plan." : "."));
        }
    }

    private void stop() {
        stopped = true;
        messages.println("Stopping the search, and pricing its best plan.");
        closed.acquireUninterruptibly();
    }

    @Override
    public void close() {
        closed.release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook is running, and has just been let go.
        }
    }
}
