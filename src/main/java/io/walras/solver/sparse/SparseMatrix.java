package io.walras.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A matrix in compressed columns: column j holds the entries from {@code start[j]} to before {@code start[j + 1]}. */
public final class SparseMatrix {
    public final int rows;
    public final int columns;
    public final int[] start;
    public final int[] index;
    public final double[] value;

    public SparseMatrix(int rows, int[] start, int[] index, double[] value) {
        this.rows = rows;
        this.columns = start.length - 1;
        this.start = start;
        this.index = index;
        this.value = value;
    }

    /** The square matrix with these numbers on its diagonal. */
    public static SparseMatrix diagonal(double[] values) {
        int[] start = IntStream.rangeClosed(0, values.length).toArray();
        return new SparseMatrix(values.length, start, start, values).withoutZeros();
    }

    /** This matrix itself, unless it stores a 0. */
    public SparseMatrix withoutZeros() {
        int count = 0;
        for (int p = 0; p < entries(); p++) {
            count += value[p] == 0 ? 0 : 1;
        }
        if (count == entries()) {
            return this;
        }
        var kept = new SparseMatrix(rows, new int[columns + 1], new int[count], new double[count]);
        int next = 0;
        for (int j = 0; j < columns; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                if (value[p] != 0) {
                    kept.index[next] = index[p];
                    kept.value[next++] = value[p];
                }
            }
            kept.start[j + 1] = next;
        }
        return kept;
    }

    public int entries() {
        return start[columns];
    }

    public int length(int column) {
        return start[column + 1] - start[column];
    }

    /** The product of one column and a vector. */
    public double dot(int column, double[] vector) {
        double sum = 0;
        for (int p = start[column], end = start[column + 1]; p < end; p++) {
            sum += value[p] * vector[index[p]];
        }
        return sum;
    }

    /** The sum of the sizes of the terms of {@link #dot}. */
    public double absoluteDot(int column, double[] vector) {
        double sum = 0;
        for (int p = start[column], end = start[column + 1]; p < end; p++) {
            sum += Math.abs(value[p] * vector[index[p]]);
        }
        return sum;
    }

    public double get(int row, int column) {
        for (int p = start[column]; p < start[column + 1]; p++) {
            if (index[p] == row) {
                return value[p];
            }
        }
        return 0;
    }

    /** The transpose, whose columns are sorted by row. */
    public SparseMatrix transpose() {
        int[] newStart = new int[rows + 1];
        for (int p = 0; p < entries(); p++) {
            newStart[index[p] + 1]++;
        }
        for (int i = 0; i < rows; i++) {
            newStart[i + 1] += newStart[i];
        }
        int[] next = Arrays.copyOf(newStart, rows);
        int[] newIndex = new int[entries()];
        double[] newValue = new double[entries()];
        for (int j = 0; j < columns; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                int to = next[index[p]]++;
                newIndex[to] = j;
                newValue[to] = value[p];
            }
        }
        return new SparseMatrix(columns, newStart, newIndex, newValue);
    }

    public boolean hasPatternOf(SparseMatrix other) {
        return rows == other.rows
                && Arrays.equals(start, other.start)
                && Arrays.equals(index, 0, entries(), other.index, 0, entries());
    }

    /** Collects entries in any order. */
    public static final class Builder {
        private int[] row = new int[16];
        private int[] column = new int[16];
        private double[] value = new double[16];
        private int size;

        public void add(int i, int j, double entry) {
            if (size == row.length) {
                row = Arrays.copyOf(row, 2 * size);
                column = Arrays.copyOf(column, 2 * size);
                value = Arrays.copyOf(value, 2 * size);
            }
            row[size] = i;
            column[size] = j;
            value[size++] = entry;
        }

        /** Adds up duplicates and drops zeros. A column keeps its entries in the order in which they came. */
        public SparseMatrix build(int rows, int columns) {
            int[] start = new int[columns + 1];
            for (int k = 0; k < size; k++) {
                start[column[k] + 1]++;
            }
            for (int j = 0; j < columns; j++) {
                start[j + 1] += start[j];
            }
            int[] next = Arrays.copyOf(start, columns);
            int[] index = new int[size];
            double[] entries = new double[size];
            for (int k = 0; k < size; k++) {
                int to = next[column[k]]++;
                index[to] = row[k];
                entries[to] = value[k];
            }
            return merged(rows, start, index, entries);
        }

        private static SparseMatrix merged(int rows, int[] start, int[] index, double[] entries) {
            double[] sum = new double[rows];
            int kept = 0;
            for (int j = 0; j + 1 < start.length; j++) {
                int from = start[j];
                start[j] = kept;
                for (int p = from; p < start[j + 1]; p++) {
                    sum[index[p]] += entries[p];
                }
                for (int p = from; p < start[j + 1]; p++) {
                    int i = index[p];
                    if (sum[i] != 0) {
                        index[kept] = i;
                        entries[kept++] = sum[i];
                        sum[i] = 0;
                    }
                }
            }
            start[start.length - 1] = kept;
            return new SparseMatrix(rows, start, index, entries);
        }
    }
}
