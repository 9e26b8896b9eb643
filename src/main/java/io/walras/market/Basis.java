package io.walras.market;

/**
 * When something counts, and how much.
 *
 * @param weight what one unit of money at a plain price adds to the objective
 * @param spansPath whether it concerns the whole path up to the period
 */
public record Basis(Period period, double weight, boolean spansPath) {
    /** The same sort of basis in a sibling period. */
    Basis movedTo(Period sibling) {
        return sibling.equals(period) ? this : equals(period.each()) ? sibling.each() : sibling.hourly();
    }
}
