package io.walras.formats.mapping;

import io.walras.tables.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Suggests which of our names a publisher's name means. */
public final class NameSuggestions {
    private NameSuggestions() {}

    /** One that is the same but for case and accents; else the longest whose words are in it; else one spelt nearly alike. */
    public static Optional<String> suggest(String name, Collection<String> known) {
        String words = words(name);
        return known.stream()
                .filter(ours -> words(ours).equals(words))
                .findFirst()
                .or(() -> known.stream()
                        .filter(ours -> ours.chars().anyMatch(Character::isLetter) && words.contains(words(ours)))
                        .max(Comparator.comparingInt(String::length)))
                .or(() -> Names.nearest(
                        name,
                        known.stream()
                                .filter(ours -> digits(ours).equals(digits(name)))
                                .toList()));
    }

    /** With a space at each side of each word. */
    private static String words(String name) {
        return (" " + StringUtils.stripAccents(name) + " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    /** SE3 is no misspelling of SE4, nor one month of the next. */
    private static String digits(String name) {
        return name.replaceAll("\\D", "");
    }
}
