package io.walras.formats.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times in one form and to the second, however a workbook stores them, so that one moment is one name. */
final class IsoTimes {
    private static final Pattern MOMENT = Pattern.compile(
            "(?<date>\\d{4}-\\d\\d-\\d\\d)?(?:[T ]?(?<h>\\d\\d):(?<m>\\d\\d)(?::(?<s>\\d\\d(?:[.,]\\d+)?))?)?(?:Z|[-+]\\d\\d:?\\d\\d)?");
    private static final Pattern LENGTH = Pattern.compile(
            "P(?:(?<d>\\d{1,9})D)?T?(?:(?<h>\\d{1,9})H)?(?:(?<m>\\d{1,9})M)?(?:(?<s>\\d{1,9}(?:[.,]\\d+)?)S)?");

    /** A time of day alone is stored on the day from which dates count, which is no later than this. */
    private static final LocalDate LAST_DAY_ZERO = LocalDate.of(1904, 1, 1);

    private IsoTimes() {}

    /** Of an ISO 8601 date, time or duration, as its clock showed it. Anything else stays as it is. */
    static String text(String stored, boolean showsTimeAlone) {
        Matcher length = LENGTH.matcher(stored);
        if (length.matches()) {
            return text(clock(length).plusDays(part(length, "d")));
        }
        Matcher moment = MOMENT.matcher(stored);
        if (!moment.matches()) {
            return stored;
        }
        LocalDate day = moment.group("date") == null ? null : LocalDate.parse(moment.group("date"));
        return day == null || (showsTimeAlone && !day.isAfter(LAST_DAY_ZERO))
                ? text(clock(moment))
                : text(day.atStartOfDay().plus(clock(moment)));
    }

    static String text(LocalDateTime moment) {
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }

    /** Hours go on past 24. */
    static String text(Duration time) {
        String format = time.toSecondsPart() == 0 ? "%1$02d:%2$02d" : "%02d:%02d:%02d";
        return String.format(Locale.ROOT, format, time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    private static Duration clock(Matcher parts) {
        return Duration.ofHours(part(parts, "h")).plusMinutes(part(parts, "m")).plusSeconds(part(parts, "s"));
    }

    private static long part(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null
                ? 0
                : new BigDecimal(digits.replace(',', '.'))
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValue();
    }
}
