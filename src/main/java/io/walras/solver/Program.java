package io.walras.solver;

import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An immutable convex program: minimise cᵀx + ½xᵀQx + constant, subject to rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤
 * upper. Bounds may be infinite.
 *
 * <p>Two hints change the speed and the sharpness of a solve, but not the program. A <em>stage</em> is a period of a
 * chain or a tree. A <em>weight</em> is the factor by which a period's money has entered the objective, so that a dual
 * divided by its weight is a plain price.
 */
public final class Program {
    /** The stage of something that spans all periods, and the parent of a root. */
    public static final int NO_STAGE = -1;

    public final Ranges variables;
    public final Ranges rows;
    public final double[] cost;
    public final SparseMatrix a;
    /** Symmetric, with both triangles stored. */
    public final SparseMatrix q;

    public final double constant;
    public final int[] stageParent;

    private Program(
            Ranges variables,
            Ranges rows,
            double[] cost,
            SparseMatrix a,
            SparseMatrix q,
            double constant,
            int[] stageParent) {
        this.variables = variables;
        this.rows = rows;
        this.cost = cost;
        this.a = a;
        this.q = q;
        this.constant = constant;
        this.stageParent = stageParent;
    }

    /**
     * A program that takes over these arrays without copying them; nobody may change them afterwards.
     *
     * @param a a column for each variable, with no row twice in it
     * @param q symmetric, with both triangles; {@link SparseMatrix#diagonal} makes one of slopes alone
     * @param stageParent for each stage an earlier one, or {@link #NO_STAGE}
     */
    public static Program of(
            Ranges variables,
            Ranges rows,
            double[] cost,
            SparseMatrix a,
            SparseMatrix q,
            double constant,
            int[] stageParent) {
        int n = variables.size();
        if (cost.length != n || a.columns != n || a.rows != rows.size() || q.columns != n || q.rows != n) {
            throw new IllegalArgumentException(
                    "The costs and matrices do not fit " + n + " variables and " + rows.size() + " rows");
        }
        for (Ranges ranges : List.of(variables, rows)) {
            for (int k = 0; k < ranges.size(); k++) {
                checkRange(ranges.lower[k], ranges.upper[k], ranges.weight[k]);
                checkStage(ranges.stage[k], stageParent.length);
            }
        }
        for (int stage = 0; stage < stageParent.length; stage++) {
            checkStage(stageParent[stage], stage);
        }
        checkFinite("cost", cost);
        checkFinite("coefficient", a.value);
        checkFinite("quadratic term", q.value);
        checkFinite("constant", constant);
        return new Program(variables, rows, cost, a.withoutZeros(), q.withoutZeros(), constant, stageParent);
    }

    public int variableCount() {
        return variables.size();
    }

    public int rowCount() {
        return rows.size();
    }

    public double objective(double[] x) {
        double sum = constant;
        for (int j = 0; j < cost.length; j++) {
            sum += x[j] * (cost[j] + q.dot(j, x) / 2);
        }
        return sum;
    }

    public boolean hasObjective() {
        return Arrays.stream(cost).anyMatch(c -> c != 0)
                || Arrays.stream(q.value).anyMatch(entry -> entry != 0);
    }

    /** c + Qx − Aᵀy, for one variable. */
    public double reducedCost(int variable, double[] x, double[] y) {
        return cost[variable] + q.dot(variable, x) - a.dot(variable, y);
    }

    private static void checkRange(double lower, double upper, double weight) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new IllegalArgumentException("Bounds must be numbers, but are " + lower + " and " + upper);
        }
        if (!(weight > 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException("A weight must be positive and finite, but is " + weight);
        }
    }

    private static void checkStage(int stage, int stages) {
        if (stage < NO_STAGE || stage >= stages) {
            throw new IllegalArgumentException("Stage " + stage + " has not been added");
        }
    }

    private static void checkFinite(String what, double[] values) {
        for (double value : values) {
            checkFinite(what, value);
        }
    }

    private static void checkFinite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A " + what + " must be finite, but is " + value);
        }
    }

    /** Collects a program. Stages, variables and rows are each numbered from 0, in the order of the calls. */
    public static final class Builder {
        private final Ranges.Builder variables = new Ranges.Builder();
        private final Ranges.Builder rows = new Ranges.Builder();
        private final SparseMatrix.Builder a = new SparseMatrix.Builder();
        private final SparseMatrix.Builder q = new SparseMatrix.Builder();
        private double[] costs = new double[16];
        private int[] stageParent = new int[16];
        private int stages;
        private double constant;

        /** Adds a stage after its parent, or a root if the parent is {@link #NO_STAGE}. */
        public int stage(int parentStage) {
            checkStage(parentStage, stages);
            if (stages == stageParent.length) {
                stageParent = Arrays.copyOf(stageParent, 2 * stages);
            }
            stageParent[stages] = parentStage;
            return stages++;
        }

        public int variable(double lower, double upper, double cost, int stage, double weight) {
            checkRange(lower, upper, weight);
            checkStage(stage, stages);
            checkFinite("cost", cost);
            int variable = variables.add(lower, upper, stage, weight);
            if (variable == costs.length) {
                costs = Arrays.copyOf(costs, 2 * variable);
            }
            costs[variable] = cost;
            return variable;
        }

        public int row(double lower, double upper, int stage, double weight) {
            checkRange(lower, upper, weight);
            checkStage(stage, stages);
            return rows.add(lower, upper, stage, weight);
        }

        /** Adds value × x to a row. Duplicates add up. */
        public void coefficient(int row, int variable, double value) {
            checkFinite("coefficient", value);
            a.add(Objects.checkIndex(row, rows.size()), Objects.checkIndex(variable, variables.size()), value);
        }

        /** Adds value × xᵢ × xⱼ to the objective, so i = j with the value s / 2 gives a slope of s. */
        public void quadratic(int i, int j, double value) {
            checkFinite("quadratic term", value);
            q.add(Objects.checkIndex(i, variables.size()), Objects.checkIndex(j, variables.size()), value);
            q.add(j, i, value);
        }

        /** Adds a constant to the objective. */
        public void constant(double value) {
            checkFinite("constant", value);
            constant += value;
        }

        public Program build() {
            int n = variables.size();
            return new Program(
                    variables.build(),
                    rows.build(),
                    Arrays.copyOf(costs, n),
                    a.build(rows.size(), n),
                    q.build(n, n),
                    constant,
                    Arrays.copyOf(stageParent, stages));
        }
    }
}
