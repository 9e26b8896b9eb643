package io.walras.formats.time;

import java.time.ZonedDateTime;

/**
 * The time that a row stands for.
 *
 * @param unit the calendar's day, month or the like that it is; {@code AS_GIVEN} for any other
 * @param dated whether the row gave a bare date, so that it counts like any other date, whatever its month's length
 */
public record TimeInterval(ZonedDateTime start, ZonedDateTime end, TimeStep unit, boolean dated) {
    static double hours(ZonedDateTime from, ZonedDateTime to) {
        return (to.toEpochSecond() - from.toEpochSecond()) / 3600.0;
    }

    public double hours() {
        return hours(start, end);
    }
}
