package io.walras.solver;

import static io.walras.solver.Optimality.assertOptimal;
import static io.walras.solver.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** Large members of the Maros-Mészáros set that are given by a formula, against their published optima. */
class ClassicProgramsTest {
    private final Program.Builder builder = new Program.Builder();

    /** The best convex fit to 10,002 points on two waves: nearly all rows bind, and nearly depend on each other. */
    @Test
    void liswet12() {
        int n = 10_002;
        for (int i = 0; i < n; i++) {
            double point = Math.cos(4 * Math.PI * i / (n - 1)) + 0.1 * Math.sin(i + 1);
            variable(-INF, INF, -point, 1);
            builder.constant(point * point / 2);
        }
        for (int i = 2; i < n; i++) {
            row(0, INF, new int[] {i - 2, i - 1, i}, 1, -2, 1);
        }
        assertOptimum(1736.9274);
    }

    /** A cycle of rows that all bind, and so leave no interior. */
    @Test
    void powell20() {
        int n = 10_000;
        variable(-INF, INF, 0, 1);
        for (int k = 1; k < n; k++) {
            row((k % 2 == 0 ? k : -k) - 0.5, INF, new int[] {variable(-INF, INF, 0, 1), k - 1}, 1, -1);
        }
        row(n - 0.5, INF, new int[] {0, n - 1}, 1, -1);
        assertOptimum(5.2089583e10);
    }

    /** A singular Q whose factor fills in. */
    @Test
    void cvxqp3Medium() {
        int n = 1000;
        for (int i = 1; i <= n; i++) {
            variable(0.1, 10, 0, 0);
        }
        for (int i = 1; i <= n; i++) {
            int[] summed = {i - 1, (2 * i - 1) % n, (3 * i - 1) % n};
            for (int pair = 0; pair < 9; pair++) {
                builder.quadratic(summed[pair / 3], summed[pair % 3], i / 2.0);
            }
            if (i <= 3 * n / 4) {
                row(6, 6, new int[] {i - 1, (4 * i - 1) % n, (5 * i - 1) % n}, 1, 2, 3);
            }
        }
        assertOptimum(1.3628287e6);
    }

    /** Control over 5,000 steps, with no bound at all. */
    @Test
    void dtoc3() {
        double step = 1.0 / 5000;
        int position = variable(15, 15, 0, 0);
        int speed = variable(5, 5, 0, 0);
        for (int t = 1; t < 5000; t++) {
            int force = variable(-INF, INF, 0, 6 * step);
            int nextPosition = variable(-INF, INF, 0, 2 * step);
            int nextSpeed = variable(-INF, INF, 0, step);
            row(0, 0, new int[] {nextPosition, position, speed}, -1, 1, step);
            row(0, 0, new int[] {nextSpeed, speed, position, force}, -1, 1, -step, step);
            position = nextPosition;
            speed = nextSpeed;
        }
        assertOptimum(235.26248);
    }

    /** A polynomial above a sine at 1,001 points: dense columns, with coefficients down to 1e-57. */
    @Test
    void ksip() {
        for (int j = 1; j <= 20; j++) {
            variable(-INF, INF, 1.0 / j, 1.0 / j);
        }
        for (int i = 0; i <= 1000; i++) {
            int row = builder.row(Math.sin(i / 1e3), INF, Program.NO_STAGE, 1);
            for (int j = 0; j < 20; j++) {
                builder.coefficient(row, j, Math.pow(i / 1e3, j));
            }
        }
        assertOptimum(0.57579794);
    }

    private int variable(double lower, double upper, double cost, double slope) {
        int variable = builder.variable(lower, upper, cost, Program.NO_STAGE, 1);
        builder.quadratic(variable, variable, slope / 2);
        return variable;
    }

    private void row(double lower, double upper, int[] variables, double... coefficients) {
        int row = builder.row(lower, upper, Program.NO_STAGE, 1);
        for (int k = 0; k < variables.length; k++) {
            builder.coefficient(row, variables[k], coefficients[k]);
        }
    }

    private void assertOptimum(double published) {
        Program program = builder.build();
        Solution solution = Solver.interiorPoint(SolverSettings.defaults()).solve(program);
        assertOptimal(program, solution);
        assertThat(solution.objective()).isCloseTo(published, withinPercentage(1e-4));
    }
}
