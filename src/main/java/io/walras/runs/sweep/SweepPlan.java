package io.walras.runs.sweep;

import io.walras.runs.sweep.SweepParameter.Span;
import io.walras.tables.Catalog;
import io.walras.tables.Numbers;
import io.walras.tables.Type.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which runs a sweep makes.
 *
 * @param settings held the same in all of them
 * @param draws how many runs a random design makes
 * @param seed the same seed gives the same draws
 */
public record SweepPlan(
        Design design, List<SweepParameter> parameters, Map<String, String> settings, int draws, long seed) {
    public static final int MOST_RUNS = 1000;

    /** How the parameters' values are combined. */
    public enum Design {
        /** One parameter at a time. With several, a first run changes none, for the rest to be compared with. */
        LIST,
        /** Every combination. */
        GRID,
        /** All parameters drawn at once, each on its own. */
        RANDOM
    }

    public static SweepPlan list(SweepParameter... parameters) {
        return new SweepPlan(Design.LIST, List.of(parameters), Map.of(), 0, 0);
    }

    public static SweepPlan grid(SweepParameter... parameters) {
        return new SweepPlan(Design.GRID, List.of(parameters), Map.of(), 0, 0);
    }

    public static SweepPlan random(int draws, long seed, SweepParameter... parameters) {
        return new SweepPlan(Design.RANDOM, List.of(parameters), Map.of(), draws, seed);
    }

    /** The number of runs, which for a careless grid is beyond any integer. */
    public double size() {
        var sizes =
                parameters.stream().mapToDouble(parameter -> parameter.values().size());
        return switch (design) {
            case LIST -> sizes.sum() + (parameters.size() > 1 ? 1 : 0);
            case GRID -> sizes.reduce(1, (one, other) -> one * other);
            case RANDOM -> draws;
        };
    }

    /** For each run, the value of each parameter; blank where it is left as the scenario has it. */
    List<List<String>> points(Catalog catalog) {
        return switch (design) {
            case LIST -> oneAtATime();
            case GRID -> combinations();
            case RANDOM -> {
                SplittableRandom random = new SplittableRandom(seed);
                yield IntStream.range(0, draws)
                        .mapToObj(run -> parameters.stream()
                                .map(parameter -> draw(parameter, random, catalog))
                                .toList())
                        .toList();
            }
        };
    }

    private List<List<String>> oneAtATime() {
        List<String> unchanged = Collections.nCopies(parameters.size(), "");
        List<List<String>> points = new ArrayList<>(parameters.size() > 1 ? List.of(unchanged) : List.of());
        for (int i = 0; i < parameters.size(); i++) {
            for (String value : parameters.get(i).values()) {
                List<String> point = new ArrayList<>(unchanged);
                point.set(i, value);
                points.add(point);
            }
        }
        return points;
    }

    private List<List<String>> combinations() {
        List<List<String>> points = List.of(List.of());
        for (SweepParameter parameter : parameters) {
            points = points.stream()
                    .flatMap(point -> parameter.values().stream()
                            .map(value -> Stream.concat(point.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return points;
    }

    /** Rounded to a thousandth of the span or finer, so that a label can show the very value that was run. */
    private static String draw(SweepParameter parameter, SplittableRandom random, Catalog catalog) {
        Span span = parameter.span();
        if (span == null) {
            return parameter.values().get(random.nextInt(parameter.values().size()));
        }
        boolean whole = catalog.setting(parameter.setting())
                .filter(setting -> setting.column().type() instanceof Range range && range.whole())
                .isPresent();
        if (whole) {
            return Long.toString(random.nextLong((long) span.least(), (long) span.most() + 1));
        }
        int decimals = 3 - (int) Math.floor(Math.log10(span.most() - span.least()));
        double rounded = BigDecimal.valueOf(random.nextDouble(span.least(), span.most()))
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
        return Numbers.format(Math.max(span.least(), Math.min(span.most(), rounded)));
    }
}
