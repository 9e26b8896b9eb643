package io.walras.formats.time;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a column of times as a whole, since the order of dates, the doubled hour and lengths show only there. */
public final class TimeColumn {
    /** The rows that the times are in. */
    public interface Rows {
        int size();

        String time(int row);

        /** What a row is of, whatever its time: when the clocks go back, each such thing has one hour twice. */
        List<String> subject(int row);

        Cell cell(int row);
    }

    /** So many equal gaps in a row are a longer step, and fewer are holes in the data. */
    private static final int STEADY_GAPS = 3;

    private final Rows rows;
    private final TimeMapping mapping;
    private final Optional<ZoneId> ownZone;
    private final Optional<ZoneId> headingZone;
    private final Map<String, ZoneId> zones = new HashMap<>();
    private final Map<List<Object>, Integer> occurrences = new HashMap<>();
    private final List<TimeRange> ranges;
    private final boolean clocked;
    private final @Nullable TimeInterval[] intervals;

    public TimeColumn(Rows rows, TimeMapping mapping) {
        this.rows = rows;
        this.mapping = mapping;
        ownZone = TimeZones.named(mapping.zone());
        if (ownZone.isEmpty() && !mapping.zone().isEmpty()) {
            throw TimeMapping.refusal(
                    "zone",
                    Names.quote(mapping.zone()) + " is not a time zone. Give one like Europe/Oslo, UTC or +01:00.");
        }
        headingZone = TimeZones.inHeading(mapping.from());
        ranges = parse();
        clocked = ranges.stream()
                .anyMatch(range -> range.start().local().toLocalTime().toSecondOfDay() > 0
                        || (range.start().hasClock() && (range.end() != null || ranges.size() == 1)));
        intervals = new TimeInterval[rows.size()];
        if (clocked) {
            placeClockTimes();
        } else {
            placeDates();
        }
    }

    /** Whether a text can be read as a time. */
    public static boolean isTime(String text) {
        return TimeRange.parse(text, true)
                .or(() -> TimeRange.parse(text, false))
                .isPresent();
    }

    /** Empty for the hour that the clocks skip. */
    public Optional<TimeInterval> interval(int row) {
        return Optional.ofNullable(intervals[row]);
    }

    /** Whether it is known which clock the times follow. */
    public boolean isZoned() {
        return ownZone.or(() -> headingZone).isPresent()
                || ranges.stream().anyMatch(range -> !range.zone().isEmpty());
    }

    private List<TimeRange> parse() {
        List<TimeRange> dayFirst = mapping.order() == TimeMapping.DateOrder.MONTH_FIRST ? List.of() : parse(true);
        List<TimeRange> monthFirst = mapping.order() == TimeMapping.DateOrder.DAY_FIRST ? List.of() : parse(false);
        List<TimeRange> further = dayFirst.size() >= monthFirst.size() ? dayFirst : monthFirst;
        if (further.size() < rows.size()) {
            throw refusal(
                    further.size(),
                    "is not a time like the others. Write it as 2030, 2030-01, 2030-01-31 or 2030-01-31 18:00, or filter the row out.");
        }
        for (int row = 0; row < rows.size() && dayFirst.size() == monthFirst.size(); row++) {
            if (!dayFirst.get(row).equals(monthFirst.get(row))) {
                throw refusal(
                        row,
                        "could have the day or the month first, and the other dates do not show which."
                                + " Set the order of dates in the mapping to \"day first\" or \"month first\".");
            }
        }
        return further;
    }

    /** As far as the rows can be read in this way. */
    private List<TimeRange> parse(boolean dayFirst) {
        Map<String, Optional<TimeRange>> known = new HashMap<>();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> known.computeIfAbsent(rows.time(row), text -> TimeRange.parse(text, dayFirst)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private void placeDates() {
        ZoneId zone = ownZone.or(() -> headingZone).orElse(ZoneOffset.UTC);
        Set<LocalDateTime> starts =
                ranges.stream().map(range -> range.start().local()).collect(Collectors.toSet());
        TimeStep cadence = cadence(starts);
        boolean endsAreStarts = ranges.stream()
                .anyMatch(range -> range.end() != null
                        && !range.end().equals(range.start())
                        && starts.contains(range.end().local()));
        Map<TimeRange, TimeInterval> known = new HashMap<>();
        for (int row = 0; row < intervals.length; row++) {
            intervals[row] = checked(row, known.computeIfAbsent(ranges.get(row), range -> {
                ZonedDateTime start = range.start().local().atZone(zone);
                Timestamp last = range.end();
                if (last != null) {
                    ZonedDateTime end = last.local().atZone(zone);
                    return new TimeInterval(
                            start,
                            endsAreStarts ? end : last.precision().next(end),
                            range.start().precision(),
                            false);
                }
                boolean dated = range.start().precision().compareTo(TimeStep.DAY) <= 0;
                TimeStep unit = dated ? cadence : range.start().precision();
                return new TimeInterval(unit.floor(start), unit.next(unit.floor(start)), unit, dated);
            }));
        }
    }

    /** Dates such as each month's 15th stand for their months, unless the periods asked for are shorter. */
    private TimeStep cadence(Set<LocalDateTime> dates) {
        TimeStep longest = mapping.step() == TimeStep.AS_GIVEN ? TimeStep.YEAR : mapping.step();
        if (dates.size() < 2) {
            return TimeStep.DAY;
        }
        boolean monthly = areAlike(dates, LocalDateTime::getDayOfMonth)
                || dates.stream().allMatch(date -> date.plusDays(1).getDayOfMonth() == 1);
        if (monthly && longest.compareTo(TimeStep.MONTH) >= 0) {
            return longest == TimeStep.YEAR && areAlike(dates, LocalDateTime::getMonth)
                    ? TimeStep.YEAR
                    : TimeStep.MONTH;
        }
        boolean weeksWanted = mapping.step() == TimeStep.AS_GIVEN || mapping.step() == TimeStep.WEEK;
        return weeksWanted && areAlike(dates, LocalDateTime::getDayOfWeek) ? TimeStep.WEEK : TimeStep.DAY;
    }

    private static <T> boolean areAlike(Set<LocalDateTime> dates, Function<LocalDateTime, T> part) {
        return dates.stream().map(part).distinct().count() == 1;
    }

    private void placeClockTimes() {
        int last = intervals.length - 1;
        boolean latestFirst =
                ranges.get(0).start().local().isAfter(ranges.get(last).start().local());
        Map<Integer, ZonedDateTime> starts = new LinkedHashMap<>();
        for (int i = 0; i <= last; i++) {
            int row = latestFirst ? last - i : i;
            start(row).ifPresent(start -> starts.put(row, start));
        }
        if (starts.isEmpty()) {
            return;
        }
        ZoneId shown = ownZone.orElseGet(() -> TimeZones.showing(List.copyOf(starts.values())));
        Map<Long, Long> lengths = lengths(starts.values());
        starts.forEach((row, start) -> {
            Timestamp given = ranges.get(row).end();
            ZonedDateTime end = given == null
                    ? start.plusSeconds(lengths.getOrDefault(start.toEpochSecond(), 0L))
                    : end(row, start, given);
            intervals[row] = checked(
                    row,
                    new TimeInterval(
                            start.withZoneSameInstant(shown),
                            end.withZoneSameInstant(shown),
                            TimeStep.AS_GIVEN,
                            false));
        });
    }

    private Optional<ZonedDateTime> start(int row) {
        Timestamp start = ranges.get(row).start();
        ZoneId zone = zone(row, ranges.get(row).zone());
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(start.local());
        if (offsets.isEmpty()) {
            return Optional.empty();
        }
        boolean earlier = offsets.size() == 1
                || TimeZones.isSummer(start.zone())
                        .orElseGet(() ->
                                occurrences.merge(List.of(start.local(), rows.subject(row)), 1, Integer::sum) == 1);
        return Optional.of(ZonedDateTime.ofLocal(start.local(), zone, offsets.get(earlier ? 0 : 1)));
    }

    /** The first moment after the start at which a clock shows the end, be it just before the clock is put back. */
    private ZonedDateTime end(int row, ZonedDateTime start, Timestamp end) {
        ZoneId zone = end.zone().isEmpty() ? start.getZone() : zone(row, end.zone());
        ZonedDateTime shown = end.local().atZone(zone);
        ZoneOffsetTransition change = zone.getRules().getTransition(start.toLocalDateTime());
        if (change != null
                && change.getDateTimeBefore().equals(end.local())
                && start.toInstant().isBefore(change.getInstant())) {
            return change.getInstant().atZone(zone);
        }
        return shown.isAfter(start) ? shown : shown.withLaterOffsetAtOverlap();
    }

    private ZoneId zone(int row, String named) {
        return named.isEmpty()
                ? headingZone.or(() -> ownZone).orElse(ZoneOffset.UTC)
                : zones.computeIfAbsent(
                        named,
                        unused -> TimeZones.named(named)
                                .orElseThrow(() -> refusal(
                                        row, "has a time zone that is not known. Write its offset, as in -05:00.")));
    }

    /** In seconds, by start: up to the next start, unless that is further off than the step has been. */
    private static Map<Long, Long> lengths(Collection<ZonedDateTime> times) {
        long[] starts = times.stream()
                .mapToLong(ZonedDateTime::toEpochSecond)
                .sorted()
                .distinct()
                .toArray();
        long[] gaps = IntStream.range(1, starts.length)
                .mapToLong(i -> starts[i] - starts[i - 1])
                .toArray();
        long step = Arrays.stream(gaps).min().orElse(Duration.ofHours(1).toSeconds());
        Map<Long, Long> lengths = new HashMap<>();
        for (int i = 0; i < starts.length; i++) {
            boolean steady = i + STEADY_GAPS <= gaps.length
                    && Arrays.stream(gaps, i, i + STEADY_GAPS).distinct().count() == 1;
            if (steady || (i < gaps.length && gaps[i] < step)) {
                step = gaps[i];
            }
            lengths.put(starts[i], step);
        }
        return lengths;
    }

    private TimeInterval checked(int row, TimeInterval interval) {
        if (interval.hours() <= 0) {
            throw refusal(row, "does not end after it starts. Correct it, or filter the row out.");
        }
        return interval;
    }

    private BadInputException refusal(int row, String fault) {
        return new BadInputException(rows.cell(row), Names.quote(rows.time(row)) + " " + fault);
    }
}
