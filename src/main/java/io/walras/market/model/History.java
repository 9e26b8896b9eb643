package io.walras.market.model;

import io.walras.market.world.Period;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** What was decided in periods that are now past: the state from which a later economy starts. */
public final class History {
    /** The values of one decision, by the period's position. */
    static final class Choices {
        private final BitSet made = new BitSet(0);
        private double[] values = {};

        boolean has(Period period) {
            return made.get(period.position());
        }

        double get(Period period) {
            return values[period.position()];
        }

        void put(Period period, double value) {
            if (period.position() >= values.length) {
                values = Arrays.copyOf(values, 2 * period.position() + 1);
            }
            values[period.position()] = value;
            made.set(period.position());
        }
    }

    private final Map<Decision.Key, Choices> choices = new HashMap<>();

    Choices of(Decision.Key key) {
        return choices.computeIfAbsent(key, unused -> new Choices());
    }
}
