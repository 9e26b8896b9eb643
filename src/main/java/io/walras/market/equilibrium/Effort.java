package io.walras.market.equilibrium;

import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.Rows;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Period;

/**
 * What decides between answers that are equally good: make as little as will do, move it as little, draw on stocks last,
 * and spill only what cannot be kept. Everything counts for less the later it is, so nothing is done early.
 */
final class Effort {
    private static final double DRAWING_ON_A_STOCK = 3;
    private static final double MAKING = 2;
    private static final double MOVING = 1;
    /** Less than moving, or a surplus would be burnt in a loop that loses some of it. */
    private static final double SPILLING = 0.5;

    private static final double STORING = 0.1;

    private final Equilibrium point;
    private final Columns columns;
    private final Rows rows;
    private final Matrix matrix;
    private final int periodCount;

    Effort(Equilibrium point) {
        this.point = point;
        columns = point.model().columns();
        rows = point.model().rows();
        matrix = point.model().matrix();
        periodCount = point.model().economy().world().timeline().periods().size();
    }

    /** For each unit of a column, of either sign. Stocks, and what only adds up other columns, take none. */
    double ofSize(int column) {
        if (columns.is(column, Variable.Trait.STOCK) || columns.is(column, Variable.Trait.POOL)) {
            return 0;
        }
        double effort = 0;
        boolean draws = false;
        for (int entry : matrix.column(column)) {
            if (matrix.isTrade(entry)) {
                effort = Math.max(
                        effort,
                        matrix.is(entry, Use.STORAGE) ? STORING : matrix.is(entry, Use.TRANSPORT) ? MOVING : MAKING);
            } else {
                draws |= rows.isPriced(matrix.rowOf(entry)) && matrix.coefficient(entry) < 0;
            }
        }
        if (effort == 0 && columns.lower(column) >= 0) {
            effort = MAKING;
        }
        return (draws ? DRAWING_ON_A_STOCK : effort) * volume(column) * earliness(columns.period(column));
    }

    /** For what one more unit of a column adds to spills, or saves from them by storing it. */
    double ofSpills(int column) {
        double effort = 0;
        for (int entry : matrix.column(column)) {
            int row = matrix.rowOf(entry);
            boolean spills = !rows.isEquation(row) && !point.hasDual(row);
            if (spills && (rows.constraint(row).isStockBalance() || matrix.is(entry, Use.STORAGE))) {
                effort += SPILLING * matrix.coefficient(entry) * volumeOfRow(row) * earliness(rows.period(row));
            }
        }
        return effort;
    }

    /** The most that a unit of the column trades in any market, weighted. */
    private double volume(int column) {
        double volume = 0;
        for (int entry : matrix.column(column)) {
            if (matrix.isTrade(entry)) {
                volume = Math.max(volume, Math.abs(matrix.coefficient(entry)) * rows.weight(matrix.rowOf(entry)));
            }
        }
        return volume > 0 ? volume : columns.weight(column);
    }

    /** A stock has a unit of its own, which counts as the least that it is traded for. */
    private double volumeOfRow(int row) {
        double least = Double.POSITIVE_INFINITY;
        if (!rows.isMarket(row)) {
            for (int entry : matrix.row(row)) {
                int column = matrix.columnOf(entry);
                if (!columns.isFixed(column) && !columns.is(column, Variable.Trait.STOCK)) {
                    least = Math.min(least, volume(column) / Math.abs(matrix.coefficient(entry)));
                }
            }
        }
        return Double.isFinite(least) ? least : rows.weight(row);
    }

    /** From 2 down towards 1, whatever the discount rate. */
    private double earliness(Period period) {
        return (2 - (double) period.position() / periodCount) / period.discount();
    }
}
