package io.walras.formats.time;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sheet;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Shares intervals among the periods that a mapping asks for, and writes those out. */
public final class PeriodCalendar {
    /**
     * A day, a month or the like.
     *
     * @param label its name in the calendar
     * @param name the name of its period, which it may share with others
     */
    public record Slot(String label, String name, int year, String season, ZonedDateTime start, ZonedDateTime end) {
        public double hours() {
            return TimeInterval.hours(start, end);
        }
    }

    /** The hours of an interval that fall in a slot. */
    public record Share(TimeInterval interval, Slot slot, double hours) {}

    private final TimeMapping mapping;
    private final boolean zoned;
    private final LocalDateTime first;
    private final LocalDateTime end;
    private final Map<Integer, String> seasons = new HashMap<>();
    private final Map<TimeInterval, List<Share>> shares = new HashMap<>();
    private final Map<List<Long>, Slot> slots = new HashMap<>();

    /** If the times are {@code zoned}, those of day are named with their offsets. */
    public PeriodCalendar(TimeMapping mapping, boolean zoned) {
        this.mapping = mapping;
        this.zoned = zoned;
        first = limit("first", mapping.first()).map(Timestamp::local).orElse(LocalDateTime.MIN);
        end = limit("last", mapping.last())
                .map(last -> last.hasClock()
                        ? last.local().plusSeconds(1)
                        : last.precision()
                                .next(last.local().atZone(ZoneOffset.UTC))
                                .toLocalDateTime())
                .orElse(LocalDateTime.MAX);
        mapping.seasons().forEach(this::addSeason);
        if (mapping.step() == TimeStep.SEASON && seasons.isEmpty()) {
            throw TimeMapping.refusal(
                    "seasons", "The step is a season, but none is given. Name each, with its months.");
        }
    }

    private static Optional<Timestamp> limit(String entry, String text) {
        Optional<Timestamp> time = Timestamp.parse(text, true);
        if (!text.isEmpty() && (time.isEmpty() || !time.equals(Timestamp.parse(text, false)))) {
            throw TimeMapping.refusal(
                    entry, Names.quote(text) + " is not a time. Write it as 2030, 2030-01 or 2030-01-31.");
        }
        return time;
    }

    private void addSeason(String season, List<Integer> months) {
        for (int i = 0; i < months.size(); i++) {
            int month = months.get(i);
            if (month < 1
                    || month > 12
                    || month != (months.get(0) + i - 1) % 12 + 1
                    || seasons.put(month, season) != null) {
                throw TimeMapping.refusal(
                        "seasons",
                        "Give " + Names.quote(season)
                                + " months from 1 to 12 that follow each other and are in no other season.");
            }
        }
    }

    /** None for an interval outside the times or the seasons that are asked for. */
    public List<Share> shares(TimeInterval interval) {
        return shares.computeIfAbsent(interval, this::divide);
    }

    private List<Share> divide(TimeInterval interval) {
        List<Share> found = new ArrayList<>();
        for (ZonedDateTime time = interval.start(); time.isBefore(interval.end()); ) {
            Slot slot = slot(interval, time);
            ZonedDateTime until = slot.end().isBefore(interval.end()) ? slot.end() : interval.end();
            boolean wanted = !time.toLocalDateTime().isBefore(first)
                    && time.toLocalDateTime().isBefore(end);
            if (wanted && (mapping.step() != TimeStep.SEASON || !slot.season().isEmpty())) {
                found.add(new Share(interval, slot, TimeInterval.hours(time, until)));
            }
            time = until;
        }
        return found;
    }

    private Slot slot(TimeInterval interval, ZonedDateTime time) {
        boolean asGiven = mapping.step() == TimeStep.AS_GIVEN;
        TimeStep step = asGiven ? interval.unit() : mapping.step();
        String season = seasons.getOrDefault(time.getMonthValue(), "");
        ZonedDateTime start = asGiven ? time : step.floor(time);
        ZonedDateTime stop = asGiven ? interval.end() : step.next(start);
        int year = step.year(start);
        String label = step.label(start, zoned);
        if (step == TimeStep.SEASON && !season.isEmpty()) {
            List<Integer> months = mapping.seasons().getOrDefault(season, List.of());
            start = start.minusMonths(months.indexOf(time.getMonthValue()));
            stop = start.plusMonths(months.size());
            year = stop.minusDays(1).getYear();
            label = year + "-" + season;
        }
        Slot slot = new Slot(
                label,
                mapping.names().getOrDefault(label, label),
                year,
                step == TimeStep.YEAR ? "" : season,
                start,
                stop);
        ImportContext.check(Cell.of(CoreTables.PERIODS.name()), slots.size(), Limits.PERIODS, "periods");
        return slots.computeIfAbsent(List.of(start.toEpochSecond(), stop.toEpochSecond()), unused -> slot);
    }

    /** These slots in order of time. Refuses those that overlap, and warns of time that none covers. */
    public static List<Slot> inOrder(Collection<Slot> used, Problems problems) {
        List<Slot> slots =
                used.stream().sorted(Comparator.comparing(Slot::start)).toList();
        List<Slot> beforeGaps = new ArrayList<>();
        for (int i = 1; i < slots.size(); i++) {
            Slot before = slots.get(i - 1);
            if (slots.get(i).start().isBefore(before.end())) {
                throw TimeMapping.refusal(
                        "step",
                        "The times " + Names.quote(before.label()) + " and "
                                + Names.quote(slots.get(i).label())
                                + " overlap, as they differ in length. Choose a step for all of them, such as an hour.");
            }
            if (slots.get(i).start().isAfter(before.end())) {
                beforeGaps.add(before);
            }
        }
        if (!beforeGaps.isEmpty()) {
            problems.warning(
                    Cell.of(CoreTables.PERIODS.name()),
                    "The periods have " + ImportContext.count(beforeGaps.size(), "gap") + " with no data, after "
                            + ImportContext.list(
                                    beforeGaps.stream().map(Slot::label).toList())
                            + ". That time is not in the model.");
        }
        return slots;
    }

    /** The table of periods. Slots of one name make one period, with the year and season of the first. */
    public static Sheet periods(List<Slot> slots) {
        List<Column> columns = slots.stream().anyMatch(slot -> !slot.season().isEmpty())
                ? List.of(CoreTables.PERIOD, CoreTables.YEAR, CoreTables.HOURS, CoreTables.SEASON)
                : List.of(CoreTables.PERIOD, CoreTables.YEAR, CoreTables.HOURS);
        List<List<String>> rows = slots.stream()
                .collect(Collectors.groupingBy(Slot::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(parts -> List.of(
                                parts.get(0).name(),
                                Integer.toString(parts.get(0).year()),
                                Decimals.text(
                                        parts.stream().mapToDouble(Slot::hours).sum()),
                                parts.get(0).season())
                        .subList(0, columns.size()))
                .toList();
        return Sheet.of(
                CoreTables.PERIODS.name(), columns.stream().map(Column::name).toList(), rows);
    }
}
