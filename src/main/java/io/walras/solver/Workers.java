package io.walras.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs loops on several threads. How a loop is cut into chunks, and the order in which their results are combined, do
 * not depend on the number of threads, so neither do the digits.
 */
public final class Workers implements AutoCloseable {
    public static final Workers SERIAL = new Workers(1);

    /** Small enough that several loops over one chunk find it in the cache. */
    private static final int CHUNK = 2048;

    private static final int SPINS_BEFORE_SLEEP = 2000;

    private final int helpers;
    private final @Nullable ExecutorService pool;

    public Workers(int threads) {
        helpers = threads - 1;
        pool = helpers == 0 ? null : Executors.newFixedThreadPool(helpers, Workers::daemon);
    }

    public interface Chunk {
        void run(int from, int to);
    }

    public interface ChunkResult<T> {
        T of(int from, int to);
    }

    /** Runs the tasks 0 to count − 1, and returns when all have ended. The caller takes its share. */
    public void each(int count, IntConsumer task) {
        if (pool == null || count < 2) {
            for (int k = 0; k < count; k++) {
                task.accept(k);
            }
            return;
        }
        var batch = new Batch(count, task);
        for (int h = 0; h < Math.min(helpers, count - 1); h++) {
            pool.execute(batch);
        }
        batch.run();
        batch.await();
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
        if (pool != null) {
            pool.shutdown();
        }
    }

    private static int chunks(int size) {
        return Math.max(1, (size + CHUNK - 1) / CHUNK);
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "walras-solver");
        thread.setDaemon(true);
        return thread;
    }

    /** Tasks go to whoever asks first, so a helper that wakes late holds nobody up. */
    private static final class Batch implements Runnable {
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final int count;
        private final IntConsumer task;
        private volatile @Nullable Throwable failure;

        Batch(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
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

        void await() {
            for (int spins = 0; ended.get() < count; spins++) {
                if (spins < SPINS_BEFORE_SLEEP) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                }
            }
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
        }
    }
}
