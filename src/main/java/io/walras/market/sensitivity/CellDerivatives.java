package io.walras.market.sensitivity;

import io.walras.tables.Cell;
import java.util.HashMap;
import java.util.Map;

/** Sums by cell, in which parts that cancel leave exactly 0. */
final class CellDerivatives {
    private static final class Sum {
        double net;
        double gross;
    }

    private final Map<Cell, Sum> sums = new HashMap<>();
    private final double rounding;

    /** @param rounding the share of its parts below which a sum is 0 */
    CellDerivatives(double rounding) {
        this.rounding = rounding;
    }

    void add(Cell cell, double net, double gross) {
        Sum sum = sums.computeIfAbsent(cell, unused -> new Sum());
        sum.net += net;
        sum.gross += gross;
    }

    double get(Cell cell) {
        Sum sum = sums.get(cell);
        return sum == null || (Math.abs(sum.net) <= rounding * sum.gross && Double.isFinite(sum.net)) ? 0 : sum.net;
    }
}
