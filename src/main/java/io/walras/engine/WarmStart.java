package io.walras.engine;

import io.walras.market.equilibrium.Footing;
import io.walras.market.model.Economy;
import java.util.HashMap;
import java.util.Map;

/** Lets each of a series of solves, of scenarios that differ in a few numbers, start where the last one ended. For one thread at a time. */
public final class WarmStart {
    private final Map<Integer, Footing> byFirstYear = new HashMap<>();

    Footing of(Economy economy) {
        return byFirstYear.computeIfAbsent(economy.firstYear(), unused -> new Footing());
    }
}
