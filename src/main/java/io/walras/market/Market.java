package io.walras.market;

import java.util.List;

/** Where actors meet: what is sold covers what is bought, and the dual is the price at which they pay each other. */
public final class Market extends Constraint {
    final PriceName name;

    Market(int index, PriceName name, Basis basis, String unit, boolean freeDisposal) {
        super(index, basis, unit);
        this.name = name;
        lower = 0;
        upper = freeDisposal ? Double.POSITIVE_INFINITY : 0;
    }

    /** The trades entered so far. */
    public List<Term> trades() {
        return List.copyOf(terms);
    }

    public Basis basis() {
        return basis;
    }

    @Override
    PriceName priceName() {
        return name;
    }

    @Override
    String commodity() {
        return name.commodity();
    }

    @Override
    String describe() {
        return "market for " + name.commodity() + (name.place().isEmpty() ? "" : " at " + name.place()) + " in "
                + Sentences.period(basis.period());
    }
}
