package io.walras.access;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The rules for what people type to name an account, a team or a token. */
final class NameRules {
    private static final int LONGEST = 100;
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}._@+-]{1," + LONGEST + "}");

    private NameRules() {}

    /** Usernames differ neither by case nor by how an accent was typed. */
    static String fold(String username) {
        return Normalizer.normalize(username.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    static boolean isUsername(String folded) {
        return USERNAME.matcher(folded).matches();
    }

    static String username(String typed) {
        String folded = fold(typed);
        if (!isUsername(folded)) {
            throw new RefusedException(
                    "A username is 1 to " + LONGEST + " letters, digits or . _ @ + - with no spaces.");
        }
        return folded;
    }

    static String label(String typed) {
        String label = oneLine(typed);
        if (label.isEmpty() || label.length() > LONGEST) {
            throw new RefusedException("Give a name of 1 to " + LONGEST + " characters.");
        }
        return label;
    }

    /** For a name that nobody is there to correct. */
    static String fitted(String name) {
        return StringUtils.abbreviate(oneLine(name), LONGEST);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}", " ").strip();
    }
}
