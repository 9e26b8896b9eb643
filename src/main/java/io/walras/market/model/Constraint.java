package io.walras.market.model;

import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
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

    abstract String describe(Period period);

    abstract PeriodSet inForce();

    abstract double lower(Period period);

    abstract double upper(Period period);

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
}
