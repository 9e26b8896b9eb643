package io.walras.solver;

/** Small programs without stages, written row by row. */
public final class Sketch {
    public static final double INF = Double.POSITIVE_INFINITY;

    private final Program.Builder builder = new Program.Builder();

    public Sketch variable(double lower, double upper, double cost) {
        return variable(lower, upper, cost, 0);
    }

    public Sketch variable(double lower, double upper, double cost, double slope) {
        int j = builder.variable(lower, upper, cost, Program.NO_STAGE, 1);
        builder.quadratic(j, j, slope / 2);
        return this;
    }

    public Sketch product(int i, int j, double value) {
        builder.quadratic(i, j, value);
        return this;
    }

    public Sketch row(double lower, double upper, double... coefficients) {
        int row = builder.row(lower, upper, Program.NO_STAGE, 1);
        for (int j = 0; j < coefficients.length; j++) {
            builder.coefficient(row, j, coefficients[j]);
        }
        return this;
    }

    public Program build() {
        return builder.build();
    }

    public Solution solve() {
        return Solver.interiorPoint(SolverSettings.defaults()).solve(build());
    }
}
