package io.walras.market.equilibrium;

import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.Rows;
import io.walras.market.model.Variable;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Finds the markets whose price means something: those with trade, and those where indifferent buyers and sellers pin
 * it to such a price from both sides, as a link with room does for a node that has nothing else.
 */
final class Determinacy {
    private final Equilibrium point;
    private final Rows rows;
    private final Columns columns;
    private final Matrix matrix;
    private final BitSet determined = new BitSet();

    Determinacy(Equilibrium point) {
        this.point = point;
        rows = point.model().rows();
        columns = point.model().columns();
        matrix = point.model().matrix();
    }

    BitSet find() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.isMarket(row) || point.isActive(row)) {
                determined.set(row);
            } else {
                open.add(row);
            }
        }
        while (!open.isEmpty()) {
            int market = open.remove();
            if (!determined.get(market) && isPinned(market)) {
                determined.set(market);
                for (int entry : matrix.row(market)) {
                    IntStream.of(matrix.column(matrix.columnOf(entry)))
                            .map(matrix::rowOf)
                            .filter(neighbour -> !determined.get(neighbour))
                            .forEach(open::add);
                }
            }
        }
        return determined;
    }

    private boolean isPinned(int market) {
        boolean capped = false;
        boolean floored = !rows.isEquation(market) && point.dual(market) == 0;
        for (int entry : matrix.row(market)) {
            int column = matrix.columnOf(entry);
            double sold = matrix.coefficient(entry);
            if (sold != 0
                    && !columns.is(column, Variable.Trait.SCAFFOLD)
                    && point.isTight(column)
                    && othersAreDetermined(column, market)) {
                boolean canRise = point.value(column) < columns.upper(column);
                boolean canFall = point.value(column) > columns.lower(column);
                capped |= sold > 0 ? canRise : canFall;
                floored |= sold > 0 ? canFall : canRise;
            }
        }
        return capped && floored;
    }

    private boolean othersAreDetermined(int column, int market) {
        return IntStream.of(matrix.column(column))
                .map(matrix::rowOf)
                .allMatch(row -> row == market || determined.get(row));
    }
}
