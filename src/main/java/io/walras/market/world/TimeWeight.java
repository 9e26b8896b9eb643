package io.walras.market.world;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** How much a unit of money in a period counts in everyone's objective. */
public enum TimeWeight {
    /** For an amount in each of the periods that one stands for: w = weight × repeats × probability × discount. */
    EACH,
    /** For a rate, such as MW: w × hours. */
    HOURLY,
    /** For a price per year of something hourly: w × hours ÷ 8,760. */
    YEARLY,
    /** For a stock, which is there once however many periods in a row one stands for: w ÷ weight. */
    STOCK,
    /** For what is left at the end: probability × discount. */
    ONCE,
    /** For a sum over the whole path up to the period, in first-year money: its probability. */
    PATH;

    private static final double HOURS_A_YEAR = 8760;

    private static final Map<TimeWeight, Parameter> FACTORS = new EnumMap<>(TimeWeight.class);

    static {
        for (TimeWeight weight : values()) {
            FACTORS.put(weight, Input.standingFor(weight.formula(), weight::of));
        }
    }

    /** As a parameter, with its derivatives. */
    public Parameter factor() {
        return Objects.requireNonNull(FACTORS.get(this));
    }

    private Parameter formula() {
        Parameter once = Parameter.PROBABILITY.times(Parameter.DISCOUNT);
        Parameter each = Parameter.WEIGHT.times(Parameter.REPEATS).times(once);
        return switch (this) {
            case EACH -> each;
            case HOURLY -> each.times(Parameter.HOURS);
            case YEARLY -> each.times(Parameter.HOURS).times(1 / HOURS_A_YEAR);
            case STOCK -> Parameter.REPEATS.times(once);
            case ONCE -> once;
            case PATH -> Parameter.PROBABILITY;
        };
    }

    /** The same in plain arithmetic, as it is asked for millions of times. */
    public double of(Period period) {
        double each = period.weight() * period.repeats() * period.probability() * period.discount();
        return switch (this) {
            case EACH -> each;
            case HOURLY -> each * period.hours();
            case YEARLY -> each * period.hours() / HOURS_A_YEAR;
            case STOCK -> period.repeats() * period.probability() * period.discount();
            case ONCE -> period.probability() * period.discount();
            case PATH -> period.probability();
        };
    }

    /** The weight of a building cost for what is used with this one: by the year for a rate, else by the period. */
    public TimeWeight rent() {
        return this == HOURLY ? YEARLY : EACH;
    }

    /** The amount in one period that a quantity of 1 stands for: the hours for a rate, else 1. */
    public Parameter duration() {
        return this == HOURLY ? Parameter.HOURS : Parameter.ONE;
    }
}
