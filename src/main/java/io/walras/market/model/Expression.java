package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.tables.Cell;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** In each period, a sum of variables times parameters. A variable counts as 0 where it does not exist. */
public sealed interface Expression extends Figure
        permits Variable, Decision, Expression.Scaled, Expression.Sum, Expression.Over {

    /** Takes the summands of one period. */
    interface Summands {
        void add(int column, double coefficient);
    }

    /** Hands over each column of a period, with its coefficient times a factor. */
    void expand(Period period, double factor, Summands summands);

    /**
     * Differentiates its coefficients in a period: tells the partials of Σ coefficient × weight of the column, times the seed.
     *
     * @return that sum
     */
    double differentiate(Period period, double seed, IntToDoubleFunction weightOfColumn, Partials partials);

    @Override
    default Parameter in(Valuation answer) {
        return Parameter.computed(period -> at(answer, period), (period, seed, partials) -> {
            differentiate(period, seed, answer::value, partials);
            expand(
                    period,
                    seed,
                    (column, derivative) -> partials.add(Unknown.quantity(answer, column), period, derivative));
        });
    }

    @Override
    default Optional<Expression> linear() {
        return Optional.of(this);
    }

    @Override
    default double at(Valuation answer, Period period) {
        double[] sum = {0};
        expand(period, 1, (column, coefficient) -> sum[0] += coefficient * answer.value(column));
        return sum[0];
    }

    /** The cell behind its coefficient, if it is one thing times a parameter. */
    default Cell cell(Period period) {
        return Cell.NOWHERE;
    }

    default Expression times(Parameter factor) {
        return factor.equals(Parameter.ONE) ? this : new Scaled(this, factor);
    }

    default Expression negated() {
        return times(Parameter.of(-1));
    }

    default Expression plus(Expression other) {
        return sum(List.of(this, other));
    }

    default Expression minus(Expression other) {
        return plus(other.negated());
    }

    static Expression zero() {
        return sum(List.of());
    }

    static Expression sum(List<Expression> parts) {
        return new Sum(parts);
    }

    /** In each period, its sum over a window of periods. */
    default Expression over(Function<Period, List<Period>> window) {
        return new Over(this, window);
    }

    /** In each period, its value in the parent; 0 at a root. */
    default Expression previous() {
        return over(period -> period.parent().map(List::of).orElse(List.of()));
    }

    /** Itself in these periods, and 0 in the others. */
    default Expression during(PeriodSet periods) {
        return over(period -> periods.contains(period) ? List.of(period) : List.of());
    }

    record Scaled(Expression inner, Parameter factor) implements Expression {
        @Override
        public void expand(Period period, double outer, Summands summands) {
            inner.expand(period, outer * factor.at(period), summands);
        }

        @Override
        public double differentiate(Period period, double seed, IntToDoubleFunction weightOfColumn, Partials partials) {
            double size = factor.at(period);
            double sum = inner.differentiate(period, seed * size, weightOfColumn, partials);
            if (sum == 0) {
                return 0;
            }
            factor.differentiate(period, seed * sum, partials);
            return size * sum;
        }

        @Override
        public Cell cell(Period period) {
            Cell own = factor.cell(period);
            return own.equals(Cell.NOWHERE) ? inner.cell(period) : own;
        }
    }

    record Sum(List<Expression> parts) implements Expression {
        @Override
        public void expand(Period period, double factor, Summands summands) {
            for (int k = 0; k < parts.size(); k++) {
                parts.get(k).expand(period, factor, summands);
            }
        }

        @Override
        public double differentiate(Period period, double seed, IntToDoubleFunction weightOfColumn, Partials partials) {
            double sum = 0;
            for (int k = 0; k < parts.size(); k++) {
                sum += parts.get(k).differentiate(period, seed, weightOfColumn, partials);
            }
            return sum;
        }
    }

    record Over(Expression inner, Function<Period, List<Period>> window) implements Expression {
        @Override
        public void expand(Period period, double factor, Summands summands) {
            List<Period> periods = window.apply(period);
            for (int k = 0; k < periods.size(); k++) {
                inner.expand(periods.get(k), factor, summands);
            }
        }

        @Override
        public double differentiate(Period period, double seed, IntToDoubleFunction weightOfColumn, Partials partials) {
            double sum = 0;
            for (Period each : window.apply(period)) {
                sum += inner.differentiate(each, seed, weightOfColumn, partials);
            }
            return sum;
        }
    }
}
