package io.walras.market.equilibrium;

import io.walras.market.model.Columns;
import io.walras.market.model.Rows;
import io.walras.market.model.Variable;
import java.util.Arrays;

/** Which bounds hold at a point: the side on which each column rests and each row binds, if any. */
public final class ActiveSet {
    public enum Side {
        FLOOR,
        NEITHER,
        CEILING
    }

    private final Side[] columns;
    private final Side[] rows;

    /** A bound that is just met holds, whether or not it has a price. */
    public ActiveSet(Equilibrium point) {
        columns = new Side[point.x.length];
        rows = new Side[point.y.length];
        Arrays.setAll(columns, column -> sideOfColumn(point, column));
        Arrays.setAll(rows, row -> sideOfRow(point, row));
    }

    private static Side sideOfColumn(Equilibrium point, int column) {
        Columns all = point.model().columns();
        double loss = point.residuals.relativeLoss(column);
        if (isPinned(all, column)) {
            return loss > 0 ? Side.FLOOR : Side.CEILING;
        }
        double push = Math.abs(loss) > Equilibrium.TELLING ? loss : 0;
        if (point.residuals.columnAbove(column, all.lower(column)) <= Math.max(0, push)) {
            return Side.FLOOR;
        }
        return point.residuals.columnAbove(column, all.upper(column)) >= Math.min(0, push)
                ? Side.CEILING
                : Side.NEITHER;
    }

    private static Side sideOfRow(Equilibrium point, int row) {
        Rows all = point.model().rows();
        if (all.isEquation(row) || (point.hasDual(row) && Double.isFinite(point.slack(row, point.dual(row) > 0)))) {
            return point.dual(row) > 0 ? Side.FLOOR : Side.CEILING;
        }
        return point.slack(row, true) < Equilibrium.NOISE
                ? Side.FLOOR
                : point.slack(row, false) < Equilibrium.NOISE ? Side.CEILING : Side.NEITHER;
    }

    private static boolean isPinned(Columns all, int column) {
        return all.isFixed(column) || all.is(column, Variable.Trait.SCAFFOLD);
    }

    public Side ofColumn(int column) {
        return columns[column];
    }

    public Side ofRow(int row) {
        return rows[row];
    }

    /** Takes in the bounds that a point has crossed, and drops those that pull the wrong way. Gives how many there were. */
    int revise(Equilibrium point) {
        Columns all = point.model().columns();
        int changes = 0;
        for (int column = 0; column < columns.length; column++) {
            if (!isPinned(all, column)) {
                changes += revise(
                        columns,
                        column,
                        point.residuals.columnAbove(column, all.lower(column)),
                        -point.residuals.columnAbove(column, all.upper(column)),
                        point.residuals.relativeLoss(column));
            }
        }
        for (int row = 0; row < rows.length; row++) {
            if (!point.model().rows().isEquation(row)) {
                changes += revise(
                        rows, row, point.slack(row, true), point.slack(row, false), point.residuals.relativeDual(row));
            }
        }
        return changes;
    }

    /** The multiplier should be positive on a floor, and negative on a ceiling. */
    private static int revise(Side[] sides, int index, double overFloor, double underCeiling, double multiplier) {
        Side before = sides[index];
        sides[index] = switch (before) {
            case NEITHER ->
                overFloor < -Equilibrium.NOISE ? Side.FLOOR : underCeiling < -Equilibrium.NOISE ? Side.CEILING : before;
            case FLOOR -> multiplier < -Equilibrium.NOISE ? Side.NEITHER : before;
            case CEILING -> multiplier > Equilibrium.NOISE ? Side.NEITHER : before;
        };
        return sides[index] == before ? 0 : 1;
    }

    /** The point with each column on its bound, no scaffolds, and no price on a row that does not bind. */
    Equilibrium impose(Equilibrium point) {
        Columns all = point.model().columns();
        double[] x = new double[columns.length];
        double[] y = new double[rows.length];
        Arrays.setAll(x, column -> switch (columns[column]) {
            case NEITHER -> point.x[column];
            case FLOOR -> all.is(column, Variable.Trait.SCAFFOLD) ? 0 : all.lower(column);
            case CEILING -> all.is(column, Variable.Trait.SCAFFOLD) ? 0 : all.upper(column);
        });
        Arrays.setAll(y, row -> rows[row] == Side.NEITHER ? 0 : point.y[row]);
        return Arrays.equals(x, point.x) && Arrays.equals(y, point.y) ? point : new Equilibrium(point.model(), x, y);
    }
}
