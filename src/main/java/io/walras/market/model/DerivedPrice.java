package io.walras.market.model;

import io.walras.market.world.PeriodSet;

/** A price in the results that is no market's own, and has an explanation all the same. */
public sealed interface DerivedPrice {
    PriceName name();

    PeriodSet periods();

    /** What a buyer pays: the prices and taxes of one unit. */
    record Paid(PriceName name, PeriodSet periods, Variable purchase) implements DerivedPrice {}

    /** A market's price under another name. */
    record Alias(PriceName name, PeriodSet periods, Market market) implements DerivedPrice {}
}
