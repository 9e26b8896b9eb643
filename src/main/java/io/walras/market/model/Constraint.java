package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A block of rows, one in each period in which it is in force: lower ≤ Σ coefficient × variable ≤ upper. */
public abstract sealed class Constraint permits Market, Limit {
    private PeriodSet periods = PeriodSet.EMPTY;
    private int first;

    /** The name under which its dual is a price in its own right, if it is one. */
    public abstract @Nullable PriceName priceName();

    public abstract String commodity();

    public abstract TimeWeight weight();

    /** Whether it balances a stock, so that what is left over in it is spilled. */
    public abstract boolean isStockBalance();

    /** What makes it a policy, if it is one. */
    public Optional<Levy> levy() {
        return Optional.empty();
    }

    /** Whether an agent that has a part in it pays, or is paid, for that. */
    public abstract boolean movesMoneyOf(AgentId party);

    /** The parameter that is its floor or its ceiling. */
    public abstract Parameter side(boolean floor);

    /** Differentiates the coefficients of one of its rows, as {@link Expression#differentiate} does. */
    public abstract void differentiate(Period period, IntToDoubleFunction weightOfColumn, Partials partials);

    abstract String describe(Period period);

    abstract PeriodSet inForce();

    final double lower(Period period) {
        return side(true).at(period);
    }

    public final double upper(Period period) {
        return side(false).at(period);
    }

    abstract void fill(Period period, Matrix.Builder row);

    /** Gives it the rows from this one on, and returns the row after its last. */
    final int place(int firstRow) {
        first = firstRow;
        periods = inForce();
        return first + periods.size();
    }

    final PeriodSet periods() {
        return periods;
    }

    /** −1 in a period in which it is not in force. */
    public final int row(Period period) {
        int index = periods.indexOf(period);
        return index < 0 ? -1 : first + index;
    }

    /** A market's price, even where it is one of many; or a limit's, which is negative on a ceiling. */
    public final double dual(Valuation answer, Period period) {
        int row = row(period);
        return row < 0 ? 0 : answer.dual(row) / weight().of(period);
    }

    public final Parameter dual(Valuation answer) {
        return Parameter.computed(period -> dual(answer, period), (period, seed, partials) -> {
            if (row(period) >= 0) {
                Unknown.dual(answer, row(period)).over(weight().factor()).differentiate(period, seed, partials);
            }
        });
    }
}
