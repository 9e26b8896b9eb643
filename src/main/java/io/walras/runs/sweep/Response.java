package io.walras.runs.sweep;

import static java.util.Comparator.comparingDouble;

import io.walras.tables.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How one outcome answers to a sweep's parameters.
 *
 * @param observations one for each run that has the outcome
 */
public record Response(SweepPlan plan, List<Observation> observations) {
    /** A run's values of the parameters, and its outcome. */
    public record Observation(List<String> point, double outcome) {}

    /** The mean outcome of the runs that gave a parameter some value or values. */
    public record Level(String name, double outcome) {}

    /** A bar of the tornado: the levels of a parameter with the lowest and the highest outcome. */
    public record Swing(SweepParameter parameter, Level lowest, Level highest) {
        double width() {
            return highest.outcome() - lowest.outcome();
        }
    }

    /** Those runs alone that gave this parameter this value. */
    public Response where(int parameter, String value) {
        return new Response(
                plan,
                observations.stream()
                        .filter(run -> run.point().get(parameter).equals(value))
                        .toList());
    }

    /** The mean outcome at each of a parameter's numbers. The run that changes nothing stands at the factor 1. */
    public SortedMap<Double, Double> curve(int position) {
        SweepParameter parameter = plan.parameters().get(position);
        SortedMap<Double, Double> curve = new TreeMap<>();
        parameter
                .values()
                .forEach(value ->
                        curve.put(Numbers.parse(value), where(position, value).mean()));
        if (parameter.scales() && hasBaseline()) {
            curve.put(1.0, centre());
        }
        return curve;
    }

    /** NaN when there is no run. */
    public double mean() {
        return meanOf(observations);
    }

    /** What swings are measured from: the run that changes nothing, or where there is none the mean of all. */
    public double centre() {
        return hasBaseline() ? meanOf(baseline()) : mean();
    }

    public boolean hasBaseline() {
        return !baseline().isEmpty();
    }

    private List<Observation> baseline() {
        return observations.stream()
                .filter(run -> run.point().stream().allMatch(String::isEmpty))
                .toList();
    }

    /** Widest first. A parameter with no outcome yet has none. */
    public List<Swing> swings() {
        return IntStream.range(0, plan.parameters().size())
                .mapToObj(this::swing)
                .flatMap(Optional::stream)
                .sorted(comparingDouble(Swing::width).reversed())
                .toList();
    }

    private Optional<Swing> swing(int position) {
        SweepParameter parameter = plan.parameters().get(position);
        List<Level> levels = new ArrayList<>(parameter.span() == null ? byValue(position) : byThird(position));
        if (hasBaseline()) {
            levels.add(new Level("unchanged", centre()));
        }
        levels.removeIf(level -> Double.isNaN(level.outcome()));
        levels.sort(comparingDouble(Level::outcome));
        return levels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Swing(parameter, levels.get(0), levels.get(levels.size() - 1)));
    }

    private List<Level> byValue(int position) {
        SweepParameter parameter = plan.parameters().get(position);
        return parameter.values().stream()
                .map(value -> new Level(
                        (parameter.scales() ? "× " : "") + value,
                        where(position, value).mean()))
                .toList();
    }

    /** No two draws are alike, so the runs with the lowest third of them stand against those with the highest. */
    private List<Level> byThird(int position) {
        List<Observation> sorted = observations.stream()
                .sorted(comparingDouble(run -> Numbers.parse(run.point().get(position))))
                .toList();
        int third = (sorted.size() + 2) / 3;
        return List.of(
                new Level("low", meanOf(sorted.subList(0, third))),
                new Level("high", meanOf(sorted.subList(sorted.size() - third, sorted.size()))));
    }

    private static double meanOf(List<Observation> runs) {
        return runs.stream().mapToDouble(Observation::outcome).average().orElse(Double.NaN);
    }
}
