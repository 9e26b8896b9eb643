package io.walras.market.world;

import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds periods that are named by dates against their order and their hours. Names are otherwise only names. */
final class Calendar {
    /** Months differ in length by a tenth. */
    private static final double SLACK = 0.11;

    private static final String CLOCK =
            "(?:[ T_,]+(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::\\d\\d(?:\\.\\d+)?)?)? ?(?:Z|UTC|(?<zone>[+-]\\d\\d):?\\d\\d)?)?";
    private static final String YEAR = "(?<year>(?:19|2[01])\\d\\d)";
    private static final String MONTH = "(?<month>\\d\\d?|[A-Za-z]{3,9})";
    private static final String DAY = "(?<day>\\d\\d?)";
    private static final String GAP = "[-/. _]";
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    /** The ways to read a name. A way counts only if it reads all names, and a doubt only if all such ways share it. */
    private static final List<String> WAYS = List.of(
            YEAR + GAP + MONTH + GAP + DAY + CLOCK,
            DAY + GAP + MONTH + GAP + YEAR + CLOCK,
            MONTH + GAP + DAY + GAP + YEAR + CLOCK,
            YEAR + "(?:" + GAP + "|M)" + MONTH,
            MONTH + GAP + YEAR,
            YEAR + GAP + "?Q(?<quarter>[1-4])",
            "Q(?<quarter>[1-4])" + GAP + "?" + YEAR,
            "(?<hour>\\d\\d?):(?<minute>\\d\\d)",
            YEAR);

    private final PeriodSet periods;
    private final String way;
    private final Pattern pattern;
    /** Each period's start, in hours. */
    private final double[] starts;

    private Calendar(PeriodSet periods, String way) {
        this.periods = periods;
        this.way = way;
        pattern = Pattern.compile(way);
        starts = new double[periods.size()];
    }

    /** @param hourly whether anything is traded by the hour, so that the periods' hours matter */
    static void check(PeriodSet periods, boolean hourly, Problems problems) {
        List<Calendar> readings = periods.size() < 2
                ? List.of()
                : WAYS.stream()
                        .map(way -> new Calendar(periods, way))
                        .filter(Calendar::read)
                        .toList();
        List<Problem> doubts = readings.stream()
                .flatMap(
                        reading -> reading.backwards().or(() -> hourly ? reading.spacing() : Optional.empty()).stream())
                .toList();
        if (!doubts.isEmpty() && doubts.size() == readings.size()) {
            problems.add(doubts.get(0));
        }
    }

    private boolean read() {
        for (Period period : periods) {
            Matcher name = pattern.matcher(period.name());
            double start = name.matches() ? start(name) : Double.NaN;
            if (Double.isNaN(start)) {
                return false;
            }
            starts[period.position()] = start;
        }
        return true;
    }

    private double start(Matcher name) {
        int year = number(name, "year", 2000);
        int month = number(name, "month", 3 * number(name, "quarter", 1) - 2);
        int day = number(name, "day", 1);
        if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
            return Double.NaN;
        }
        return 24.0 * LocalDate.of(year, month, day).toEpochDay()
                + number(name, "hour", 0)
                + number(name, "minute", 0) / 60.0
                - number(name, "zone", 0);
    }

    private int number(Matcher name, String part, int otherwise) {
        String text = has(part) ? name.group(part) : null;
        if (text == null) {
            return otherwise;
        }
        return Character.isLetter(text.charAt(0))
                ? MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
                : Integer.parseInt(text);
    }

    private boolean has(String part) {
        return way.contains(part);
    }

    /** The hours from the start of the period before; NaN at a root. */
    private double step(Period period) {
        return period.parent()
                .map(parent -> starts[period.position()] - starts[parent.position()])
                .orElse(Double.NaN);
    }

    /** A clock with no date may pass midnight. */
    private Optional<Problem> backwards() {
        return periods.stream()
                .filter(period -> has("year") && step(period) < 0)
                .findFirst()
                .map(
                        period -> Problem.warning(
                                period.cell(CoreTables.PERIOD),
                                Names.quote(period.name()) + " comes after "
                                        + Names.quote(
                                                period.parent().orElseThrow().name())
                                        + ", which is a later date, so stocks are carried into the past. Sort the periods with the earliest first."));
    }

    /** Gaps are fine here and there, as between typical days. An overlap is not, nor a gap at most steps. */
    private Optional<Problem> spacing() {
        PeriodSet steps = periods.where(period -> !way.equals(YEAR) && step(period) > 0);
        PeriodSet misfits = steps.where(period -> {
            Period before = period.parent().orElseThrow();
            return !isNear(step(period), before.hours()) && !isNear(step(period), before.hours() * before.weight());
        });
        return misfits.stream()
                .filter(period -> {
                    Period before = period.parent().orElseThrow();
                    return step(period) < before.hours()
                            || (2 * misfits.size() > steps.size() && before.weight() * before.repeats() == 1);
                })
                .findFirst()
                .map(period -> {
                    Period before = period.parent().orElseThrow();
                    return Problem.warning(
                            before.cell(CoreTables.HOURS),
                            Names.quote(period.name()) + " starts " + Numbers.brief(step(period)) + " hours after "
                                    + Names.quote(before.name()) + ", which counts as " + Numbers.brief(before.hours())
                                    + ", so energy and its cost are " + Numbers.brief(before.hours() / step(period))
                                    + " times what the names say. Enter each period's length in the column hours.");
                });
    }

    private static boolean isNear(double step, double hours) {
        return Math.abs(step - hours) <= SLACK * hours;
    }
}
