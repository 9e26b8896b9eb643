package io.walras.runs.child;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** A worker's children. One waits ready at all times, and others only while there is work for them. */
public final class Solvers implements AutoCloseable {
    private static final long LINGER_NANOS = 60_000_000_000L;

    private final int megabytes;
    private final int niceness;
    private final Deque<Idle> idle = new ArrayDeque<>();
    private final Set<SolverProcess> busy = new HashSet<>();
    private boolean closed;

    private record Idle(SolverProcess child, long since) {}

    public Solvers(int megabytes, int niceness) {
        this.niceness = niceness;
        this.megabytes = megabytes;
    }

    /** The child that worked last, whose code is the warmest, or else a new one. */
    public synchronized SolverProcess take() throws IOException {
        if (closed) {
            throw new IOException("The worker is stopping.");
        }
        idle.removeIf(one -> !one.child().isAlive());
        SolverProcess child = idle.isEmpty()
                ? SolverProcess.start(megabytes, niceness)
                : idle.pop().child();
        busy.add(child);
        return child;
    }

    /** Kill the child first unless its answer was read to the end. */
    public synchronized void giveBack(SolverProcess child) {
        busy.remove(child);
        idle.push(new Idle(child, System.nanoTime()));
    }

    /** Ends the children that have long been spare, and starts one if there is none at all. */
    public synchronized void tend() throws IOException {
        idle.removeIf(one -> !one.child().isAlive());
        while (idle.size() > 1 && System.nanoTime() - idle.getLast().since() > LINGER_NANOS) {
            idle.removeLast().child().kill();
        }
        if (idle.isEmpty() && busy.isEmpty() && !closed) {
            giveBack(take());
        }
    }

    /** Ends every child that has been spare for this long. */
    public synchronized void retire(Duration spare) {
        while (!idle.isEmpty() && System.nanoTime() - idle.getLast().since() > spare.toNanos()) {
            idle.removeLast().child().kill();
        }
    }

    public synchronized boolean isClosed() {
        return closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        busy.forEach(SolverProcess::kill);
        idle.forEach(one -> one.child().kill());
    }
}
