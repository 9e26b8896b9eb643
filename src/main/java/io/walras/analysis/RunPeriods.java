package io.walras.analysis;

import io.walras.tables.Aggregation;
import io.walras.tables.ResultColumn.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's periods: a chain, or a tree whose stages each hold the states that may come at one time. */
public final class RunPeriods {
    static final List<String> DATES = List.of("year", "season");

    private final TableRows rows;
    private final List<String> names;
    private final double[] probabilities;
    private final double[] weights;
    private final double[] hours;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<List<Integer>> stages = new ArrayList<>();
    private final IdentityHashMap<Labels, int[]> positionsByCode = new IdentityHashMap<>();

    RunPeriods(TableRows rows) {
        this.rows = rows;
        names = labels("period");
        probabilities = rows.numbers("probability").toArray();
        weights = rows.numbers("weight").toArray();
        // A run stored by release 0.1.0 has no repeats.
        double[] repeats = rows.has("repeats") ? rows.numbers("repeats").toArray() : new double[0];
        IntStream.range(0, repeats.length).forEach(period -> weights[period] *= repeats[period]);
        hours = rows.numbers("hours").toArray();
        IntStream.range(0, names.size()).forEach(period -> positions.put(names.get(period), period));
        int[] parents = labels("parent").stream().mapToInt(this::position).toArray();
        int[] depths = new int[parents.length];
        for (int period = 0; period < parents.length; period++) {
            // A parent may stand below its child, so climb until a depth is known.
            int depth = 0;
            int above = period;
            for (; above >= 0 && depths[above] == 0; above = parents[above]) {
                depth++;
            }
            depths[period] = depth + (above < 0 ? 0 : depths[above]);
            while (stages.size() < depths[period]) {
                stages.add(new ArrayList<>());
            }
            stages.get(depths[period] - 1).add(period);
        }
    }

    public int size() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    /** -1 for a name that is no period's. */
    public int position(String name) {
        return positions.getOrDefault(name, -1);
    }

    /** Each period's {@code year} or {@code season}. */
    public List<String> labels(String column) {
        return rows.stream().map(row -> row.text(column)).toList();
    }

    public boolean isTree() {
        return stages.size() < names.size();
    }

    /** The periods at each depth; in a chain, one each. */
    public List<List<Integer>> stages() {
        return stages;
    }

    /** A stage goes by its year and season, or by its year alone, where those tell it from the others. */
    public List<String> stageNames() {
        List<String> years = labels("year");
        List<String> seasons = labels("season");
        return stageNames(period -> (years.get(period) + " " + seasons.get(period)).strip())
                .or(() -> stageNames(years::get))
                .orElseGet(() -> IntStream.rangeClosed(1, stages.size())
                        .mapToObj(stage -> "Stage " + stage)
                        .toList());
    }

    private Optional<List<String>> stageNames(Function<Integer, String> date) {
        List<String> dates = stages.stream()
                .flatMap(stage -> stage.stream().map(date).distinct())
                .toList();
        boolean telling = dates.size() == stages.size()
                && !dates.contains("")
                && Set.copyOf(dates).size() == dates.size();
        return telling ? Optional.of(dates) : Optional.empty();
    }

    /** The chance of reaching each period. */
    public double[] probabilities() {
        return probabilities.clone();
    }

    /** At each stage, the chance of a state in which the series is above the floor. */
    public double[] chanceAbove(double[] series, double floor) {
        return stages.stream()
                .mapToDouble(stage -> stage.stream()
                        .filter(period -> series[period] > floor)
                        .mapToDouble(period -> probabilities[period])
                        .sum())
                .toArray();
    }

    /**
     * What each period counts for in a total or a mean, undiscounted: weight × probability.
     *
     * @param ofRates whether the values are rates, such as MW, and so count for their hours too
     */
    public double[] weights(boolean ofRates) {
        return IntStream.range(0, size())
                .mapToDouble(period -> weight(period, ofRates ? Aggregation.RATE : Aggregation.AMOUNT))
                .toArray();
    }

    public TimeSpan allTime() {
        return new TimeSpan("", weights(true));
    }

    /** By the season's name. */
    public Map<String, TimeSpan> seasons() {
        List<String> seasons = labels("season");
        Map<String, TimeSpan> spans = new LinkedHashMap<>();
        seasons.stream()
                .filter(season -> !season.isEmpty())
                .distinct()
                .forEach(season -> spans.put(
                        season,
                        span(
                                TimeSpan.ofSeason(season),
                                period -> seasons.get(period).equals(season),
                                Aggregation.PRICE)));
        return spans;
    }

    /** All that pages average a price over: all time, each season, and on a tree each stage. */
    public List<TimeSpan> spans() {
        List<TimeSpan> spans = new ArrayList<>(List.of(allTime()));
        spans.addAll(seasons().values());
        List<String> stageNames = isTree() ? stageNames() : List.of();
        for (int stage = 0; stage < stageNames.size(); stage++) {
            spans.add(span(
                    TimeSpan.ofStage(stageNames.get(stage)),
                    Set.copyOf(stages.get(stage))::contains,
                    Aggregation.EVENT));
        }
        return spans;
    }

    private TimeSpan span(String name, IntPredicate within, Aggregation weighting) {
        return new TimeSpan(
                name,
                IntStream.range(0, size())
                        .mapToDouble(period -> within.test(period) ? weight(period, weighting) : 0)
                        .toArray());
    }

    /** What a period counts for in an aggregate. A row of no period, at -1, counts once. */
    double weight(int period, Aggregation aggregation) {
        return period < 0
                ? 1
                : switch (aggregation) {
                    case AMOUNT -> probabilities[period] * weights[period];
                    case RATE, LEVEL, PRICE -> probabilities[period] * weights[period] * hours[period];
                    case EVENT -> probabilities[period];
                    case TOTAL, NONE -> 1;
                };
    }

    /** The year or season of each period in a table's column. */
    Labels dates(Labels column, String date) {
        List<String> dates = labels(date);
        List<String> dictionary =
                Stream.concat(dates.stream(), Stream.of("")).distinct().toList();
        int[] codes = IntStream.of(positions(column))
                .map(period -> dictionary.indexOf(period < 0 ? "" : dates.get(period)))
                .toArray();
        return new Labels(
                date,
                dictionary,
                IntStream.range(0, column.size())
                        .map(row -> codes[column.code(row)])
                        .toArray());
    }

    /** The position of the period that each code of a table's column stands for. */
    int[] positions(Labels column) {
        return positionsByCode.computeIfAbsent(
                column,
                labels -> labels.dictionary().stream().mapToInt(this::position).toArray());
    }
}
