package io.walras.market.world;

import java.util.List;
import java.util.Locale;

/** Small help with English. */
public final class Sentences {
    private Sentences() {}

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** "a, b and c", or with too many "a, b and 3 more". */
    public static String list(List<String> parts, int most) {
        int named = parts.size() > most ? most : parts.size() - 1;
        if (named <= 0) {
            return String.join("", parts);
        }
        return String.join(", ", parts.subList(0, named)) + " and "
                + (parts.size() > most ? (parts.size() - most) + " more" : parts.get(named));
    }

    /** A bare number would read as an amount. */
    public static String period(Period period) {
        return period.name().matches("\\d{1,3}") ? "period " + period.name() : period.name();
    }

    public static String place(String name) {
        return name.chars().allMatch(Character::isDigit) ? "node " + name : name;
    }
}
