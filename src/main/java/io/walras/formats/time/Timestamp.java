package io.walras.formats.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A time as a file writes it.
 *
 * @param precision a year, quarter, month or day; {@code AS_GIVEN} with a time of day
 * @param zone what follows the time, such as CEST or +02:00; blank if nothing does
 */
record Timestamp(LocalDateTime local, TimeStep precision, String zone) {
    private static final String YEAR = "(?<year>[12]\\d{3})";
    private static final String ANY_YEAR = "(?<year>[12]\\d{3}|\\d\\d)";
    private static final String MONTH = "(?<month>\\d\\d?|[a-z]{3,9})";
    private static final String DAY = "(?<day>\\d\\d?)";
    private static final String GAP = "(?:[-/.]|[.,]? )";
    private static final String CLOCK =
            "(?:[ t,]+(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?)?"
                    + " ?(?<half>[ap]m)? ?\\(?(?<zone>[+-]\\d\\d(?::?\\d\\d)?|[a-z/]{1,9})?\\)?)?";
    private static final Form DAY_FIRST = new Form(TimeStep.DAY, DAY + GAP + MONTH + GAP + ANY_YEAR + CLOCK);
    private static final Form MONTH_FIRST = new Form(TimeStep.DAY, MONTH + GAP + DAY + GAP + ANY_YEAR + CLOCK);
    private static final List<Form> PLAIN = List.of(
            new Form(TimeStep.DAY, YEAR + GAP + MONTH + GAP + DAY + CLOCK),
            new Form(TimeStep.DAY, YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)" + CLOCK),
            new Form(TimeStep.DAY, DAY + "\\.(?<month>\\d\\d?)\\." + ANY_YEAR + CLOCK),
            new Form(TimeStep.DAY, DAY + GAP + "(?<month>[a-z]{3,9})" + GAP + ANY_YEAR + CLOCK),
            new Form(TimeStep.DAY, "(?<month>[a-z]{3,9})" + GAP + DAY + GAP + ANY_YEAR + CLOCK),
            new Form(TimeStep.YEAR, YEAR + "(?:\\.0)?"),
            new Form(TimeStep.QUARTER, YEAR + GAP + "?q(?<quarter>[1-4])"),
            new Form(TimeStep.QUARTER, "q(?<quarter>[1-4])" + GAP + "?" + YEAR),
            new Form(TimeStep.MONTH, YEAR + "(?:[-/ ]m?|m)" + MONTH),
            new Form(TimeStep.MONTH, MONTH + GAP + YEAR));

    /** Years of two digits run from 1960 to 2059. */
    private static final int FIRST_SHORT_YEAR = 1960;

    /** @param dayFirst how to read 01/02/2030 */
    static Optional<Timestamp> parse(String text, boolean dayFirst) {
        return Stream.concat(PLAIN.stream(), Stream.of(dayFirst ? DAY_FIRST : MONTH_FIRST))
                .map(form -> form.read(text))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    boolean hasClock() {
        return precision == TimeStep.AS_GIVEN;
    }

    private record Form(TimeStep precision, Pattern pattern) {
        Form(TimeStep precision, String regex) {
            this(precision, Pattern.compile(regex, Pattern.CASE_INSENSITIVE));
        }

        Optional<Timestamp> read(String text) {
            Matcher parts = pattern.matcher(text);
            try {
                return parts.matches() ? Optional.of(read(parts)) : Optional.empty();
            } catch (DateTimeException noSuchTime) {
                return Optional.empty();
            }
        }

        private Timestamp read(Matcher parts) {
            int year = Integer.parseInt(parts.group("year"));
            LocalDateTime midnight = LocalDate.of(
                            year < 100 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year,
                            switch (precision) {
                                case YEAR -> 1;
                                case QUARTER -> 3 * number(parts, "quarter") - 2;
                                default -> month(parts.group("month"));
                            },
                            precision == TimeStep.DAY ? number(parts, "day") : 1)
                    .atStartOfDay();
            if (precision != TimeStep.DAY || parts.group("hour") == null) {
                return new Timestamp(midnight, precision, "");
            }
            String half = parts.group("half");
            int hour = half == null
                    ? number(parts, "hour")
                    : number(parts, "hour") % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
            LocalDateTime time = (hour == 24 ? midnight.plusDays(1) : midnight.withHour(hour))
                    .withMinute(number(parts, "minute"))
                    .withSecond(number(parts, "second"));
            return new Timestamp(time, TimeStep.AS_GIVEN, Objects.requireNonNullElse(parts.group("zone"), ""));
        }

        private static int number(Matcher parts, String group) {
            return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
        }

        private static int month(String text) {
            return Character.isDigit(text.charAt(0))
                    ? Integer.parseInt(text)
                    : Stream.of(Month.values())
                            .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                            .mapToInt(Month::getValue)
                            .findFirst()
                            .orElse(0);
        }
    }
}
