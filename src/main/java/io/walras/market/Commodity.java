package io.walras.market;

import java.util.Locale;

/** Something that is traded at nodes. */
public record Commodity(String name, Kind kind, String unit, boolean freeDisposal) {
    public enum Kind {
        GOOD,
        CROP,
        MILK,
        BEEF,
        WATER,
        ELECTRICITY;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Electricity is a rate; anything else is an amount per period. */
    public Basis basis(Period period) {
        return kind == Kind.ELECTRICITY ? period.hourly() : period.each();
    }

    /** The unit of a quantity in one period. */
    public String flowUnit() {
        return kind == Kind.ELECTRICITY ? "MW" : unit;
    }
}
