package io.walras.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;

/**
 * A random program built around a known solution, and as awkward as market programs are: degenerate, with redundant
 * rows, free and fixed variables, bounds that are far away, and units that differ from one row or column to the next.
 */
public final class Planted {
    public final Program.Builder builder = new Program.Builder();
    final double[] x;

    private final Random random;
    private final double[] unit;
    private final double[] gradient;
    private final double[][] rows;
    private final double[] rowValue;
    private final double[] dual;

    /** The units of rows and variables span the given number of decades each way. */
    public Planted(long seed, int size, double decades) {
        random = new Random(seed);
        int n = 2 + random.nextInt(size);
        int m = 1 + random.nextInt(n);
        x = new double[n];
        unit = new double[n];
        gradient = new double[n];
        rows = new double[m][n];
        rowValue = new double[m];
        dual = new double[m];
        for (int j = 0; j < n; j++) {
            x[j] = random.nextInt(3) == 0 ? 0 : random.nextInt(40) / 4.0;
            unit[j] = unit(decades);
        }
        for (int i = 0; i < m; i++) {
            drawRow(i);
        }
        double[][] squares = drawSquares(random.nextBoolean() ? 0 : random.nextInt(n));
        for (int j = 0; j < n; j++) {
            double reducedCost = multiplier();
            double[] bounds = boundsAround(x[j], reducedCost);
            builder.variable(bounds[0] * unit[j], bounds[1] * unit[j], (gradient[j] + reducedCost) / unit[j], -1, 1);
        }
        for (int i = 0; i < m; i++) {
            addRow(i, unit(decades));
        }
        for (double[] square : squares) {
            addSquare(square);
        }
        for (int j = 0; j < n; j++) {
            x[j] *= unit[j];
        }
    }

    double optimum() {
        return builder.build().objective(x);
    }

    /** Adds a row that asks for a lower linearised objective than the solution has, which nothing can meet. */
    Program infeasible() {
        Program program = builder.build();
        double[] gradientAtX = new double[x.length];
        double value = 0;
        double size = 1;
        for (int j = 0; j < x.length; j++) {
            gradientAtX[j] = program.cost[j] + program.q.dot(j, x);
            gradientAtX[j] = Math.abs(gradientAtX[j] * unit[j]) < 1e-9 ? 0 : gradientAtX[j];
            value += gradientAtX[j] * x[j];
            size += Math.abs(gradientAtX[j] * x[j]);
        }
        int row = builder.row(NEGATIVE_INFINITY, value - size * Math.pow(10, -random.nextInt(4)), -1, 1);
        for (int j = 0; j < x.length; j++) {
            builder.coefficient(row, j, gradientAtX[j]);
        }
        return builder.build();
    }

    /** Adds two variables that undo each other in some rows, and together make a profit. */
    Program unbounded() {
        int buy = builder.variable(0, POSITIVE_INFINITY, 1, -1, 1);
        int sell = builder.variable(0, POSITIVE_INFINITY, -1 - Math.pow(10, -random.nextInt(4)), -1, 1);
        for (int k = 0; k < 3; k++) {
            int row = random.nextInt(rows.length);
            builder.coefficient(row, buy, 1);
            builder.coefficient(row, sell, -1);
        }
        return builder.build();
    }

    private double unit(double decades) {
        return Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }

    private double multiplier() {
        return random.nextBoolean() ? 0 : random.nextInt(21) - 5;
    }

    private void drawRow(int i) {
        boolean redundant = i > 1 && random.nextInt(10) == 0;
        for (int k = random.nextInt(5); k >= 0 && !redundant; k--) {
            rows[i][random.nextInt(x.length)] = (random.nextInt(17) - 8) / 4.0;
        }
        dual[i] = multiplier();
        for (int j = 0; j < x.length; j++) {
            rows[i][j] = redundant ? rows[i - 1][j] + rows[i - 2][j] : rows[i][j];
            rowValue[i] += rows[i][j] * x[j];
            gradient[j] += rows[i][j] * dual[i];
        }
    }

    /** Each is {i, j, t}, for the term ½(xᵢ + t xⱼ)². */
    private double[][] drawSquares(int count) {
        double[][] squares = new double[count][];
        for (int k = 0; k < count; k++) {
            int i = random.nextInt(x.length);
            int j = random.nextInt(x.length);
            double t = i == j ? 0 : random.nextInt(3) - 1;
            squares[k] = new double[] {i, j, t};
            gradient[i] -= x[i] + t * x[j];
            gradient[j] -= t * (x[i] + t * x[j]);
        }
        return squares;
    }

    private void addSquare(double[] square) {
        int i = (int) square[0];
        int j = (int) square[1];
        double t = square[2];
        builder.quadratic(i, i, 0.5 / (unit[i] * unit[i]));
        builder.quadratic(i, j, t / (unit[i] * unit[j]));
        builder.quadratic(j, j, 0.5 * t * t / (unit[j] * unit[j]));
    }

    private void addRow(int i, double rowUnit) {
        double[] bounds = boundsAround(rowValue[i], dual[i]);
        int row = builder.row(bounds[0] * rowUnit, bounds[1] * rowUnit, -1, 1);
        for (int j = 0; j < x.length; j++) {
            if (rows[i][j] != 0) {
                builder.coefficient(row, j, rows[i][j] * rowUnit / unit[j]);
            }
        }
    }

    private double[] boundsAround(double value, double multiplier) {
        double[] below = {value, value - 1, value - 7, value - 1e8, NEGATIVE_INFINITY, NEGATIVE_INFINITY};
        double[] above = {value, value + 1, value + 7, value + 1e8, POSITIVE_INFINITY, POSITIVE_INFINITY};
        return new double[] {
            below[multiplier > 0 ? 0 : random.nextInt(below.length)],
            above[multiplier < 0 ? 0 : random.nextInt(above.length)]
        };
    }
}
