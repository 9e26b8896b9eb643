package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Entity;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A number in each period. Arithmetic on parameters gives a parameter that still knows the cells that it came from, and
 * its derivative by each. It is worked out when asked for, and so takes no room.
 */
public abstract class Parameter {
    public static final Parameter ZERO = of(0);
    public static final Parameter ONE = of(1);
    public static final Parameter UNLIMITED = of(Double.POSITIVE_INFINITY);
    public static final Parameter HOURS = new Input(Period::hours, period -> period.cell(CoreTables.HOURS), false);
    public static final Parameter WEIGHT = new Input(Period::weight, period -> period.cell(CoreTables.WEIGHT), false);

    public static final Parameter REPEATS =
            new Input(Period::repeats, period -> period.cell(CoreTables.REPEATS), false);

    public abstract double at(Period period);

    /** Tells each cell that it depends on, in the order of the formula, with the derivative by it times the seed. */
    public void differentiate(Period period, double seed, ObjDoubleConsumer<Cell> derivatives) {}

    /** Whether it is sure to be the same in every period. */
    boolean isConstant() {
        return false;
    }

    public static Parameter of(double constant) {
        return new Input(period -> constant, period -> Cell.NOWHERE, true);
    }

    /** A number that is typed in one cell for all periods, as a setting is. */
    public static Parameter of(double constant, Cell cell) {
        return new Input(period -> constant, period -> cell, true);
    }

    /** A number that no cell sets by itself. */
    public static Parameter computed(ToDoubleFunction<Period> value) {
        return new Input(value, period -> Cell.NOWHERE, false);
    }

    /** The numbers of an entity's column by moment, or one for all. */
    static Parameter of(Entity entity, Column column, double[] numbers) {
        boolean constant = numbers.length == 1;
        return new Input(
                period -> numbers[constant ? 0 : period.moment().index()],
                period -> entity.in(period.moment())
                        .map(row -> row.cell(column))
                        .orElseGet(() -> entity.origin().in(column.name())),
                constant);
    }

    /**
     * The cell to change in order to move it: the first by which it has a derivative, or else the last. So capacity ×
     * availability names the capacity, unless the availability is 0.
     */
    public final Cell cell(Period period) {
        Cell[] found = {Cell.NOWHERE};
        boolean[] moves = {false};
        differentiate(period, 1, (cell, derivative) -> {
            if (!moves[0]) {
                found[0] = cell;
                moves[0] = derivative != 0;
            }
        });
        return found[0];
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

    /** This in some periods, and another in the rest. */
    public final Parameter during(PeriodSet periods, Parameter otherwise) {
        return new Choice(period -> periods.contains(period) ? this : otherwise, period -> period);
    }

    /** The same numbers, for a bound that is no limit in the user's eyes: no cell is named as its cause. */
    public final Parameter unnamed() {
        return computed(this::at);
    }

    /** In each period, its value in another. */
    public final Parameter takenFrom(UnaryOperator<Period> other) {
        return new Choice(period -> this, other);
    }

    private static final class Input extends Parameter {
        private final ToDoubleFunction<Period> value;
        private final Function<Period, Cell> cell;
        private final boolean constant;

        Input(ToDoubleFunction<Period> value, Function<Period, Cell> cell, boolean constant) {
            this.value = value;
            this.cell = cell;
            this.constant = constant;
        }

        @Override
        public double at(Period period) {
            return value.applyAsDouble(period);
        }

        @Override
        public void differentiate(Period period, double seed, ObjDoubleConsumer<Cell> derivatives) {
            Cell source = cell.apply(period);
            if (!source.table().isEmpty()) {
                derivatives.accept(source, seed);
            }
        }

        @Override
        boolean isConstant() {
            return constant;
        }
    }

    private static final class Choice extends Parameter {
        private final Function<Period, Parameter> which;
        private final UnaryOperator<Period> when;

        Choice(Function<Period, Parameter> which, UnaryOperator<Period> when) {
            this.which = which;
            this.when = when;
        }

        @Override
        public double at(Period period) {
            return which.apply(period).at(when.apply(period));
        }

        @Override
        public void differentiate(Period period, double seed, ObjDoubleConsumer<Cell> derivatives) {
            which.apply(period).differentiate(when.apply(period), seed, derivatives);
        }
    }
}
