package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** What was decided in periods that are now past: the state from which a later economy starts. */
public final class History {
    /** The values of one decision, by the period's position. */
    final class Choices {
        private final BitSet made = new BitSet(0);
        private final Map<Integer, Parameter> origins = new HashMap<>(0);
        private double[] values = {};

        boolean has(Period period) {
            return made.get(period.position());
        }

        Parameter get(Period period) {
            return origins.getOrDefault(period.position(), Parameter.of(values[period.position()]));
        }

        void put(Period period, Valuation answer, int column) {
            if (period.position() >= values.length) {
                values = Arrays.copyOf(values, 2 * period.position() + 1);
            }
            values[period.position()] = answer.value(column);
            made.set(period.position());
            if (traced) {
                origins.put(period.position(), Unknown.quantity(answer, column));
            }
        }
    }

    private final Map<Decision.Key, Choices> choices = new HashMap<>();
    private final boolean traced;

    public History() {
        this(false);
    }

    /** A traced choice passes derivatives on to the answer that made it, which it therefore keeps in memory. */
    public History(boolean traced) {
        this.traced = traced;
    }

    Choices of(Decision.Key key) {
        return choices.computeIfAbsent(key, unused -> new Choices());
    }
}
