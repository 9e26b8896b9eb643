package io.walras.analysis;

import java.util.Locale;

/** Names from tables, made fit for a sentence. */
public final class Words {
    private Words() {}

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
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
