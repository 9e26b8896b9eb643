package io.walras.sectors.common;

import io.walras.market.model.Agent;
import io.walras.market.model.Expression;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.tables.Column;
import io.walras.tables.Type.Range;
import java.util.function.Predicate;

/** How fast an output may change: −hours × ramp_down × capacity ≤ x − previous x ≤ hours × ramp_up × capacity */
public final class Ramps {
    public static final Column UP = Column.number(
            "ramp_up",
            Range.LIMIT.likelyPercentFrom(15),
            "1/h",
            "The most that output rises in an hour, as a share of capacity.");
    public static final Column DOWN =
            Column.number("ramp_down", Range.LIMIT.likelyPercentFrom(15), "1/h", "The most that it falls, likewise.");

    private static final String RAMPING = "ramping";

    private Ramps() {}

    /** With limited foresight it also stays within reach of the least output, and of what is available, later on. */
    public static void limit(Variable output, Capacity capacity, Parameter least, Parameter availability) {
        InputRow row = capacity.row();
        if (!row.entity().everHas(UP) && !row.entity().everHas(DOWN)) {
            return;
        }
        Agent owner = output.agent();
        Predicate<Period> ranBefore =
                period -> period.parent().filter(output.throughTime()::existsIn).isPresent();
        Expression rise = output.minus(output.previous());
        Parameter up = row.get(UP).times(owner.weight().duration());
        Parameter down = row.get(DOWN).times(owner.weight().duration());
        Parameter mostUp = ofCapacity(up, capacity);
        Parameter mostDown = ofCapacity(down, capacity);
        owner.during(owner.periods().without(capacity.changing()))
                .keeps(RAMPING, rise)
                .atLeast(mostDown.negated())
                .atMost(mostUp)
                .onlyWhere(ranBefore);
        capacity.within(owner.during(capacity.changing()), RAMPING, rise, up).onlyWhere(ranBefore);
        capacity.within(owner.during(capacity.changing()), RAMPING, rise.negated(), down)
                .onlyWhere(ranBefore);
        if (!Building.mayChange(row.entity())) {
            new Lookahead(row, least, Parameter.ONE, mostUp).keep(owner, output);
            new Lookahead(row, capacity.given().times(availability).negated(), Parameter.ONE, mostDown)
                    .keep(owner, output.negated());
        }
    }

    /** Without a limit on either the share or the capacity there is none on their product, even if the other is 0. */
    private static Parameter ofCapacity(Parameter share, Capacity capacity) {
        PeriodSet all = capacity.owner().economy().world().timeline().periods();
        return share.times(capacity.given())
                .during(all.where(share.plus(capacity.given()), Double::isFinite), Parameter.UNLIMITED);
    }
}
