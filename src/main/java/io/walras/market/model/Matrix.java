package io.walras.market.model;

import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The coefficients of a model. An entry is a column's part in a row; entries are numbered row by row. */
public final class Matrix {
    private final int[] rowStart;
    private final int[] rowOf;
    private final int[] columnOf;
    private final double[] coefficients;
    /** Null in a limit. */
    private final @Nullable Trade[] trades;

    private final Buckets byColumn;

    private Matrix(Builder built, int columns) {
        rowStart = built.rowStart;
        columnOf = Arrays.copyOf(built.columnOf, built.size);
        coefficients = Arrays.copyOf(built.coefficients, built.size);
        trades = Arrays.copyOf(built.trades, built.size);
        rowOf = new int[built.size];
        for (int row = 0; row + 1 < rowStart.length; row++) {
            Arrays.fill(rowOf, rowStart[row], rowStart[row + 1], row);
        }
        byColumn = new Buckets(columns, built.size, entry -> columnOf[entry]);
    }

    /** The number of entries. */
    public int size() {
        return rowOf.length;
    }

    /** A row's entries. */
    public int[] row(int row) {
        int[] entries = new int[rowStart[row + 1] - rowStart[row]];
        for (int k = 0; k < entries.length; k++) {
            entries[k] = rowStart[row] + k;
        }
        return entries;
    }

    /** A column's entries. */
    public int[] column(int column) {
        return byColumn.get(column);
    }

    public int lengthOfColumn(int column) {
        return byColumn.size(column);
    }

    public int rowOf(int entry) {
        return rowOf[entry];
    }

    public int columnOf(int entry) {
        return columnOf[entry];
    }

    /** In a market, what is sold for each unit of the column; negative when it buys. */
    public double coefficient(int entry) {
        return coefficients[entry];
    }

    public boolean isTrade(int entry) {
        return trades[entry] != null;
    }

    /** Only for an entry in a market. */
    public Trade trade(int entry) {
        return Objects.requireNonNull(trades[entry]);
    }

    public boolean is(int entry, Use use) {
        Trade trade = trades[entry];
        return trade != null && trade.use() == use;
    }

    SparseMatrix compressed() {
        int[] rows = new int[size()];
        double[] values = new double[size()];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = rowOf[byColumn.items[k]];
            values[k] = coefficients[byColumn.items[k]];
        }
        return new SparseMatrix(rowStart.length - 1, byColumn.start, rows, values);
    }

    /** Takes the rows in turn. A column has one entry in a row: a second adds to the first. */
    static final class Builder implements Expression.Summands {
        private final int[] rowStart;
        private int[] columnOf;
        private double[] coefficients;
        private @Nullable Trade[] trades;
        /** For each column, the entry after its latest. */
        private int[] afterLatest;

        private @Nullable Trade trade;
        private int row;
        private int size;
        private final boolean withZeros;

        Builder(int rows, int columns, boolean withZeros) {
            this.withZeros = withZeros;
            int likely = 16 + 2 * columns + rows;
            rowStart = new int[rows + 1];
            columnOf = new int[likely];
            coefficients = new double[likely];
            trades = new Trade[likely];
            afterLatest = new int[columns];
        }

        /** The summands that follow are of this trade, or with null of a limit. */
        Builder forTrade(@Nullable Trade next) {
            trade = next;
            return this;
        }

        /** A trade of 0 stays, so that its agent has its place in the market and in the accounts. */
        @Override
        public void add(int column, double coefficient) {
            if (column >= afterLatest.length) {
                afterLatest = Arrays.copyOf(afterLatest, column + 1 + column / 8);
            }
            if (afterLatest[column] > rowStart[row]) {
                coefficients[afterLatest[column] - 1] += coefficient;
            } else if (coefficient != 0 || trade != null || withZeros) {
                if (size == columnOf.length) {
                    columnOf = Arrays.copyOf(columnOf, size + size / 2);
                    coefficients = Arrays.copyOf(coefficients, columnOf.length);
                    trades = Arrays.copyOf(trades, columnOf.length);
                }
                columnOf[size] = column;
                coefficients[size] = coefficient;
                trades[size] = trade;
                afterLatest[column] = ++size;
            }
        }

        void endRow() {
            rowStart[++row] = size;
        }

        Matrix build(int columns) {
            return new Matrix(this, columns);
        }
    }
}
