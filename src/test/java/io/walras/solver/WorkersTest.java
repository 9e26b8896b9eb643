package io.walras.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void aSumDoesNotDependOnTheThreads() {
        Workers.ChunkResult<Double> harmonic = (from, to) -> {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += 1.0 / (k + 1);
            }
            return sum;
        };

        try (var workers = new Workers(4)) {
            assertThat(workers.sum(1_000_000, harmonic))
                    .isEqualTo(Workers.SERIAL.sum(1_000_000, harmonic))
                    .isBetween(14.39, 14.40);
        }
    }

    @Test
    void aTaskMayStartLoopsOfItsOwn() {
        try (var workers = new Workers(3)) {
            assertThat(workers.map(20, task -> workers.sum(10_000 * task, (from, to) -> (double) (to - from))))
                    .isEqualTo(Workers.SERIAL.map(20, task -> 10_000.0 * task));
        }
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        try (var workers = new Workers(4)) {
            assertThatThrownBy(() -> workers.each(100, task -> {
                        if (task == 57) {
                            throw new OutOfMemoryError("task 57");
                        }
                    }))
                    .hasMessage("task 57");
        }
    }
}
