package io.walras.analysis;

import java.util.Locale;

/** Names from tables, made fit for a sentence. */
public final class Wording {
    private Wording() {}

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A title, for the middle of a sentence. An abbreviation keeps its capitals. */
    static String lowered(String title) {
        return title.matches("(?s)\\p{Lu}\\p{Ll}.*")
                ? title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1)
                : title;
    }

    /** "consumer_surplus" as "Consumer surplus". */
    public static String heading(String name) {
        return capitalised(name.replace('_', ' '));
    }

    /** "1 period", "1,200 periods". */
    public static String count(long number, String noun) {
        return Digits.of((double) number) + " " + noun + (number == 1 ? "" : "s");
    }
}
