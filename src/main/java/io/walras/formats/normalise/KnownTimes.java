package io.walras.formats.normalise;

import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The years, seasons and periods that a heading may name: those of the periods table, if it is among the files, and
 * else the usual ones.
 *
 * @param seasons by their names in small letters
 */
record KnownTimes(Set<String> years, Map<String, String> seasons, Set<String> periods) {
    static final KnownTimes UNKNOWN = new KnownTimes(Set.of(), Map.of(), Set.of());

    private static final String YEAR = CoreTables.YEAR.name();
    private static final String SEASON = CoreTables.SEASON.name();
    private static final String PERIOD = CoreTables.PERIOD.name();
    private static final Pattern CALENDAR_YEAR = Pattern.compile("[XYxy]?((?:19|20|21)\\d\\d)(\\.0)?");
    private static final Pattern GAP = Pattern.compile("[\\s_/-]++");
    private static final List<String> USUAL_SEASONS =
            List.of("winter", "spring", "summer", "autumn", "fall", "wet", "dry", "belg", "kiremt", "meher", "bega");

    static KnownTimes of(Stream<String> years, Stream<String> seasons, Stream<String> periods) {
        return new KnownTimes(
                years.distinct()
                        .map(year -> Numbers.format(Numbers.parse(year)))
                        .collect(Collectors.toSet()),
                seasons.collect(Collectors.toMap(KnownTimes::lower, season -> season, (first, later) -> first)),
                periods.collect(Collectors.toSet()));
    }

    boolean isPeriod(String text) {
        return periods.contains(text) || CALENDAR_YEAR.matcher(text).matches();
    }

    /** The values that a text such as "2030" or "2030 wet" gives to these columns; none when it is not a time. */
    Map<String, String> parse(String text, Set<String> columns) {
        Map<String, String> whole = parseOne(text, columns);
        String[] parts = GAP.split(text, 2);
        if (!whole.isEmpty() || parts.length < 2) {
            return whole;
        }
        Map<String, String> both = new HashMap<>(parseOne(parts[0], columns));
        both.putAll(parseOne(parts[1], columns));
        return both.keySet().equals(Set.of(YEAR, SEASON)) ? both : Map.of();
    }

    private Map<String, String> parseOne(String text, Set<String> columns) {
        Matcher calendar = CALENDAR_YEAR.matcher(text);
        String year = calendar.matches() ? calendar.group(1) : text;
        String season = seasons.get(lower(text));
        if (text.isEmpty()) {
            return Map.of();
        }
        if (columns.contains(YEAR) && years.contains(year)) {
            return Map.of(YEAR, year);
        }
        if (columns.contains(SEASON) && season != null) {
            return Map.of(SEASON, season);
        }
        if (columns.contains(PERIOD) && periods.contains(text)) {
            return Map.of(PERIOD, text);
        }
        if (columns.contains(YEAR) && calendar.matches()) {
            return Map.of(YEAR, year);
        }
        return columns.contains(SEASON) && USUAL_SEASONS.contains(lower(text)) ? Map.of(SEASON, text) : Map.of();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
