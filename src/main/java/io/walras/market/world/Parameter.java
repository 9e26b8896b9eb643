package io.walras.market.world;

import io.walras.tables.Cell;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A number in each period. Arithmetic on parameters gives a parameter that still knows the cells that it came from, and
 * its derivative by each. It is worked out when asked for, and so takes no room.
 */
public abstract class Parameter {
    /** The chain rule of a parameter that is no plain arithmetic. */
    public interface Derivative {
        void differentiate(Period period, double seed, Partials partials);
    }

    public static final Parameter ZERO = of(0);
    public static final Parameter ONE = of(1);
    public static final Parameter UNLIMITED = of(Double.POSITIVE_INFINITY);
    public static final Parameter BLANK = of(Double.NaN);
    public static final Parameter HOURS = computed(Period::hours, PeriodInputs.HOURS);
    public static final Parameter WEIGHT = computed(Period::weight, PeriodInputs.WEIGHT);
    public static final Parameter REPEATS = computed(Period::repeats, PeriodInputs.REPEATS);

    /** The chance of the whole path to a period. */
    public static final Parameter PROBABILITY = computed(Period::probability, PeriodInputs.PROBABILITY);

    public static final Parameter DISCOUNT = computed(Period::discount, PeriodInputs.DISCOUNT);

    public abstract double at(Period period);

    /** Tells each leaf that it depends on, in the order of the formula, with the derivative by it times the seed. */
    public void differentiate(Period period, double seed, Partials partials) {}

    /** Likewise for the cells behind its inputs. */
    public void attribute(Period period, double seed, ObjDoubleConsumer<Cell> cells) {
        differentiate(period, seed, (leaf, when, derivative) -> {
            if (leaf instanceof Input) {
                leaf.attribute(when, derivative, cells);
            }
        });
    }

    /** Whether it is sure to be the same in every period. */
    public boolean isConstant() {
        return false;
    }

    public static Parameter of(double constant) {
        return new Parameter() {
            @Override
            public double at(Period period) {
                return constant;
            }

            @Override
            public boolean isConstant() {
                return true;
            }
        };
    }

    /** A number that is typed in one cell for all periods. */
    public static Parameter of(double constant, Cell cell) {
        return new Input(period -> constant, period -> cell, true);
    }

    /** A number that has no derivatives. */
    public static Parameter computed(ToDoubleFunction<Period> value) {
        return computed(value, (period, seed, partials) -> {});
    }

    public static Parameter computed(ToDoubleFunction<Period> value, Derivative derivative) {
        return new Parameter() {
            @Override
            public double at(Period period) {
                return value.applyAsDouble(period);
            }

            @Override
            public void differentiate(Period period, double seed, Partials partials) {
                derivative.differentiate(period, seed, partials);
            }
        };
    }

    /** In each period, the one that is picked for it. */
    public static Parameter choosing(Function<Period, Parameter> which) {
        return computed(
                period -> which.apply(period).at(period),
                (period, seed, partials) -> which.apply(period).differentiate(period, seed, partials));
    }

    public static Parameter sum(List<? extends Parameter> parts) {
        return computed(
                period -> {
                    double sum = 0;
                    for (int k = 0; k < parts.size(); k++) {
                        sum += parts.get(k).at(period);
                    }
                    return sum;
                },
                (period, seed, partials) -> parts.forEach(part -> part.differentiate(period, seed, partials)));
    }

    /**
     * The cell to change in order to move it: the first by which it has a derivative, or else the last. So capacity ×
     * availability names the capacity, unless the availability is 0.
     */
    public final Cell cell(Period period) {
        Blame blame = new Blame();
        differentiate(period, 1, blame);
        return blame.cell;
    }

    public final Parameter plus(Parameter other) {
        return new Operation(Operation.Operator.SUM, this, other);
    }

    public final Parameter minus(Parameter other) {
        return plus(other.negated());
    }

    public final Parameter negated() {
        return times(-1);
    }

    /** 1 − this */
    public final Parameter complement() {
        return ONE.minus(this);
    }

    /** Nothing of something unlimited is nothing: 0 × ∞ = 0. */
    public final Parameter times(Parameter other) {
        return other.equals(ONE) ? this : new Operation(Operation.Operator.PRODUCT, this, other);
    }

    public final Parameter times(double factor) {
        return times(of(factor));
    }

    public final Parameter over(Parameter other) {
        return other.equals(ONE) ? this : new Operation(Operation.Operator.QUOTIENT, this, other);
    }

    public final Parameter toThe(Parameter exponent) {
        return new Operation(Operation.Operator.EXPONENTIATION, this, exponent);
    }

    public final Parameter min(Parameter other) {
        return new Operation(Operation.Operator.MINIMUM, this, other);
    }

    public final Parameter max(Parameter other) {
        return negated().min(other.negated()).negated();
    }

    public final Parameter abs() {
        return max(negated());
    }

    /** This in some periods, and another in the rest. */
    public final Parameter during(PeriodSet periods, Parameter otherwise) {
        return choosing(period -> periods.contains(period) ? this : otherwise);
    }

    /** This where it passes a test, and another elsewhere. */
    public final Parameter where(DoublePredicate test, Parameter otherwise) {
        return computed(
                period -> {
                    double value = at(period);
                    return test.test(value) ? value : otherwise.at(period);
                },
                (period, seed, partials) ->
                        (test.test(at(period)) ? this : otherwise).differentiate(period, seed, partials));
    }

    /** The same numbers, for a bound that is no limit in the user's eyes: no cell is named as its cause. */
    public final Parameter unnamed() {
        return computed(this::at, (period, seed, partials) -> {
            if (!(partials instanceof Blame)) {
                differentiate(period, seed, partials);
            }
        });
    }

    /** In each period, its value in another. */
    public final Parameter takenFrom(UnaryOperator<Period> other) {
        return computed(
                period -> at(other.apply(period)),
                (period, seed, partials) -> differentiate(other.apply(period), seed, partials));
    }

    /** In each period, its sum over a window of periods. */
    public final Parameter summedOver(Function<Period, ? extends Iterable<Period>> window) {
        return computed(
                period -> {
                    double sum = 0;
                    for (Period each : window.apply(period)) {
                        sum += at(each);
                    }
                    return sum;
                },
                (period, seed, partials) -> window.apply(period).forEach(each -> differentiate(each, seed, partials)));
    }

    /** Its value in one period, worked out once. */
    public final Parameter frozenIn(Period period) {
        double value = at(period);
        return computed(any -> value, (any, seed, partials) -> differentiate(period, seed, partials));
    }

    private static final class Blame implements Partials {
        Cell cell = Cell.NOWHERE;
        private boolean moves;

        @Override
        public void add(Parameter leaf, Period period, double derivative) {
            Cell source = !moves && leaf instanceof Input input ? input.source(period) : Cell.NOWHERE;
            if (!source.table().isEmpty()) {
                cell = source;
                moves = derivative != 0;
            }
        }
    }
}
