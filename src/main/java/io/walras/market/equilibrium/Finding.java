package io.walras.market.equilibrium;

import io.walras.tables.Problem;
import java.util.List;

/** How a search for equilibrium ended. */
public sealed interface Finding {
    /** For the user. */
    String message();

    /** An answer that passed its check. */
    record Found(Equilibrium equilibrium, Breach breach) implements Finding {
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
