package io.walras.runs.pool;

import com.sun.management.OperatingSystemMXBean;
import io.walras.database.Environment;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * What this process's workers may use.
 *
 * @param slots solves at a time
 * @param threads for each solve
 * @param megabytes of heap for each solve
 * @param time for each solve; zero for no limit
 */
record WorkerLimits(int slots, int threads, int megabytes, Duration time, Duration heartbeat) {
    static final int MISSED_HEARTBEATS = 5;
    static final String MEMORY = "WALRAS_SOLVE_MEGABYTES";
    static final String TIME = "WALRAS_SOLVE_SECONDS";

    private static final int LEAST_MEGABYTES = 16;

    /** By default the slots share all the cores and half the memory, a container's if this runs in one. */
    static WorkerLimits read(Environment environment, int slots) {
        int sharers = Math.max(1, slots);
        int cores = Runtime.getRuntime().availableProcessors();
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        int share = (int) Math.max(256, (memory >> 20) / 2 / sharers);
        return new WorkerLimits(
                slots,
                Math.max(1, environment.number("WALRAS_SOLVE_THREADS", cores / sharers, 1024)),
                Math.max(LEAST_MEGABYTES, environment.number(MEMORY, share, 100_000_000)),
                Duration.ofSeconds(environment.number(TIME, 3600, 100_000_000)),
                Duration.ofSeconds(Math.max(1, environment.number("WALRAS_HEARTBEAT_SECONDS", 5, 3600))));
    }

    /** How long a worker may be silent before it counts as dead. */
    Duration silence() {
        return heartbeat.multipliedBy(MISSED_HEARTBEATS);
    }
}
