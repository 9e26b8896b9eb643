package io.walras.market.equilibrium;

import io.walras.tables.Problem;
import java.util.List;

/** How a search for equilibrium ended. */
public sealed interface Finding {
    /** For the user. */
    String message();

    /**
     * An answer that passed its check.
     *
     * @param gap with whole units, the share of the objective by which a better plan might beat it; else NaN
     */
    record Found(Equilibrium equilibrium, Breach breach, double gap) implements Finding {
        Found(Equilibrium equilibrium, Breach breach) {
            this(equilibrium, breach, Double.NaN);
        }

        @Override
        public String message() {
            return breach.describe();
        }
    }

    /** There is no equilibrium, for these reasons. */
    record Impossible(String message, List<Problem> causes) implements Finding {}

    /** The search failed; there may be an equilibrium all the same. */
    record GaveUp(String message) implements Finding {}
}
