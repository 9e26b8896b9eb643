package io.walras.workspace.reduction;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.workspace.reduction.Chronology.Kind;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Replaces the days of each year by a few that repeat. Each is the mean of the days that are most like each other. */
final class TypicalDays {
    private static final int HOURS_A_DAY = 24;

    /** Clustering takes time with the cube of the days. */
    private static final int MOST_DAYS = 1_500;

    /** Steps in a row that make 24 hours, or less at the end of a season or year. */
    private record Day(List<JoinedPeriod> steps) {
        Kind kind() {
            return steps.get(0).kind();
        }

        List<Double> shape() {
            return steps.stream().map(JoinedPeriod::hours).toList();
        }

        boolean isWhole() {
            return steps.stream().mapToDouble(JoinedPeriod::hours).sum() > HOURS_A_DAY - JoinedPeriod.SLACK;
        }

        double highest(double[] series) {
            return steps.stream()
                    .flatMap(step -> step.members().stream())
                    .mapToDouble(period -> series[period.index()])
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
        }
    }

    private final Chronology chronology;
    private final TimeReduction request;

    TypicalDays(Chronology chronology, TimeReduction request) {
        this.chronology = chronology;
        this.request = request;
    }

    List<JoinedPeriod> of(List<JoinedPeriod> steps) {
        Map<String, List<Day>> years = days(steps).stream()
                .collect(Collectors.groupingBy(day -> day.kind().year(), LinkedHashMap::new, Collectors.toList()));
        List<JoinedPeriod> periods = new ArrayList<>();
        years.forEach((year, days) -> {
            int number = 0;
            for (List<Integer> cluster : cluster(days)) {
                String name = (years.size() > 1 ? year + " " : "") + "day " + ++number;
                periods.addAll(typical(name, cluster.stream().map(days::get).toList()));
            }
        });
        return periods;
    }

    private static List<Day> days(List<JoinedPeriod> steps) {
        List<Day> days = new ArrayList<>();
        int first = 0;
        double hours = 0;
        for (int i = 0; i < steps.size(); i++) {
            JoinedPeriod step = steps.get(i);
            if (step.kind().weight() != 1 || step.kind().repeats() != 1) {
                throw refusal(
                        Names.quote(step.name()) + " stands for several periods already. Make typical days from periods"
                                + " whose weight and repeats are 1, or ask for longer steps.");
            }
            hours += step.hours();
            if (hours > HOURS_A_DAY + JoinedPeriod.SLACK) {
                throw refusal(Names.quote(step.name())
                        + " runs past the end of a day. Typical days need steps that make up 24 hours.");
            }
            if (hours > HOURS_A_DAY - JoinedPeriod.SLACK
                    || i + 1 == steps.size()
                    || !steps.get(i + 1).kind().equals(step.kind())) {
                days.add(new Day(steps.subList(first, i + 1)));
                first = i + 1;
                hours = 0;
            }
        }
        return days;
    }

    /** In the order of their middle days, so that a stock meets the seasons in turn. Part days come on top of the count. */
    private List<List<Integer>> cluster(List<Day> days) {
        if (days.size() > MOST_DAYS) {
            throw refusal("There are " + days.size() + " days with no years to part them. Fill in the column year.");
        }
        Set<Day> alone = Collections.newSetFromMap(new IdentityHashMap<>());
        days.stream()
                .filter(day -> !day.isWhole() || day.steps().stream().anyMatch(JoinedPeriod::isPinned))
                .forEach(alone::add);
        for (String name : request.peaks()) {
            double[] series = chronology.values(name);
            alone.add(Collections.max(days, Comparator.comparingDouble(day -> day.highest(series))));
        }
        Map<List<Object>, Integer> numbers = new HashMap<>();
        int[] kinds = IntStream.range(0, days.size())
                .map(i -> alone.contains(days.get(i))
                        ? -1 - i
                        : numbers.computeIfAbsent(
                                List.of(days.get(i).kind(), days.get(i).shape()), unused -> i))
                .toArray();
        int parts = (int) days.stream().filter(day -> !day.isWhole()).count();
        int count = Math.min(request.days(), days.size()) + parts;
        List<List<Integer>> clusters = WardClustering.cluster(profiles(days), kinds, request.consecutive(), count);
        if (clusters.size() > count) {
            throw refusal("It takes " + (clusters.size() - parts)
                    + " typical days to keep apart the seasons, the peaks and the days"
                    + " whose periods a row names. Ask for that many, or move such rows' numbers into series.");
        }
        return clusters.stream()
                .sorted(Comparator.comparing(cluster -> cluster.get(cluster.size() / 2)))
                .toList();
    }

    /** Each day's course of the series in use, each scaled by its range so that all count alike. */
    private double[][] profiles(List<Day> days) {
        List<double[]> scaled = chronology.used.stream()
                .map(chronology::values)
                .map(TypicalDays::scaled)
                .toList();
        return days.stream()
                .map(day -> day.steps().stream()
                        .flatMapToDouble(step ->
                                scaled.stream().mapToDouble(series -> Math.sqrt(step.hours()) * step.mean(series)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** From 0 to 1, with −1 for no number, which keeps such days from those that have one. */
    private static double[] scaled(double[] series) {
        DoubleSummaryStatistics range =
                DoubleStream.of(series).filter(Double::isFinite).summaryStatistics();
        double width = Math.max(range.getMax() - range.getMin(), Double.MIN_NORMAL);
        return DoubleStream.of(series)
                .map(value -> Double.isFinite(value) ? (value - range.getMin()) / width : -1)
                .toArray();
    }

    private static List<JoinedPeriod> typical(String name, List<Day> days) {
        Day first = days.get(0);
        Kind kind = new Kind(first.kind().year(), first.kind().season(), 1, days.size(), name);
        List<JoinedPeriod> periods = new ArrayList<>();
        double start = 0;
        for (JoinedPeriod step : first.steps()) {
            int position = periods.size();
            LocalTime clock = LocalTime.MIDNIGHT.plusSeconds(Math.round(3600 * start));
            periods.add(new JoinedPeriod(
                    step.isPinned() ? step.name() : name + " " + clock,
                    step.hours(),
                    step.length(),
                    kind,
                    days.stream()
                            .flatMap(day -> day.steps().get(position).members().stream())
                            .toList()));
            start += step.hours();
        }
        return periods;
    }

    private static BadInputException refusal(String message) {
        return new BadInputException(Cell.of(CoreTables.PERIODS.name()), message);
    }
}
