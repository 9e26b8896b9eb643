package io.walras.market;

import io.walras.tables.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of the program. Agents see it through a {@link Decision}. */
final class Variable {
    final int index;
    final Actor actor;
    final String label;
    final String unit;
    final Basis basis;
    final List<Payment> payments = new ArrayList<>(1);
    final List<Term> terms = new ArrayList<>(2);
    double lower;
    double upper = Double.POSITIVE_INFINITY;

    @Nullable
    Cell lowerSource;

    @Nullable
    Cell upperSource;
    /** Whether sibling periods share it. */
    boolean ahead;
    /** Whether it only steadies the search, and is 0 in equilibrium. */
    boolean scaffold;
    /** Whether it spreads what it buys, in its first term, over several markets in fixed shares. */
    boolean pools;

    Variable(int index, Actor actor, String label, String unit, Basis basis) {
        this.index = index;
        this.actor = actor;
        this.label = label;
        this.unit = unit;
        this.basis = basis;
    }

    boolean isFixed() {
        return lower == upper;
    }

    double slope() {
        double slope = 0;
        for (Payment payment : payments) {
            slope += payment.factor() * payment.slope;
        }
        return slope;
    }

    double marginalSpending(double x) {
        double spending = 0;
        for (Payment payment : payments) {
            spending += payment.marginalSpending(x);
        }
        return spending;
    }

    String describe() {
        return actor.describe(label) + " in " + Sentences.period(basis.period());
    }
}
