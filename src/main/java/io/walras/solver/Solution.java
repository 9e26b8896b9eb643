package io.walras.solver;

/**
 * The end of a solve. Values and duals mean something only if the status is {@link Status#SOLVED}. The reduced costs
 * are c + Qx − Aᵀy, so a dual is at least 0 where a row's lower bound binds.
 */
public final class Solution {
    private final double[] x;
    private final double[] y;
    private final Status status;
    private final double objective;
    private final int iterations;
    private final String message;

    private Solution(Status status, double[] x, double[] y, double objective, int iterations, String message) {
        this.status = status;
        this.x = x;
        this.y = y;
        this.objective = objective;
        this.iterations = iterations;
        this.message = message;
    }

    public static Solution solved(Program program, double[] x, double[] y, int iterations) {
        return new Solution(Status.SOLVED, x, y, program.objective(x), iterations, "Solved.");
    }

    public static Solution failed(Program program, Status status, int iterations, String message) {
        double[] x = new double[program.variableCount()];
        return new Solution(status, x, new double[program.rowCount()], Double.NaN, iterations, message);
    }

    /** Whether it has a value and a dual for each variable and row of a program. */
    public boolean fits(Program program) {
        return status == Status.SOLVED && x.length == program.variableCount() && y.length == program.rowCount();
    }

    public Status status() {
        return status;
    }

    public double value(int variable) {
        return x[variable];
    }

    public double dual(int row) {
        return y[row];
    }

    /** All values. The array is the solution's own, so leave it as it is. */
    public double[] values() {
        return x;
    }

    /** All duals, likewise. */
    public double[] duals() {
        return y;
    }

    /** The least value of the objective, with its constant; NaN unless solved. */
    public double objective() {
        return objective;
    }

    public int iterations() {
        return iterations;
    }

    /** A sentence for the user on how the solve ended. */
    public String message() {
        return message;
    }
}
