package io.walras.study.seek;

import io.walras.tables.Numbers;

/**
 * What a formula should come to.
 *
 * @param target 0 unless the aim is a target
 */
public record Goal(Aim aim, String formula, double target) {

    public enum Aim {
        TARGET,
        MAXIMISE,
        MINIMISE
    }

    /** For example "prices.price = 400", or "the greatest summary.welfare". */
    public String describe() {
        return switch (aim) {
            case TARGET -> formula + " = " + Numbers.format(target);
            case MAXIMISE -> "the greatest " + formula;
            case MINIMISE -> "the least " + formula;
        };
    }
}
