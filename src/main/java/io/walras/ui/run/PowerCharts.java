package io.walras.ui.run;

import io.walras.analysis.Emissions;
import io.walras.analysis.Periods;
import io.walras.analysis.Rows;
import io.walras.analysis.Series;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Who generates, what firms make of it, and what is emitted. */
final class PowerCharts {
    private static final int MOST_NODES = 16;

    private PowerCharts() {}

    static List<List<Chart>> all(Focus focus) {
        return List.of(
                dispatch(focus),
                emissions(focus),
                profits(focus),
                markups(focus),
                bySeason(focus, "Net hydro output", "net_hydro"),
                bySeason(focus, "Net imports", "net_imports"));
    }

    private static List<Chart> dispatch(Focus focus) {
        Rows all = focus.results().rows("generation");
        String by = all.distinct("technology").equals(List.of("")) ? "plant" : "technology";
        Map<String, double[]> output = all.whereChosen("node", focus.place()).overTime(by, "output");
        Optional.ofNullable(output.remove("")).ifPresent(unnamed -> output.put("unspecified", unnamed));
        return focus.time().parts("Dispatch by " + by + focus.where(), "MW", output, focus.palette("generation", by));
    }

    private static List<Chart> emissions(Focus focus) {
        Map<String, Double> actual = Emissions.actual(focus.results());
        Map<String, Double> claimed = Emissions.claimed(focus.results());
        List<String> regulated = Emissions.regulatedNodes(focus.results());
        List<String> nodes = actual.entrySet().stream()
                .filter(node -> node.getValue() + claimed.getOrDefault(node.getKey(), 0.0) > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_NODES)
                .map(Map.Entry::getKey)
                .toList();
        List<String> names = nodes.stream()
                .map(node -> regulated.contains(node) ? node + " (regulated)" : node)
                .toList();
        boolean differ = !claimed.equals(actual);
        Plot plot = Plot.ranking(
                        differ ? "True and claimed emissions by region" : "Emissions by region", "tonnes", names)
                .bars(
                        differ ? "True" : "Emissions",
                        Colour.GREY,
                        nodes.stream().mapToDouble(actual::get).toArray());
        if (differ) {
            plot.note("The carbon regime charges for what is claimed")
                    .bars(
                            "Claimed",
                            Colour.GREEN,
                            nodes.stream().mapToDouble(claimed::get).toArray());
        }
        return nodes.isEmpty() ? List.of() : List.of(new Chart(plot));
    }

    private static List<Chart> profits(Focus focus) {
        Map<String, Double> profits = focus.results().rows("firms").sums("firm", "profit");
        return profits.isEmpty()
                ? List.of()
                : List.of(TimeCharts.ranking(
                        "Profit by firm", focus.results().units().money(), profits, null));
    }

    private static List<Chart> markups(Focus focus) {
        Map<String, double[]> markups = new LinkedHashMap<>();
        focus.results()
                .rows("markups")
                .whereChosen("node", focus.place())
                .groups("firm")
                .forEach((firm, rows) -> markups.put(firm, rows.meanOverTime("markup", "output")));
        markups.values().removeIf(markup -> Series.reach(markup) == 0);
        String unit = focus.results().units().moneyPer("MWh");
        return focus.time().levels("Mark-ups" + focus.where(), unit, markups, focus.palette("firms", "firm"), "", null);
    }

    /** Energy by season where periods have seasons, as papers on hydropower show it; else power over time. */
    private static List<Chart> bySeason(Focus focus, String title, String column) {
        Periods periods = focus.results().periods();
        Map<String, double[]> power = new TreeMap<>(focus.results()
                .rows("node_power")
                .whereChosen("node", focus.place())
                .overTime("node", column));
        Palette palette = focus.palette("nodes", "node");
        List<String> ofPeriods = periods.labels("season");
        List<String> seasons = ofPeriods.stream().distinct().toList();
        if (seasons.size() < 2) {
            return focus.time().parts(title + focus.where(), "MW", power, palette);
        }
        Plot plot = Plot.over(title + " by season" + focus.where(), "MWh", seasons);
        double[] hours = periods.weights(true);
        Map<String, double[]> largest = Series.largest(power, MOST_NODES / 2);
        Palette colours = palette.apart(largest.keySet());
        largest.forEach((node, rate) -> {
            double[] energy = new double[seasons.size()];
            for (int i = 0; i < rate.length; i++) {
                energy[seasons.indexOf(ofPeriods.get(i))] += Series.plus(0, rate[i] * hours[i]);
            }
            plot.bars(node, colours.colour(node), energy);
        });
        return plot.isEmpty() ? List.of() : List.of(new Chart(plot));
    }
}
