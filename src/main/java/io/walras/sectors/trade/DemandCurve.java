package io.walras.sectors.trade;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Willingness to pay = intercept − slope × Q, however a row of {@code demand} states it.
 *
 * @param source the cell that sets its level
 */
public record DemandCurve(double intercept, double slope, Cell source) {
    public static final Column INTERCEPT = Column.number(
            "intercept", Range.ANY, "money/unit", "With slope: the willingness to pay for the first unit.");
    public static final Column SLOPE = Column.number(
            "slope",
            Range.NOT_NEGATIVE,
            "money/unit²",
            "How much less each further unit is worth. 0 is a world market at a fixed price.");
    static final Column PRICE = Column.number(
            "price", Range.POSITIVE, "money/unit", "With quantity and elasticity: a point that the line goes through.");
    public static final Column QUANTITY = Column.number(
            "quantity", Range.ANY, "unit", "The quantity at that price; alone, a fixed demand. Electricity is in MW.");
    static final Column ELASTICITY =
            Column.number("elasticity", Range.ANY, "", "The price elasticity at that point, of either sign.");

    /** Empty for a fixed demand, which a quantity or an elasticity of 0 is too. */
    public static Optional<DemandCurve> of(Values row) {
        if (isLine(row)) {
            return Optional.of(new DemandCurve(row.number(INTERCEPT), row.number(SLOPE), row.cell(INTERCEPT)));
        }
        if (!isPoint(row) || row.number(ELASTICITY) * row.number(QUANTITY) == 0) {
            return Optional.empty();
        }
        double slope = row.number(PRICE) / (Math.abs(row.number(ELASTICITY)) * row.number(QUANTITY));
        return Optional.of(new DemandCurve(row.number(PRICE) + slope * row.number(QUANTITY), slope, row.cell(PRICE)));
    }

    /** Whether the row has one of the three forms. */
    static boolean check(Values row, Problems problems) {
        if (isLine(row)) {
            return true;
        }
        if (!row.has(QUANTITY)) {
            problems.error(
                    row.cell(row.has(INTERCEPT) ? SLOPE : row.has(SLOPE) ? INTERCEPT : QUANTITY),
                    "This demand is incomplete. Give intercept and slope; or price, quantity and elasticity; or quantity alone.");
            return false;
        }
        if (isPoint(row) && row.number(QUANTITY) < 0) {
            problems.error(
                    row.cell(QUANTITY),
                    Numbers.format(row.number(QUANTITY))
                            + " is negative. A demand curve goes through a quantity of 0 or more.");
            return false;
        }
        if (!isPoint(row) && Stream.of(INTERCEPT, SLOPE, PRICE, ELASTICITY).anyMatch(row::has)) {
            problems.warning(
                    row.cell(QUANTITY),
                    "This is a fixed demand, as its other cells make no whole curve. Give intercept and slope, or price and elasticity, to let it respond.");
        }
        return true;
    }

    private static boolean isLine(Values row) {
        return row.has(INTERCEPT) && row.has(SLOPE);
    }

    private static boolean isPoint(Values row) {
        return row.has(PRICE) && row.has(QUANTITY) && row.has(ELASTICITY);
    }
}
