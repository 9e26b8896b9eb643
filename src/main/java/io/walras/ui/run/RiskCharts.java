package io.walras.ui.run;

import io.walras.analysis.Periods;
import io.walras.analysis.Rows;
import io.walras.analysis.Series;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What may happen on a scenario tree, and how likely it is. */
final class RiskCharts {
    private static final int MOST_SERIES = 6;

    private RiskCharts() {}

    static List<List<Chart>> all(Focus focus) {
        List<List<Chart>> charts = new ArrayList<>();
        charts.add(PriceCharts.overTime(new Focus(
                focus.results(), focus.address(), focus.time(), focus.commodity(), focus.node(), focus.period())));
        StorageCharts.kinds(focus).forEach((kind, rows) -> charts.add(StorageCharts.levels(focus, kind, rows)));
        Rows consumption = focus.rows("consumption");
        charts.add(chances(
                focus,
                "Chance of a restriction",
                "That demand is held at its maximum",
                consumption.overTime("place", "shadow_price"),
                consumption.numbers("price").map(Math::abs).reduce(0, Math::max)));
        Rows investments = focus.results().rows("investments");
        charts.add(chances(
                focus,
                "When investment happens",
                "The chance that capacity is built",
                investments.overTime("name", "built"),
                investments.numbers("built").reduce(0, Math::max)));
        charts.add(MarketCharts.investments(focus));
        return charts;
    }

    /** The chance at each stage that a series is above zero, by more than a rounding of {@code size}. */
    private static List<Chart> chances(
            Focus focus, String title, String note, Map<String, double[]> series, double size) {
        Periods periods = focus.results().periods();
        Map<String, double[]> chances = new LinkedHashMap<>();
        series.forEach((name, values) -> chances.put(name, periods.chanceAbove(values, Series.NEGLIGIBLE * size)));
        chances.values().removeIf(chance -> Series.reach(chance) == 0);
        Plot plot = Plot.over(title, "%", periods.stageNames()).note(note);
        Palette palette = Palette.of(series.keySet()).apart(chances.keySet());
        chances.entrySet().stream()
                .sorted(Comparator.comparingDouble(chance -> -Series.reach(chance.getValue())))
                .limit(MOST_SERIES)
                .forEach(chance -> plot.bars(
                        chance.getKey(),
                        palette.colour(chance.getKey()),
                        DoubleStream.of(chance.getValue())
                                .map(share -> 100 * share)
                                .toArray()));
        return plot.isEmpty() ? List.of() : List.of(new Chart(plot));
    }
}
