package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import java.util.function.ToDoubleFunction;

/**
 * The leaves behind the parameters of the periods themselves. Each is made on first use, as two threads that initialise
 * {@link Parameter} and its subclass at once could deadlock.
 */
enum PeriodInputs implements Parameter.Derivative {
    HOURS,
    WEIGHT,
    REPEATS,
    PROBABILITY,
    DISCOUNT;

    private static final class Leaves {
        static final Input HOURS = typed(Period::hours, CoreTables.HOURS);
        static final Input WEIGHT = typed(Period::weight, CoreTables.WEIGHT);
        static final Input REPEATS = typed(Period::repeats, CoreTables.REPEATS);
        static final Input PROBABILITY =
                new Input(Period::probability, period -> Cell.NOWHERE, Period::attributeProbability, false);
        static final Input DISCOUNT =
                new Input(Period::discount, period -> Cell.NOWHERE, Period::attributeDiscount, false);

        private static Input typed(ToDoubleFunction<Period> value, Column column) {
            return new Input(value, period -> period.cell(column), false);
        }
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        Input leaf = switch (this) {
            case HOURS -> Leaves.HOURS;
            case WEIGHT -> Leaves.WEIGHT;
            case REPEATS -> Leaves.REPEATS;
            case PROBABILITY -> Leaves.PROBABILITY;
            case DISCOUNT -> Leaves.DISCOUNT;
        };
        partials.add(leaf, period, seed);
    }
}
