package io.walras.solver.sparse;

import io.walras.solver.Workers;
import java.util.Arrays;

/**
 * The dense lower triangle in which one supernode is eliminated. Each column is an array of its own, indexed by row:
 * loops that use one index for all their arrays are the ones that the JIT turns into vector instructions.
 */
final class Front {
    /** A pivot below this share of the terms that made it is rounding noise. */
    private static final double NOISE = 1e-15;

    private static final double REPLACE = 1e-13;

    private static final int PANEL = 32;
    /** With this many columns left to update, other threads are worth calling. */
    private static final int SHARED = 256;

    final double[][] columns;
    /** For each diagonal entry, the sum of the sizes of its terms. */
    final double[] magnitude;

    boolean replacedPivot;
    private int size;

    Front(int capacity) {
        columns = new double[capacity][capacity];
        magnitude = new double[capacity];
    }

    /** Starts a new front. All entries are 0, because whatever is taken out is cleared. */
    void open(int newSize) {
        size = newSize;
    }

    /** Adds a triangle that {@link #takeRemainder} packed, whose row i is row {@code place[from + i]} here. */
    void add(double[] packed, int offset, int[] place, int from, int to) {
        int next = offset;
        for (int j = from; j < to; j++) {
            double[] column = columns[place[j]];
            magnitude[place[j]] += packed[next++];
            int shift = next - j;
            for (int i = j; i < to; i++) {
                column[place[i]] += packed[shift + i];
            }
            next += to - j;
        }
    }

    /** Eliminates the first columns. Each is left as L × pivot; {@code inverse} gets 1 ÷ pivot, with the given sign. */
    void eliminate(int width, double[] sign, double[] inverse, int offset, Workers workers) {
        for (int panel = 0; panel < width; panel += PANEL) {
            int end = Math.min(width, panel + PANEL);
            for (int j = panel; j < end; j++) {
                update(j, panel, j, inverse, offset);
                double pivot = sign[offset + j] * columns[j][j];
                if (!(pivot > NOISE * magnitude[j])) {
                    pivot = Math.max(-pivot, REPLACE * magnitude[j]);
                    replacedPivot = true;
                }
                inverse[offset + j] = sign[offset + j] / pivot;
            }
            int first = panel;
            if (size - end < SHARED) {
                updateAll(end, size, first, end, inverse, offset);
            } else {
                workers.each(
                        (size - end + PANEL - 1) / PANEL,
                        k -> updateAll(
                                end + k * PANEL, Math.min(size, end + (k + 1) * PANEL), first, end, inverse, offset));
            }
        }
    }

    private void updateAll(int firstTarget, int endTarget, int from, int to, double[] inverse, int offset) {
        for (int j = firstTarget; j < endTarget; j++) {
            update(j, from, to, inverse, offset);
        }
    }

    /** Subtracts from column j what the eliminated columns {@code from} to before {@code to} put there. */
    private void update(int j, int from, int to, double[] inverse, int offset) {
        double[] target = columns[j];
        double added = 0;
        int k = from;
        for (; k + 4 <= to; k += 4) {
            double[] a = columns[k];
            double[] b = columns[k + 1];
            double[] c = columns[k + 2];
            double[] d = columns[k + 3];
            double fa = a[j] * inverse[offset + k];
            double fb = b[j] * inverse[offset + k + 1];
            double fc = c[j] * inverse[offset + k + 2];
            double fd = d[j] * inverse[offset + k + 3];
            double terms = Math.abs(fa * a[j]) + Math.abs(fb * b[j]) + Math.abs(fc * c[j]) + Math.abs(fd * d[j]);
            if (terms != 0) {
                added += terms;
                for (int i = j; i < size; i++) {
                    target[i] -= (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
                }
            }
        }
        for (; k < to; k++) {
            double[] a = columns[k];
            double fa = a[j] * inverse[offset + k];
            if (fa != 0) {
                added += Math.abs(fa * a[j]);
                for (int i = j; i < size; i++) {
                    target[i] -= fa * a[i];
                }
            }
        }
        magnitude[j] += added;
    }

    /** Moves the eliminated columns of L, without their unit diagonal, into {@code factor}. */
    void takeFactor(int width, double[] inverse, int firstColumn, double[] factor, int offset) {
        int next = offset;
        for (int j = 0; j < width; j++) {
            double[] column = columns[j];
            double scale = inverse[firstColumn + j];
            int shift = next - j - 1;
            for (int i = j + 1; i < size; i++) {
                factor[shift + i] = column[i] * scale;
                column[i] = 0;
            }
            next += size - j - 1;
            column[j] = 0;
            magnitude[j] = 0;
        }
    }

    /** Moves the other columns, each after its magnitude, into {@code packed}. */
    void takeRemainder(int width, double[] packed, int offset) {
        int next = offset;
        for (int j = width; j < size; j++) {
            packed[next++] = magnitude[j];
            magnitude[j] = 0;
            System.arraycopy(columns[j], j, packed, next, size - j);
            Arrays.fill(columns[j], j, size, 0);
            next += size - j;
        }
    }

    static long packedSize(long height) {
        return height * (height + 3) / 2;
    }
}
