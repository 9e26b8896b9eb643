package io.walras.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How far a {@link BranchAndBound} has come.
 *
 * @param programs those solved so far
 * @param open the branches that may still hold a better answer
 * @param gap the share of the objective by which one might be better; infinite until there is an answer
 */
public record SearchProgress(int programs, int open, double gap) {
    /** A gap in two digits. It is a promise, so it is rounded up. */
    public static String percent(double gap) {
        if (!Double.isFinite(gap)) {
            return "unknown";
        }
        BigDecimal share = BigDecimal.valueOf(gap).round(new MathContext(2, RoundingMode.UP));
        return share.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
