package io.walras.ui.scenario.common;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small pieces of sentences. */
public final class Phrases {
    private Phrases() {}

    /** For example "1 row" and "1,200 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The first few, and how many more there are. */
    public static String some(Collection<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining("; "))
                + (names.size() > most ? String.format(Locale.ROOT, " and %,d more", names.size() - most) : "");
    }

    /** The name, or if that is taken, the name with the first number that makes it new. */
    public static String unused(String name, Collection<String> taken) {
        String free = name;
        for (int nth = 2; taken.contains(free); nth++) {
            free = name + " " + nth;
        }
        return free;
    }

    /** A table's or column's name as a label: "road_cargo" gives "Road cargo". */
    public static String title(String name) {
        return name.isEmpty()
                ? name
                : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('_', ' ');
    }
}
