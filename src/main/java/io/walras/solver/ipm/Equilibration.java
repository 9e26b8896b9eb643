package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * Units in which a program's coefficients, typical quantities and typical plain prices are all near 1. Newton's method
 * does not care about units, but the starting point, the regularisation and the floors of the tolerances do. All
 * factors are powers of 2, so scaling loses no digit.
 */
public final class Equilibration {
    private static final int GEOMETRIC_PASSES = 2;
    private static final int LARGEST_ENTRY_PASSES = 2;

    private static final double FAR = 1e5;

    /** A variable is its scaled value × this. */
    final double[] column;
    /** A scaled row is the row × this. */
    final double[] row;
    /** The scaled objective is the objective × this. */
    final double objective;
    /** A scaled weight is the weight × this, and at most 1 for a variable. */
    final double weight;

    public Equilibration(Program program) {
        column = new double[program.variableCount()];
        row = new double[program.rowCount()];
        Arrays.fill(column, 1);
        Arrays.fill(row, 1);
        for (int pass = 0; pass < GEOMETRIC_PASSES + LARGEST_ENTRY_PASSES; pass++) {
            equilibrate(program.a, pass < GEOMETRIC_PASSES);
        }
        double quantity = typicalQuantity(program);
        double heaviest = 0;
        for (int j = 0; j < column.length; j++) {
            column[j] = powerOfTwo(column[j] * quantity);
            heaviest = Math.max(heaviest, program.variables.weight[j]);
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = powerOfTwo(row[i] / quantity);
        }
        weight = 1 / heaviest;
        objective = powerOfTwo(weight / typicalPrice(program));
    }

    /** Divides rows, then columns, by their largest entry, or by its geometric mean with the smallest. */
    private void equilibrate(SparseMatrix a, boolean geometric) {
        double[] smallest = new double[row.length];
        double[] largest = new double[row.length];
        Arrays.fill(smallest, Double.POSITIVE_INFINITY);
        for (int j = 0; j < column.length; j++) {
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                double size = Math.abs(a.value[p]) * column[j];
                smallest[a.index[p]] = Math.min(smallest[a.index[p]], size);
                largest[a.index[p]] = Math.max(largest[a.index[p]], size);
            }
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = factor(smallest[i], largest[i], geometric);
        }
        for (int j = 0; j < column.length; j++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                double size = Math.abs(a.value[p]) * row[a.index[p]];
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
            column[j] = factor(least, most, geometric);
        }
    }

    private static double factor(double smallest, double largest, boolean geometric) {
        return largest == 0 ? 1 : geometric ? 1 / Math.sqrt(Math.max(smallest, 1e-8 * largest) * largest) : 1 / largest;
    }

    /** What rows demand and slopes imply is surely met. A bound far beyond that may be there only for form's sake. */
    private double typicalQuantity(Program program) {
        var sizes = new Sizes();
        for (int i = 0; i < row.length; i++) {
            sizes.add(program.rows.clamp(i, 0) * row[i]);
        }
        for (int j = 0; j < column.length; j++) {
            double slope = program.q.get(j, j);
            sizes.add(program.variables.clamp(j, slope > 0 ? -program.cost[j] / slope : 0) / column[j]);
        }
        var bounds = new Sizes();
        addBounds(program, bounds, Double.POSITIVE_INFINITY);
        addBounds(program, sizes, FAR * sizes.quantile(0.5, bounds.quantile(0.1, 1)));
        return sizes.quantile(0.5, 1);
    }

    private void addBounds(Program program, Sizes sizes, double limit) {
        for (int i = 0; i < row.length; i++) {
            sizes.addBelow(limit, nearerBound(program.rows, i) * row[i]);
        }
        for (int j = 0; j < column.length; j++) {
            sizes.addBelow(limit, nearerBound(program.variables, j) / column[j]);
        }
    }

    /** The size of the smaller bound that is not 0. */
    private static double nearerBound(Ranges ranges, int k) {
        double lower = Math.abs(ranges.lower[k]);
        double upper = Math.abs(ranges.upper[k]);
        return lower == 0 || upper == 0 ? lower + upper : Math.min(lower, upper);
    }

    private double typicalPrice(Program program) {
        var prices = new Sizes();
        for (int j = 0; j < column.length; j++) {
            double slope = program.q.get(j, j) * column[j];
            prices.add(Math.max(Math.abs(program.cost[j]), slope) * column[j] / program.variables.weight[j]);
        }
        return prices.quantile(0.5, 1);
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
    }

    /** The sizes of the finite numbers other than 0, to within a factor of 2. */
    private static final class Sizes {
        private static final int EXTREME = 200;

        private final int[] countByExponent = new int[2 * EXTREME];
        private int count;

        void add(double value) {
            int exponent = Math.getExponent(value);
            if (Math.abs(exponent) < EXTREME) {
                countByExponent[exponent + EXTREME]++;
                count++;
            }
        }

        void addBelow(double limit, double size) {
            if (size < limit) {
                add(size);
            }
        }

        double quantile(double share, double otherwise) {
            int seen = 0;
            for (int k = 0; k < countByExponent.length && count > 0; k++) {
                seen += countByExponent[k];
                if (seen >= share * count) {
                    return Math.scalb(1.0, k - EXTREME);
                }
            }
            return otherwise;
        }
    }
}
