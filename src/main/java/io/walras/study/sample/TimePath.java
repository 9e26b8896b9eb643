package io.walras.study.sample;

import io.walras.engine.Outcome;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How one figure moves over time in one draw.
 *
 * @param commodity that of a price, which its unit names; else blank
 * @param values by the name of the year or period
 */
record TimePath(String name, String unit, String commodity, Map<String, Double> values) {
    /** The result tables that paths are read from. */
    static final Set<String> SOURCES = Set.of(OutcomeColumns.INDICATORS, "prices");

    /** Each indicator by year or period, then each commodity's mean price over the nodes. */
    static List<TimePath> of(Outcome outcome, int mostPoints) {
        List<TimePath> paths = new ArrayList<>();
        ResultTable indicators = outcome.table(OutcomeColumns.INDICATORS);
        for (String name : indicators.labels("indicator").dictionary()) {
            ResultTable rows = indicators.where("indicator", name);
            String time = rows.labels("period").text(0).isEmpty() ? "year" : "period";
            if (!rows.labels(time).text(0).isEmpty()) {
                paths.add(new TimePath(name, rows.labels("unit").text(0), "", means(rows, time, "value", mostPoints)));
            }
        }
        ResultTable prices = outcome.table("prices");
        for (String commodity : prices.labels("commodity").dictionary()) {
            paths.add(new TimePath(
                    "Mean price of " + commodity,
                    "money/unit",
                    commodity,
                    means(prices.where("commodity", commodity), "period", "price", mostPoints)));
        }
        paths.removeIf(path -> path.values.size() < 2);
        return paths;
    }

    /** The mean at each time, or over several times in a row where there are too many. */
    private static Map<String, Double> means(ResultTable rows, String time, String column, int mostPoints) {
        ResultColumn.Labels labels = rows.labels(time);
        ResultColumn.Figures figures = rows.figures(column);
        Map<String, DoubleSummaryStatistics> byTime = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            DoubleSummaryStatistics at =
                    byTime.computeIfAbsent(labels.text(row), unused -> new DoubleSummaryStatistics());
            if (!Double.isNaN(figures.value(row))) {
                at.accept(figures.value(row));
            }
        }
        List<String> times = List.copyOf(byTime.keySet());
        int step = (times.size() + mostPoints - 1) / mostPoints;
        Map<String, Double> means = new LinkedHashMap<>();
        for (int first = 0; first < times.size(); first += step) {
            List<String> joined = times.subList(first, Math.min(times.size(), first + step));
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            joined.stream().map(byTime::get).forEach(all::combine);
            means.put(
                    joined.get(0) + (joined.size() == 1 ? "" : " to " + joined.get(joined.size() - 1)),
                    all.getCount() == 0 ? Double.NaN : all.getAverage());
        }
        return means;
    }
}
