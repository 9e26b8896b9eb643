package io.walras.formats.time;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** The length of the periods that timestamps are gathered into. */
public enum TimeStep {
    AS_GIVEN(""),
    QUARTER_HOUR("15 minutes"),
    HALF_HOUR("30 minutes"),
    HOUR("hour"),
    DAY("day"),
    WEEK("week"),
    MONTH("month"),
    QUARTER("quarter"),
    SEASON("season"),
    YEAR("year");

    private final String word;

    TimeStep(String word) {
        this.word = word;
    }

    @JsonValue
    public String word() {
        return word;
    }

    /** The start of the step that holds a time. A season is found from its month. */
    ZonedDateTime floor(ZonedDateTime time) {
        LocalDate date = time.toLocalDate();
        return switch (this) {
            case AS_GIVEN -> time;
            case QUARTER_HOUR -> time.truncatedTo(ChronoUnit.MINUTES).minusMinutes(time.getMinute() % 15);
            case HALF_HOUR -> time.truncatedTo(ChronoUnit.MINUTES).minusMinutes(time.getMinute() % 30);
            case HOUR -> time.truncatedTo(ChronoUnit.HOURS);
            case DAY -> date.atStartOfDay(time.getZone());
            case WEEK -> date.with(DayOfWeek.MONDAY).atStartOfDay(time.getZone());
            case MONTH, SEASON -> date.withDayOfMonth(1).atStartOfDay(time.getZone());
            case QUARTER -> date.with(IsoFields.DAY_OF_QUARTER, 1).atStartOfDay(time.getZone());
            case YEAR -> date.withDayOfYear(1).atStartOfDay(time.getZone());
        };
    }

    ZonedDateTime next(ZonedDateTime start) {
        return switch (this) {
            case AS_GIVEN -> start;
            case QUARTER_HOUR -> start.plusMinutes(15);
            case HALF_HOUR -> start.plusMinutes(30);
            case HOUR -> start.plusHours(1);
            case DAY -> floor(start.plusDays(1));
            case WEEK -> floor(start.plusWeeks(1));
            case MONTH, SEASON -> floor(start.plusMonths(1));
            case QUARTER -> floor(start.plusMonths(3));
            case YEAR -> floor(start.plusYears(1));
        };
    }

    int year(ZonedDateTime start) {
        return this == WEEK ? start.get(IsoFields.WEEK_BASED_YEAR) : start.getYear();
    }

    /** As ISO 8601 has it. The offset from UTC tells apart the two hours that share a name when the clocks go back. */
    String label(ZonedDateTime start, boolean withOffset) {
        String date = start.toLocalDate().toString();
        return switch (this) {
            case AS_GIVEN, QUARTER_HOUR, HALF_HOUR, HOUR ->
                date + " " + start.toLocalTime()
                        + (withOffset ? start.getOffset().getId() : "");
            case DAY -> date;
            case WEEK ->
                String.format(Locale.ROOT, "%d-W%02d", year(start), start.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case MONTH, SEASON -> date.substring(0, date.lastIndexOf('-'));
            case QUARTER -> start.getYear() + "-Q" + start.get(IsoFields.QUARTER_OF_YEAR);
            case YEAR -> Integer.toString(start.getYear());
        };
    }
}
