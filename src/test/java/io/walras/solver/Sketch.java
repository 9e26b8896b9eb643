package io.walras.solver;

/** Small programs without stages, written row by row. */
final class Sketch {
    static final double INF = Double.POSITIVE_INFINITY;

    private final Program.Builder builder = new Program.Builder();

    Sketch variable(double lower, double upper, double cost) {
        return variable(lower, upper, cost, 0);
    }

    Sketch variable(double lower, double upper, double cost, double slope) {
        int j = builder.variable(lower, upper, cost, Program.NO_STAGE, 1);
        builder.quadratic(j, j, slope / 2);
        return this;
    }

    Sketch product(int i, int j, double value) {
        builder.quadratic(i, j, value);
        return this;
    }

    Sketch row(double lower, double upper, double... coefficients) {
        int row = builder.row(lower, upper, Program.NO_STAGE, 1);
        for (int j = 0; j < coefficients.length; j++) {
            builder.coefficient(row, j, coefficients[j]);
        }
        return this;
    }

    Program build() {
        return builder.build();
    }

    Solution solve() {
        return Solver.interiorPoint(Options.defaults()).solve(build());
    }
}
