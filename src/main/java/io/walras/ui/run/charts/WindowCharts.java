package io.walras.ui.run.charts;

import io.walras.analysis.DeclaredChart;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.WindowSeries;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Charts of indicators and rules. No two share an axis, unless they are given the same unit. */
public final class WindowCharts {
    private WindowCharts() {}

    /** Those that change over time, and then bars of those that have one figure. */
    static List<Chart> of(Focus focus, DeclaredChart declared) {
        List<WindowSeries> all = WindowSeries.of(focus.results(), declared);
        List<Chart> charts = new ArrayList<>(overTime(focus.results(), focus.address(), all));
        all.stream()
                .filter(series -> series.window() == WindowSeries.Window.RUN)
                .collect(Collectors.groupingBy(
                        series -> List.of(series.unit(), series.unit().isEmpty() ? series.label() : ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> charts.add(bars(focus.time(), declared, alike)));
        return charts;
    }

    private static Chart bars(TimeCharts time, DeclaredChart declared, List<WindowSeries> alike) {
        Map<String, Double> figures = new LinkedHashMap<>();
        alike.forEach(series -> figures.put(series.label(), series.values().getOrDefault("", Double.NaN)));
        Map<String, String> formulas = new HashMap<>();
        alike.forEach(series -> formulas.put(series.label(), DriverLinks.of(series)));
        WindowSeries first = alike.get(0);
        return TimeCharts.ranking(
                alike.size() == 1 ? first.title() : declared.measure().title(),
                first.unit(),
                figures,
                time.about(formulas).driving());
    }

    /** A chart for each that has figures by year or by period. */
    public static List<Chart> overTime(SolvedRun run, Address address, List<WindowSeries> all) {
        TimeCharts time = new TimeCharts(run.periods(), address);
        return all.stream()
                .flatMap(series -> switch (series.window()) {
                    case RUN -> Stream.<Chart>of();
                    case YEAR ->
                        about(time, series)
                                .driving(
                                        List.of(byYear(series, run.periods().isTree())),
                                        "year",
                                        List.copyOf(series.values().keySet()))
                                .stream();
                    case PERIOD ->
                        about(time, series)
                                .alone(series.title(), series.unit(), series.overTime(run.periods()))
                                .stream();
                })
                .toList();
    }

    private static TimeCharts about(TimeCharts time, WindowSeries series) {
        return time.about(Map.of(series.title(), DriverLinks.of(series)));
    }

    private static Chart byYear(WindowSeries series, boolean onTree) {
        double[] values = series.values().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new Chart(Plot.over(
                        series.title(),
                        series.unit(),
                        List.copyOf(series.values().keySet()))
                .note(onTree ? "Expected over each year's states" : "")
                .bars(series.title(), Colour.BLUE, values));
    }
}
