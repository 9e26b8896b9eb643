package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The rows of a model: each is a market or a limit in one period, with its bounds. */
public final class Rows {
    final double[] lower;
    final double[] upper;
    private final Constraint[] constraints;
    private final Period[] periods;

    Rows(List<Constraint> blocks) {
        int size = 0;
        for (Constraint constraint : blocks) {
            size = constraint.place(size);
        }
        lower = new double[size];
        upper = new double[size];
        constraints = new Constraint[size];
        periods = new Period[size];
        int row = 0;
        for (Constraint constraint : blocks) {
            for (Period period : constraint.periods()) {
                constraints[row] = constraint;
                periods[row] = period;
                lower[row] = constraint.lower(period);
                upper[row++] = constraint.upper(period);
            }
        }
    }

    public int size() {
        return lower.length;
    }

    public Constraint constraint(int row) {
        return constraints[row];
    }

    public boolean isMarket(int row) {
        return constraints[row] instanceof Market;
    }

    /** Whether its dual is a price in its own right: a market's, or the value of a stock. */
    public boolean isPriced(int row) {
        return constraints[row].priceName() != null;
    }

    /** Only for a row that is priced. */
    public PriceName priceName(int row) {
        return Objects.requireNonNull(constraints[row].priceName());
    }

    public Period period(int row) {
        return periods[row];
    }

    /** What turns a plain price into its dual. */
    public double weight(int row) {
        return constraints[row].weight().of(periods[row]);
    }

    /** What each unit that is brought to a row is paid, weighted: a market's dual, less a levy, or nothing. */
    public Parameter paid(Valuation answer, int row) {
        Constraint constraint = constraints[row];
        return constraint instanceof Market
                ? Unknown.dual(answer, row)
                : constraint
                        .levy()
                        .map(levy -> levy.perUnit()
                                .in(answer)
                                .times(constraint.weight().factor())
                                .negated()
                                .frozenIn(periods[row]))
                        .orElse(Parameter.ZERO);
    }

    public double lower(int row) {
        return lower[row];
    }

    public double upper(int row) {
        return upper[row];
    }

    public boolean isEquation(int row) {
        return lower[row] == upper[row];
    }

    public String describe(int row) {
        return constraints[row].describe(periods[row]);
    }

    /** Empty for a market, which no cell bounds. */
    public Optional<Bound> bound(int row, boolean floor) {
        return constraints[row] instanceof Limit limit
                ? Optional.of(limit.bound(periods[row], floor))
                : Optional.empty();
    }
}
