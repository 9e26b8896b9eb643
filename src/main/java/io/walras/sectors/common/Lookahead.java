package io.walras.sectors.common;

import io.walras.market.model.Agent;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * With limited foresight an agent does not see later prices, but it knows its own later limits. For a quantity with x ≥
 * floor and x ≤ kept × previous x + gain, this works back from the true end to what a plan must hand on. A ceiling is a
 * floor on −x.
 */
public record Lookahead(InputRow row, Parameter floor, Parameter kept, Parameter gain) {
    /** Keeps the quantity itself high enough where the view ends. */
    public void keep(Agent agent, Expression quantity) {
        handOn(
                agent,
                next -> quantity.times(kept.takenFrom(last -> next)),
                next -> kept.at(next) * floor.at(next.parent().orElseThrow()));
    }

    /**
     * Keeps what is handed on high enough, where that is more than the quantity itself.
     *
     * @param handedOn what the last period in view hands on to a period after it
     * @param assured the least that that can be anyway
     */
    public void handOn(Agent agent, Function<Period, Expression> handedOn, ToDoubleFunction<Period> assured) {
        Economy economy = agent.economy();
        PeriodSet lasts = economy.leaves()
                .and(agent.periods())
                .where(leaf -> !leaf.children().isEmpty());
        double[] wants = lasts.isEmpty() ? new double[0] : wants(economy);
        for (Period last : lasts) {
            for (Period next : last.children()) {
                if (wants[next.position()] > assured.applyAsDouble(next)) {
                    economy.takesPrecaution(agent.during(PeriodSet.of(last))
                            .keeps("provision for later limits", handedOn.apply(next))
                            .atLeast(Parameter.of(wants[next.position()]))
                            .ruledBy(floor.takenFrom(period -> next)));
                }
            }
        }
    }

    /** What each period must be handed, so that it and all after it can keep to their floors. */
    private double[] wants(Economy economy) {
        PeriodSet all = economy.world().timeline().periods();
        double[] wants = new double[all.size()];
        Arrays.fill(wants, Double.NEGATIVE_INFINITY);
        for (int position = all.size() - 1; position >= 0; position--) {
            Period period = all.get(position);
            if (period.year() > economy.lastYear() && row.entity().existsIn(period.moment())) {
                double need = floor.at(period);
                for (Period child : period.children()) {
                    need = kept.at(child) > 0 ? Math.max(need, wants[child.position()] / kept.at(child)) : need;
                }
                wants[position] = need - gain.at(period);
            }
        }
        return wants;
    }
}
