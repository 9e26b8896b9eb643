package io.walras.solver.ipm;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.solver.Program;
import io.walras.solver.Sketch;
import io.walras.solver.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StallWatchTest {
    /** Over 60 iterations the primal error stays as it is, and the gap falls from 0.1 by a factor each time. */
    @ParameterizedTest
    @CsvSource({"1e-6, 0.9, false", "1e-6, 1, true", "1e-2, 0.9, true", "0, 0.93, false", "0, 1, true"})
    void aSlowPathIsNotTakenForOneWithoutAnEnd(double primal, double fall, boolean suspicious) {
        Program program = new Sketch().variable(0, 1, 1).build();
        var residuals = new Residuals(new StandardForm(program, Equilibration.of(program)), Workers.SERIAL);
        var watch = new StallWatch(1e-9, true);
        boolean suspected = false;
        for (int step = 0; step < 60; step++) {
            residuals.primal = primal;
            residuals.primalSum = primal;
            residuals.gap = 0.1 * Math.pow(fall, step);
            residuals.mu = residuals.gap;
            watch.record(residuals);
            suspected |= watch.isSuspicious();
        }
        assertThat(suspected).isEqualTo(suspicious);
    }
}
