package io.walras.solver.ipm;

import io.walras.solver.Solver;
import io.walras.solver.sparse.SparseMatrix;
import java.util.BitSet;

/**
 * Makes 0 of the values and duals that differ from it only by rounding. Where all the terms of a condition should be 0,
 * as all prices are when wind is to spare, noise would be its whole size and so break it outright.
 *
 * <p>Every tiny number is dropped. Then each row or reduced cost that is the worse for it gets its own back.
 */
final class ExactZeros {
    /** In typical quantities or prices. */
    private static final double TINY = 1e-9;

    final double[] x;
    final double[] y;
    private final StandardForm form;
    private final double[] foundX;
    private final double[] foundY;
    /** The rows, and after them the reduced costs, that have changed since they were last looked at. */
    private final BitSet changed = new BitSet();

    ExactZeros(StandardForm form, double[] foundX, double[] foundY) {
        this.form = form;
        this.foundX = foundX;
        this.foundY = foundY;
        x = foundX.clone();
        y = foundY.clone();
        for (int j = 0; j < form.n; j++) {
            if (Math.abs(x[j]) < TINY) {
                setValue(j, form.variables.clamp(j, 0));
            }
        }
        for (int i = 0; i < form.m; i++) {
            if (Math.abs(y[i]) < TINY * form.rowWeight[i]) {
                setDual(i, 0);
            }
        }
        while (!changed.isEmpty()) {
            for (int k = changed.nextSetBit(0); k >= 0; k = changed.nextSetBit(k + 1)) {
                changed.clear(k);
                if (k < form.m) {
                    mendRow(k);
                } else {
                    mendColumn(k - form.m);
                }
            }
        }
    }

    private void mendRow(int i) {
        SparseMatrix byRow = form.byRow;
        double error = Math.abs(form.b[i] - byRow.dot(i, x));
        if (isWorse(error, byRow.absoluteDot(i, x), Math.abs(form.b[i] - byRow.dot(i, foundX)))) {
            giveValuesBack(byRow, i);
        }
    }

    private void mendColumn(int j) {
        if (isWorse(form.dualError(j, x, y), form.columnSize(j, x, y), form.dualError(j, foundX, foundY))) {
            setValue(j, foundX[j]);
            giveValuesBack(form.coupling, j);
            for (int p = form.a.start[j]; p < form.a.start[j + 1]; p++) {
                setDual(form.a.index[p], foundY[form.a.index[p]]);
            }
        }
    }

    private static boolean isWorse(double error, double size, double errorBefore) {
        return error > Solver.FULL_ACCURACY * size && error > 2 * errorBefore;
    }

    private void giveValuesBack(SparseMatrix terms, int column) {
        for (int p = terms.start[column]; p < terms.start[column + 1]; p++) {
            setValue(terms.index[p], foundX[terms.index[p]]);
        }
    }

    private void setValue(int j, double value) {
        if (x[j] != value) {
            x[j] = value;
            changed.set(form.m + j);
            mark(form.a, j, 0);
            mark(form.coupling, j, form.m);
        }
    }

    private void setDual(int i, double dual) {
        if (y[i] != dual) {
            y[i] = dual;
            mark(form.byRow, i, form.m);
        }
    }

    private void mark(SparseMatrix terms, int column, int offset) {
        for (int p = terms.start[column]; p < terms.start[column + 1]; p++) {
            changed.set(offset + terms.index[p]);
        }
    }
}
