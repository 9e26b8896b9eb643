package io.walras.runs.pool;

import io.walras.runs.Transitions;
import io.walras.runs.Transitions.Lease;
import io.walras.runs.child.SolverProcess;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;

/**
 * Stands over a child at work: saves its progress, and kills it once the lease has ended or its time is up.  It also
 * passes on the word to stop a search over whole units.
 */
final class Watchdog implements AutoCloseable {
    static final Duration TICK = Duration.ofMillis(500);

    /** Why the watchdog killed the child. */
    enum Cause {
        LEASE_ENDED,
        TIME_UP
    }

    private final Lease lease;
    private final SolverProcess child;
    private final ProgressBuffer buffer;
    private final Transitions transitions;
    private final Future<?> ticks;
    private final long started = System.nanoTime();
    private final TimeLimit limit;
    private volatile @Nullable Cause cause;
    private volatile boolean inTouch = true;

    private boolean closed;

    Watchdog(
            Lease lease,
            SolverProcess child,
            ProgressBuffer buffer,
            Transitions transitions,
            Duration allowed,
            ScheduledExecutorService clock) {
        this.lease = lease;
        this.child = child;
        this.buffer = buffer;
        this.transitions = transitions;
        this.limit = new TimeLimit(allowed);
        this.ticks = clock.scheduleWithFixedDelay(this::tick, TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);
    }

    private synchronized void tick() {
        if (closed || cause != null) {
            return;
        }
        switch (limit.after(Duration.ofNanos(System.nanoTime() - started), buffer.hasSearched())) {
            case KILL -> {
                kill(Cause.TIME_UP);
                return;
            }
            case STOP_SEARCH -> {
                buffer.markStopped("The search is being stopped by the time limit.");
                child.stopSearch();
            }
            case NONE -> {}
        }
        try {
            Transitions.Update update = buffer.update();
            switch (transitions.report(lease, update)) {
                case ABANDON -> kill(Cause.LEASE_ENDED);
                case STOP_SEARCH -> child.stopSearch();
                case GO_ON -> {}
            }
            buffer.markSaved(update);
            inTouch = true;
        } catch (DataAccessException away) {
            // The solve goes on, and is not lost if the database comes back.
            inTouch = false;
        }
        notifyAll();
    }

    private void kill(Cause why) {
        cause = why;
        child.kill();
        notifyAll();
    }

    /** The solve is done, so its time no longer counts. Waits for the database if that is away. */
    synchronized void awaitDatabase() throws InterruptedException {
        limit.lift();
        while (!inTouch && child.isAlive()) {
            wait(TICK.toMillis());
        }
    }

    @Nullable
    Cause cause() {
        return cause;
    }

    /** Once this returns, the watchdog touches neither the child nor the buffer again. */
    @Override
    public synchronized void close() {
        closed = true;
        ticks.cancel(false);
    }
}
