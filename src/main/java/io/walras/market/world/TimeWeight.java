package io.walras.market.world;

/** How much a unit of money in a period counts in everyone's objective. */
public enum TimeWeight {
    /** For an amount in each of the periods that one stands for: w = weight × probability × discount. */
    EACH,
    /** For a rate, such as MW: w × hours. */
    HOURLY,
    /** For a price per year of something hourly: w × hours ÷ 8,760. */
    YEARLY,
    /** For a stock, which is there once however many periods one stands for: w ÷ weight. */
    ONCE,
    /** For a sum over the whole path up to the period, in first-year money: its probability. */
    PATH;

    private static final double HOURS_A_YEAR = 8760;

    public double of(Period period) {
        double each = period.weight() * period.probability() * period.discount();
        return switch (this) {
            case EACH -> each;
            case HOURLY -> each * period.hours();
            case YEARLY -> each * period.hours() / HOURS_A_YEAR;
            case ONCE -> period.probability() * period.discount();
            case PATH -> period.probability();
        };
    }

    /** The amount in one period that a quantity of 1 stands for: the hours for a rate, else 1. */
    public Parameter duration() {
        return this == HOURLY ? Parameter.HOURS : Parameter.ONE;
    }
}
