package io.walras.solver;

import java.util.function.Consumer;

/**
 * How to run a solve. Neither option changes a digit of the answer.
 *
 * @param threads the most threads to use
 * @param listener told of progress, by one thread at a time; an exception from it ends the solve and reaches the caller
 */
public record SolverSettings(int threads, Consumer<Iteration> listener) {
    public SolverSettings {
        if (threads < 1) {
            throw new IllegalArgumentException("A solve needs at least 1 thread, but was given " + threads);
        }
    }

    /** All cores, and no listener. */
    public static SolverSettings defaults() {
        return new SolverSettings(Runtime.getRuntime().availableProcessors(), iteration -> {});
    }
}
