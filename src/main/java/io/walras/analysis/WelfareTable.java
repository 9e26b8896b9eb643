package io.walras.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The accounts of several runs side by side, as papers print them. The first run is the baseline. */
public record WelfareTable(List<Line> lines) {
    /** The four parts of welfare, as the summary names them. */
    public static final List<String> SURPLUSES =
            List.of("consumer_surplus", "producer_surplus", "merchandising_surplus", "government_revenue");

    private static final int MOST_FIRMS = 8;

    public enum Measure {
        MONEY,
        TONNES,
        MONEY_PER_TONNE,
        SHARE
    }

    /**
     * One figure of every run.
     *
     * @param depth 1 for a part of the line above it, 2 for a part of that
     * @param values one for each run; NaN where it has none
     */
    public record Line(String name, int depth, Measure measure, List<Double> values) {
        public double reach() {
            return Series.reach(values.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    /** Lines that are zero in every run are left out. */
    public static WelfareTable of(List<Results> runs) {
        List<Line> lines = new ArrayList<>();
        lines.add(summary(runs, "welfare", 0, Measure.MONEY));
        for (String surplus : SURPLUSES) {
            lines.add(summary(runs, surplus, 1, Measure.MONEY));
            if (surplus.equals("producer_surplus")) {
                lines.addAll(firms(runs));
            }
        }
        lines.add(summary(runs, "cost", 0, Measure.MONEY));
        lines.add(summary(runs, "import_cost", 0, Measure.MONEY));
        lines.add(summary(runs, "carbon_price", 0, Measure.MONEY_PER_TONNE));
        lines.add(summary(runs, "emissions", 0, Measure.TONNES));
        lines.addAll(leakage(runs));
        double floor = Series.NEGLIGIBLE / 100 * lines.get(0).reach();
        lines.removeIf(line -> line.reach() <= (line.measure() == Measure.MONEY ? floor : 0));
        return new WelfareTable(lines);
    }

    private static List<Line> firms(List<Results> runs) {
        return runs.stream()
                .flatMap(run -> run.rows("firms").distinct("firm").stream())
                .distinct()
                .map(firm -> line(
                        runs,
                        firm,
                        2,
                        Measure.MONEY,
                        run -> run.rows("firms").where("firm", firm).sum("profit")))
                .sorted(Comparator.comparingDouble(line -> -line.reach()))
                .limit(MOST_FIRMS)
                .toList();
    }

    private static List<Line> leakage(List<Results> runs) {
        Set<String> regulated = runs.stream()
                .flatMap(run -> Emissions.regulatedNodes(run).stream())
                .collect(Collectors.toSet());
        if (regulated.isEmpty()) {
            return List.of();
        }
        return List.of(
                line(runs, "In regulated regions", 1, Measure.TONNES, run -> Emissions.total(run, regulated, true)),
                line(runs, "Elsewhere", 1, Measure.TONNES, run -> Emissions.total(run, regulated, false)),
                summary(runs, "claimed_emissions", 0, Measure.TONNES),
                line(
                        runs,
                        "Leakage rate",
                        0,
                        Measure.SHARE,
                        run -> Emissions.leakageRate(runs.get(0), run).orElse(Double.NaN)));
    }

    private static Line summary(List<Results> runs, String name, int depth, Measure measure) {
        return line(runs, Words.heading(name), depth, measure, run -> run.measure(name));
    }

    private static Line line(
            List<Results> runs, String name, int depth, Measure measure, ToDoubleFunction<Results> value) {
        return new Line(
                name, depth, measure, runs.stream().map(value::applyAsDouble).toList());
    }
}
