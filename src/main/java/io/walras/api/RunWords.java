package io.walras.api;

import io.walras.access.RefusedException;
import io.walras.tables.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the routes of runs and sweeps spell things, and read what a caller spelled. */
final class RunWords {
    private static final int LONGEST_PAGE = 1000;

    private RunWords() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Empty when the field was left out. */
    static <E extends Enum<E>> Optional<E> parse(String field, @Nullable String word, Class<E> type) {
        if (word == null) {
            return Optional.empty();
        }
        List<E> constants = Arrays.asList(type.getEnumConstants());
        List<String> words = constants.stream().map(RunWords::of).toList();
        return Optional.of(constants.stream()
                .filter(constant -> Names.same(constant.name(), word.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new RefusedException("The %s cannot be %s. Use one of %s."
                        .formatted(field, Names.quote(word), String.join(", ", words)))));
    }

    /** JSON's null stands for no entries, and as a value for blank. */
    static Map<String, String> orEmpty(@Nullable Map<String, String> texts) {
        Map<String, String> filled = new LinkedHashMap<>(texts == null ? Map.of() : texts);
        filled.replaceAll((name, text) -> Objects.requireNonNullElse(text, ""));
        return filled;
    }

    static void requirePage(int offset, int limit) {
        if (offset < 0 || limit < 1 || limit > LONGEST_PAGE) {
            throw new RefusedException("Give an offset of 0 or more, and a limit from 1 to " + LONGEST_PAGE + ".");
        }
    }
}
