package io.walras.sectors.trade;

import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Willingness to pay = intercept − slope × Q, however a row of {@code demand} states it.
 *
 * @param row over the periods in which it is a curve
 */
public record DemandCurve(InputRow row, Parameter intercept, Parameter slope) {
    public static final Column INTERCEPT = Column.number(
            "intercept", Range.ANY, "money/unit", "With slope: the willingness to pay for the first unit.");
    public static final Column SLOPE = Column.number(
            "slope",
            Range.NOT_NEGATIVE,
            "money/unit²",
            "How much less each further unit is worth. 0 is a world market at a fixed price.");
    public static final Column PRICE = Column.number(
            "price", Range.POSITIVE, "money/unit", "With quantity and elasticity: a point that the line goes through.");
    public static final Column QUANTITY = Column.number(
            "quantity", Range.ANY, "unit", "The quantity at that price; alone, a fixed demand. Electricity is in MW.");
    public static final Column ELASTICITY =
            Column.number("elasticity", Range.ANY, "", "The price elasticity at that point, of either sign.");

    private static final String ISOELASTIC = "constant_elasticity";
    static final Column CURVE = Column.choice(
            "curve",
            "Whether the demand through that point is a straight line, or keeps its elasticity at every price.",
            "linear",
            ISOELASTIC);
    public static final Column INCOME_ELASTICITY = Column.number(
                    "income_elasticity",
                    Range.ANY,
                    "",
                    "For a group of households: the change of the quantity, in percent, when its income rises by 1%.")
            .orElse(0);

    /** Empty for a constant elasticity, and for a fixed demand, which a quantity or an elasticity of 0 is too. */
    public static Optional<DemandCurve> of(World world, InputRow row) {
        if (isIsoelastic(row::text)) {
            return Optional.empty();
        }
        if (isLine(row::has)) {
            return Optional.of(new DemandCurve(row, row.get(INTERCEPT), row.get(SLOPE)));
        }
        if (!isPoint(row::has)) {
            return Optional.empty();
        }
        Parameter price = row.get(PRICE);
        Parameter quantity = Households.quantity(world, row);
        Parameter elasticity = row.get(ELASTICITY);
        Parameter response = elasticity.abs().times(quantity);
        Parameter slope = price.over(response);
        InputRow curved = row.during(row.periods().where(response, size -> size != 0));
        return curved.periods().isEmpty()
                ? Optional.empty()
                : Optional.of(new DemandCurve(curved, price.plus(slope.times(quantity)), slope));
    }

    public PeriodSet periods() {
        return row.periods();
    }

    /** Whether it is stated as the line through a price and a quantity. */
    public boolean isThroughAPoint() {
        return !isLine(row::has);
    }

    /** Reports a row that has none of the three forms. */
    static void check(Values row, Problems problems) {
        if (isIsoelastic(row::text)) {
            Stream.of(PRICE, QUANTITY, ELASTICITY)
                    .filter(column -> !row.has(column))
                    .forEach(
                            column -> problems.error(
                                    row.cell(column),
                                    "This cell is blank. A constant-elasticity demand needs a price, a quantity and an elasticity."));
        } else if (isLine(row::has)) {
            if (row.number(INCOME_ELASTICITY) != 0) {
                problems.warning(
                        row.cell(INCOME_ELASTICITY),
                        "Income scales a quantity, and this demand is given by intercept and slope, so this does nothing. Give price, quantity and elasticity instead.");
            }
            return;
        }
        if (!row.has(QUANTITY)) {
            problems.error(
                    row.cell(row.has(INTERCEPT) ? SLOPE : row.has(SLOPE) ? INTERCEPT : QUANTITY),
                    "This demand is incomplete. Give intercept and slope; or price, quantity and elasticity; or quantity alone.");
            return;
        }
        if (isPoint(row::has) && row.number(QUANTITY) < 0) {
            problems.error(
                    row.cell(QUANTITY),
                    Numbers.format(row.number(QUANTITY))
                            + " is negative. A demand curve goes through a quantity of 0 or more.");
            return;
        }
        if (!isPoint(row::has) && Stream.of(INTERCEPT, SLOPE, PRICE, ELASTICITY).anyMatch(row::has)) {
            problems.warning(
                    row.cell(QUANTITY),
                    "This is a fixed demand, as its other cells make no whole curve. Give intercept and slope, or price and elasticity, to let it respond.");
        }
    }

    private static boolean isLine(Predicate<Column> has) {
        return has.test(INTERCEPT) && has.test(SLOPE);
    }

    static boolean isIsoelastic(Function<Column, String> cells) {
        return cells.apply(CURVE).equals(ISOELASTIC);
    }

    static boolean isPoint(Predicate<Column> has) {
        return has.test(PRICE) && has.test(QUANTITY) && has.test(ELASTICITY);
    }
}
