package io.walras.sectors.trade;

import io.walras.market.model.Agent;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.tables.Column;
import io.walras.tables.Type.Range;

/** A marginal cost of cost + cost_slope × x^cost_power. */
final class SupplyCurve {
    static final Column COST = Column.number("cost", Range.ANY, "money/unit", "The cost of the first unit.")
            .orElse(0);
    static final Column SLOPE = Column.number(
                    "cost_slope", Range.NOT_NEGATIVE, "money/unit²", "How much more each further unit costs.")
            .orElse(0);
    static final Column POWER = Column.number(
                    "cost_power",
                    Range.POSITIVE,
                    "",
                    "Bends the curve: the marginal cost is cost + cost_slope × x to this power.")
            .orElse(1);

    private static final String LABEL = "supply cost";

    private SupplyCurve() {}

    /** Where the curve is bent, the supplier pays its height at a believed quantity, and a scaffold adds the tangent there. */
    static void bear(Variable supply, InputRow row) {
        Agent supplier = supply.agent();
        Parameter slope = row.get(SLOPE);
        Parameter power = row.get(POWER);
        PeriodSet bent = row.where(POWER, size -> size != 1);
        Parameter straight = Parameter.ZERO.during(bent, Parameter.ONE);
        supplier.bears(LABEL, supply, row.get(COST)).withSlope(slope.times(bent.isEmpty() ? Parameter.ONE : straight));
        if (!row.entity().everHas(POWER)) {
            return;
        }
        // At this quantity the cost has risen by a tenth.
        Parameter typical = row.get(COST)
                .abs()
                .max(Parameter.ONE)
                .over(slope.times(10))
                .toThe(Parameter.ONE.over(power))
                .where(Double::isFinite, Parameter.ZERO);
        PeriodSet rising = bent.where(slope, size -> size > 0);
        Parameter believed = supplier.economy()
                .believes(rising, typical, "a cost_power far from 1")
                .comesTrueAs(answer -> supply.in(answer).max(Parameter.ZERO))
                .dampedBy((proposed, held, truth) -> Math.max(0, proposed));

        // The fixed part makes what it pays the integral of the curve.
        Parameter height = believed.toThe(power);
        Parameter above = height.times(power.over(power.plus(Parameter.ONE)))
                .minus(straight.times(believed).times(0.5));
        supplier.bears(LABEL, supply, slope.times(height.minus(straight.times(believed))))
                .withFixed(slope.times(believed).times(above).negated());

        Parameter tangent =
                slope.times(power).times(believed.max(typical.times(1e-6)).toThe(power.minus(Parameter.ONE)));
        supplier.during(rising)
                .pays(
                        Term.Kind.PERCEIVED,
                        LABEL,
                        supply,
                        tangent.times(believed).negated())
                .withSlope(tangent)
                .asScaffold();
    }
}
