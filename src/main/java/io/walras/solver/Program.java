package io.walras.solver;

import java.util.Arrays;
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

    final Ranges variables;
    final Ranges rows;
    final double[] cost;
    final SparseMatrix a;
    /** Symmetric, with both triangles stored. */
    final SparseMatrix q;

    final double constant;
    final int[] stageParent;

    Program(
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

    public int variableCount() {
        return variables.size();
    }

    public int rowCount() {
        return rows.size();
    }

    double objective(double[] x) {
        double sum = constant;
        for (int j = 0; j < cost.length; j++) {
            sum += x[j] * (cost[j] + q.dot(j, x) / 2);
        }
        return sum;
    }

    boolean hasObjective() {
        return Arrays.stream(cost).anyMatch(c -> c != 0)
                || Arrays.stream(q.value).anyMatch(entry -> entry != 0);
    }

    /** c + Qx − Aᵀy, for one variable. */
    double reducedCost(int variable, double[] x, double[] y) {
        return cost[variable] + q.dot(variable, x) - a.dot(variable, y);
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
            checkStage(parentStage);
            if (stages == stageParent.length) {
                stageParent = Arrays.copyOf(stageParent, 2 * stages);
            }
            stageParent[stages] = parentStage;
            return stages++;
        }

        public int variable(double lower, double upper, double cost, int stage, double weight) {
            checkRange(lower, upper, stage, weight);
            checkFinite("cost", cost);
            int variable = variables.add(lower, upper, stage, weight);
            if (variable == costs.length) {
                costs = Arrays.copyOf(costs, 2 * variable);
            }
            costs[variable] = cost;
            return variable;
        }

        public int row(double lower, double upper, int stage, double weight) {
            checkRange(lower, upper, stage, weight);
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

        private void checkRange(double lower, double upper, int stage, double weight) {
            checkStage(stage);
            if (Double.isNaN(lower) || Double.isNaN(upper)) {
                throw new IllegalArgumentException("Bounds must be numbers, but are " + lower + " and " + upper);
            }
            if (!(weight > 0 && Double.isFinite(weight))) {
                throw new IllegalArgumentException("A weight must be positive and finite, but is " + weight);
            }
        }

        private void checkStage(int stage) {
            if (stage < NO_STAGE || stage >= stages) {
                throw new IllegalArgumentException("Stage " + stage + " has not been added");
            }
        }

        private static void checkFinite(String what, double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A " + what + " must be finite, but is " + value);
            }
        }
    }
}
