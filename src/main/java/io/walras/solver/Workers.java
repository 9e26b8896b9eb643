package io.walras.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs loops on several threads. How a loop is cut into chunks, and the order in which their results are combined, do
 * not depend on the number of threads, so neither do the digits. A task may start loops of its own, which idle threads
 * then join.
 */
public final class Workers implements AutoCloseable {
    public static final Workers SERIAL = new Workers(1);

    /** Small enough that several loops over one chunk find it in the cache. */
    private static final int CHUNK = 2048;

    /** Loops follow each other within microseconds, and waking a thread takes longer than that. */
    private static final int SPINS_BEFORE_SLEEP = 4000;

    private static final long NAP_NANOS = 100_000;

    private final int threads;
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private final Queue<Batch> open = new ConcurrentLinkedQueue<>();
    private final AtomicLong batches = new AtomicLong();
    private volatile boolean closed;

    public Workers(int threads) {
        this.threads = threads;
    }

    public interface Chunk {
        void run(int from, int to);
    }

    public interface ChunkResult<T> {
        T of(int from, int to);
    }

    /** Runs the tasks 0 to count − 1, and returns when all have ended. The caller takes its share. */
    public void each(int count, IntConsumer task) {
        if (threads == 1 || count < 2) {
            for (int k = 0; k < count; k++) {
                task.accept(k);
            }
            return;
        }
        var batch = new Batch(batches.incrementAndGet(), count, task);
        open.add(batch);
        wake(Math.min(threads, count) - 1);
        batch.run();
        open.remove(batch);
        // An older batch may hold long tasks, which would keep the caller from going on.
        for (int idle = 0; batch.ended.get() < count; idle = help(batch.number) ? 0 : idle + 1) {
            if (idle < SPINS_BEFORE_SLEEP) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(NAP_NANOS);
            }
        }
        batch.rethrow();
    }

    /** Does two jobs side by side. */
    public <A, B, T> T both(Supplier<A> one, Supplier<B> other, BiFunction<A, B, T> combine) {
        List<A> first = new ArrayList<>();
        List<B> second = new ArrayList<>();
        each(2, k -> {
            if (k == 0) {
                first.add(one.get());
            } else {
                second.add(other.get());
            }
        });
        return combine.apply(first.get(0), second.get(0));
    }

    <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        each(count, k -> results.set(k, task.apply(k)));
        return results;
    }

    public void split(int size, Chunk body) {
        each(chunks(size), k -> body.run(k * CHUNK, Math.min(size, (k + 1) * CHUNK)));
    }

    public <T> T reduce(int size, ChunkResult<T> body, BinaryOperator<T> combine) {
        List<T> results = map(chunks(size), k -> body.of(k * CHUNK, Math.min(size, (k + 1) * CHUNK)));
        T result = results.get(0);
        for (int k = 1; k < results.size(); k++) {
            result = combine.apply(result, results.get(k));
        }
        return result;
    }

    public double sum(int size, ChunkResult<Double> body) {
        return reduce(size, body, Double::sum);
    }

    public double max(int size, ChunkResult<Double> body) {
        return reduce(size, body, Math::max);
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    private static int chunks(int size) {
        return Math.max(1, (size + CHUNK - 1) / CHUNK);
    }

    /** Threads start only once there is work for them, which a small program never has. */
    private synchronized void wake(int wanted) {
        helpers.forEach(LockSupport::unpark);
        while (helpers.size() < wanted) {
            var helper = new Thread(this::serve, "walras-solver");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    private void serve() {
        for (int idle = 0; !closed; idle = help(0) ? 0 : idle + 1) {
            if (idle < SPINS_BEFORE_SLEEP) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
    }

    /** Works on the oldest batch after the given one that has tasks left, and says whether there was any. */
    private boolean help(long after) {
        for (Batch batch : open) {
            if (batch.number > after && batch.next.get() < batch.count) {
                batch.run();
                return true;
            }
        }
        return false;
    }

    /** Tasks go to whoever asks first, so a helper that wakes late holds nobody up. */
    private static final class Batch {
        private final long number;
        private final int count;
        private final IntConsumer task;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Batch(long number, int count, IntConsumer task) {
            this.number = number;
            this.count = count;
            this.task = task;
        }

        void run() {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        task.accept(k);
                    }
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                if (ended.incrementAndGet() == count) {
                    LockSupport.unpark(caller);
                }
            }
        }

        void rethrow() {
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
        }
    }
}
