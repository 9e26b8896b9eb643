package io.walras.market.world;

/** Something that is traded at nodes. */
public record Commodity(String name, Kind kind, String unit, boolean freeDisposal) {
    /**
     * What the sectors know a commodity by.
     *
     * @param rateUnit for a kind that is traded as a rate, the unit of that; blank for an amount per period
     */
    public record Kind(String word, String rateUnit) {
        public boolean isRate() {
            return !rateUnit.isEmpty();
        }
    }

    public boolean is(Kind other) {
        return kind.word().equals(other.word());
    }

    public TimeWeight timeWeight() {
        return kind.isRate() ? TimeWeight.HOURLY : TimeWeight.EACH;
    }

    /** The unit of a quantity in one period. */
    public String flowUnit() {
        return kind.isRate() ? kind.rateUnit() : unit;
    }
}
