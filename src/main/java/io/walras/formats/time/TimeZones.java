package io.walras.formats.time;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The time zones that files name. */
final class TimeZones {
    /** Publishers write CET for the local clock all year, so an abbreviation stands for a zone with summer time. */
    private static final Map<String, String> ABBREVIATIONS = Map.of(
            "CES?T(/CEST)?", "Europe/Brussels",
            "EES?T(/EEST)?", "Europe/Athens",
            "WES?T(/WEST)?", "Europe/Lisbon",
            "(GMT/)?BST", "Europe/London",
            "UTC|GMT|Z", "Z");

    private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]|[ _]((?i:UTC))$");

    private TimeZones() {}

    static Optional<ZoneId> named(String name) {
        String id = ABBREVIATIONS.entrySet().stream()
                .filter(zone -> name.toUpperCase(Locale.ROOT).matches(zone.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name);
        try {
            return Optional.of(ZoneId.of(id));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** The one in a heading such as {@code MTU (CET/CEST)}. */
    static Optional<ZoneId> inHeading(String heading) {
        return IN_BRACKETS
                .matcher(heading)
                .results()
                .flatMap(found -> named(found.group(found.group(1) == null ? 2 : 1)).stream())
                .findFirst();
    }

    /** Whether an abbreviation says summer time; empty if it says neither. */
    static Optional<Boolean> isSummer(String abbreviation) {
        return abbreviation.isEmpty() || abbreviation.contains("/")
                ? Optional.empty()
                : Optional.of(abbreviation.toUpperCase(Locale.ROOT).endsWith("ST"));
    }

    /** A zone whose clocks show all these times, so that a day on which the offset changes has its true length. */
    static ZoneId showing(List<ZonedDateTime> times) {
        return Stream.concat(
                        Stream.of(times.get(0).getZone()),
                        ZoneId.getAvailableZoneIds().stream().sorted().map(ZoneId::of))
                .filter(zone -> times.stream()
                        .allMatch(time ->
                                zone.getRules().getOffset(time.toInstant()).equals(time.getOffset())))
                .findFirst()
                .orElse(ZoneOffset.UTC);
    }
}
