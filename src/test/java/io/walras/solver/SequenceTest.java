package io.walras.solver;

import static io.walras.solver.Optimality.assertOptimal;
import static io.walras.solver.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SequenceTest {
    private final Solver solver = Solver.interiorPoint(SolverSettings.defaults());
    private final Solver.Sequence sequence = solver.sequence();

    @Test
    void fifteenConvergingProgramsCostUnderFivePlainSolves() {
        int iterations = 0;
        for (int round = 0; round < 14; round++) {
            double shift = 30 * Math.pow(-0.3, round);
            Solution solution = sequence.solve(new Markets(1, 1, shift).hydroThermal(4, 100), Math.abs(shift) * 1e-5);
            assertThat(solution.status()).isEqualTo(Status.SOLVED);
            iterations += solution.iterations();
        }
        Program last = Markets.plain().hydroThermal(4, 100);

        Solution solution = sequence.solve(last, Solver.FULL_ACCURACY);

        assertOptimal(last, solution);
        assertThat(iterations + solution.iterations())
                .isLessThan(5 * solver.solve(last).iterations());
    }

    @Test
    void startsWarmWhenPresolveLeavesAnotherPattern() {
        Program first = Markets.plain().hydroThermal(4, 100);
        Program next = Markets.plain().hydroThermal(4, 100);
        Solution before = sequence.solve(first, Solver.FULL_ACCURACY);
        next.variables.lower[0] = before.value(0);
        next.variables.upper[0] = before.value(0);
        Solution after = sequence.solve(next, Solver.FULL_ACCURACY);
        assertOptimal(next, after);
        assertThat(after.iterations()).isLessThan(before.iterations() / 2);
    }

    @Test
    void copesWithOtherPatternsAndOtherUnits() {
        for (Program program : new Program[] {
            Markets.plain().hydroThermal(2, 10),
            Markets.plain().damOnATree(4, 0.5),
            new Markets(1e6, 1e-3, 0).damOnATree(4, 0.5),
            Markets.plain().damOnATree(4, 0.01)
        }) {
            assertOptimal(program, sequence.solve(program, Solver.FULL_ACCURACY));
        }
    }

    @Test
    void recognisesAProgramThatHasTurnedInfeasible() {
        assertThat(sequence.solve(between(1, 2), 1e-6).status()).isEqualTo(Status.SOLVED);
        assertThat(sequence.solve(between(3, 2), 1e-6).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(sequence.solve(between(1, 2), 1e-6).status()).isEqualTo(Status.SOLVED);
    }

    private static Program between(double least, double most) {
        return new Sketch()
                .variable(0, INF, 1)
                .variable(0, INF, 2)
                .row(least, INF, 1, 1)
                .row(-INF, most, 1, 1)
                .build();
    }
}
