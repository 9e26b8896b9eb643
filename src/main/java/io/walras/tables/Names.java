package io.walras.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches the names of tables, columns and settings, and suggests near ones. */
public final class Names {
    static final int MOST_COMPARED = 5_000;
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** A name without its case, width, spaces and underscores. */
    public static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replace(" ", "")
                .replace("_", "")
                .toLowerCase(Locale.ROOT);
    }

    public static boolean same(String one, String other) {
        return fold(one).equals(fold(other));
    }

    /** The known name that differs least from this one, if in no more than about a third of its letters. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String folded = fold(name);
        int allowed = Math.min(4, Math.max(folded.length() > 3 ? 2 : 1, folded.length() / 3));
        String nearest = null;
        for (String candidate : known.stream().limit(MOST_COMPARED).toList()) {
            int distance = new LevenshteinDistance(allowed).apply(folded, fold(candidate));
            if (distance == 0) {
                return Optional.of(candidate);
            }
            if (distance > 0 && distance < folded.length()) {
                nearest = candidate;
                allowed = distance - 1;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** "Did you mean ...?" when a name is near, else the given advice. */
    public static String suggest(String name, Collection<String> known, String advice) {
        return nearest(name, known)
                .map(near -> "Did you mean " + quote(near) + "?")
                .orElse(advice);
    }

    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }
}
