package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Units in which a program's coefficients, typical quantities and typical plain prices are all near 1. Newton's method
 * does not care about units, but the starting point, the regularisation and the floors of the tolerances do. All
 * factors are powers of 2, so scaling loses no digit.
 */
public final class Equilibration {
    private static final int GEOMETRIC_PASSES = 2;
    private static final int LARGEST_ENTRY_PASSES = 2;

    private static final double FAR = 1e5;
    private static final double CLEAR_GAIN = 100;
    /** The share of numbers that may be far from the others by chance. */
    private static final double STRAYS = 0.002;

    private static final double WIDE = 1e7;
    private static final double NEGLIGIBLE = 1e-15;
    private static final double VANISHING = 1e-20;
    private static final int SPREADING_PASSES = 4;

    /** A variable is its scaled value × this. */
    final double[] column;
    /** A scaled row is the row × this. */
    final double[] row;
    /** The scaled objective is the objective × this. */
    final double objective;
    /** A scaled weight is the weight × this, and at most 1 for a variable. */
    final double weight;

    /** The largest scaled price ÷ the smallest, times the typical scaled bound ÷ the smallest. */
    private final double spread;

    /**
     * The coefficients alone mislead where sectors in very different units touch, or one is negligible. That shows in
     * prices or bounds which lie far apart, and then other ways are tried.
     */
    public static Equilibration of(Program program) {
        var usual = new Equilibration(program, ones(program), GEOMETRIC_PASSES);
        return usual.spread <= WIDE
                ? usual
                : alternatives(program)
                        .filter(other -> other.spread < usual.spread / CLEAR_GAIN)
                        .min(Comparator.comparingDouble(other -> other.spread))
                        .orElse(usual);
    }

    static Stream<Equilibration> alternatives(Program program) {
        double[] byWorth = unitsOfEqualWorth(program);
        return Stream.of(
                new Equilibration(program, byWorth.clone(), GEOMETRIC_PASSES),
                new Equilibration(program, ones(program), 0),
                new Equilibration(program, byWorth, 0));
    }

    private static double[] ones(Program program) {
        double[] ones = new double[program.variableCount()];
        Arrays.fill(ones, 1);
        return ones;
    }

    private Equilibration(Program program, double[] firstUnits, int geometricPasses) {
        column = firstUnits;
        row = new double[program.rowCount()];
        for (int pass = 0; pass < geometricPasses + LARGEST_ENTRY_PASSES; pass++) {
            equilibrate(program.a, pass < geometricPasses);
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
        Sizes prices = prices(program);
        objective = powerOfTwo(weight / prices.quantile(0.5, 1));
        var bounds = new Sizes();
        addBounds(program, bounds, Double.POSITIVE_INFINITY);
        spread = prices.quantile(1 - STRAYS, 1) / prices.quantile(STRAYS, 1) / Math.min(1, bounds.quantile(STRAYS, 1));
    }

    /** For a variable with a cost, the amount that costs 1. The others take after those with which they share rows. */
    private static double[] unitsOfEqualWorth(Program program) {
        double[] column = new double[program.variableCount()];
        Arrays.setAll(column, j -> program.cost[j] == 0 ? 0 : program.variables.weight[j] / Math.abs(program.cost[j]));
        double[] row = new double[program.rowCount()];
        SparseMatrix byRow = program.a.transpose();
        for (int pass = 0; pass < SPREADING_PASSES; pass++) {
            fillIn(row, byRow, column);
            fillIn(column, program.a, row);
        }
        Arrays.setAll(column, j -> column[j] > 0 ? column[j] : 1);
        return column;
    }

    /** Sets each factor that is still 0 so that its largest entry is 1, of those whose other factor is known. */
    private static void fillIn(double[] factors, SparseMatrix terms, double[] others) {
        for (int k = 0; k < factors.length; k++) {
            double largest = 0;
            for (int p = terms.start[k]; p < terms.start[k + 1]; p++) {
                largest = Math.max(
                        largest,
                        Math.abs(terms.value[p]) < NEGLIGIBLE ? 0 : Math.abs(terms.value[p]) * others[terms.index[p]]);
            }
            factors[k] = factors[k] > 0 || largest == 0 ? factors[k] : 1 / largest;
        }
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
        // Such as what is left of a stock after long decay.
        double vanishing = VANISHING * bounds.quantile(0.75, 0);
        sizes.dropBelow(vanishing);
        bounds.dropBelow(vanishing);
        addBounds(program, sizes, FAR * sizes.quantile(0.5, bounds.quantile(0.1, 1)));
        sizes.dropBelow(vanishing);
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

    private Sizes prices(Program program) {
        var prices = new Sizes();
        for (int j = 0; j < column.length; j++) {
            double slope = program.q.get(j, j) * column[j];
            prices.add(Math.max(Math.abs(program.cost[j]), slope) * column[j] / program.variables.weight[j]);
        }
        return prices;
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

        void dropBelow(double size) {
            for (int k = 0; k < Math.min(countByExponent.length, Math.getExponent(size) + EXTREME); k++) {
                count -= countByExponent[k];
                countByExponent[k] = 0;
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
