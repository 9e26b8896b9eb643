package io.walras.analysis;

import io.walras.tables.ChartSpec;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The figures of one indicator or rule, in the windows over which it is taken.
 *
 * @param label its name in its table
 * @param values by year or period; for the whole run, under a blank
 */
public record WindowSeries(DeclaredChart chart, String label, String unit, Window window, Map<String, Double> values) {
    public static final String INDICATORS = "indicators";
    public static final String RULES = "rules";

    private static final String YEAR = "year";
    private static final String UNIT = "unit";

    public enum Window {
        RUN,
        YEAR,
        PERIOD
    }

    /** Those of one table; none if the run lacks it. */
    public static List<WindowSeries> in(SolvedRun run, String table) {
        return run.charts().stream()
                .filter(chart -> chart.table().equals(table) && chart.spec().form() == ChartSpec.Form.WINDOWS)
                .flatMap(chart -> of(run, chart).stream())
                .toList();
    }

    public static List<WindowSeries> of(SolvedRun run, DeclaredChart chart) {
        return run.rows(chart.table()).groups(by(chart)).values().stream()
                .flatMap(rows -> of(run, chart, rows))
                .toList();
    }

    /** A thing whose window changes over the years has several. */
    private static Stream<WindowSeries> of(SolvedRun run, DeclaredChart chart, TableRows rows) {
        TableRows wide = rows.where(TableRows.PERIOD, "");
        TableRows dated = rows.where(TableRows.PERIOD, period -> !period.isEmpty());
        String measure = chart.measure().name();
        Map<Window, Map<String, Double>> windows = new EnumMap<>(Window.class);
        windows.put(Window.RUN, wide.where(YEAR, "").each(YEAR, one -> one.sum(measure)));
        windows.put(Window.YEAR, wide.where(YEAR, year -> !year.isEmpty()).each(YEAR, one -> one.sum(measure)));
        if (!dated.isEmpty()) {
            date(run.periods(), dated, measure, windows);
        }
        String unit = rows.has(UNIT)
                ? rows.firstText(UNIT)
                : run.units().spell(chart.measure().unit()).strip();
        return windows.entrySet().stream()
                .filter(window -> !window.getValue().isEmpty())
                .map(window ->
                        new WindowSeries(chart, rows.firstText(by(chart)), unit, window.getKey(), window.getValue()));
    }

    /** A rule's row stands in the last period of its window, so rows at one stage of each year are the years'. */
    private static void date(
            RunPeriods periods, TableRows rows, String measure, Map<Window, Map<String, Double>> windows) {
        int[] stages = new int[periods.size()];
        for (int stage = 0; stage < periods.stages().size(); stage++) {
            for (int period : periods.stages().get(stage)) {
                stages[period] = stage;
            }
        }
        Map<String, TableRows> years = rows.groups(YEAR);
        boolean yearly = years.values().stream()
                .allMatch(year -> year.indices()
                                .map(year.periods())
                                .map(period -> stages[period])
                                .distinct()
                                .count()
                        == 1);
        if (!yearly || (rows.size() == periods.size() && rows.size() > 1)) {
            Map<String, Double> values = new LinkedHashMap<>();
            rows.stream().forEach(row -> values.put(row.text(TableRows.PERIOD), row.number(measure)));
            windows.put(Window.PERIOD, values);
            return;
        }
        Map<String, Double> expected = rows.each(YEAR, year -> mean(year.overTime(measure), periods.probabilities()));
        if (expected.size() == 1) {
            windows.put(Window.RUN, Map.of("", expected.values().iterator().next()));
        } else {
            windows.put(Window.YEAR, expected);
        }
    }

    private static double mean(double[] values, double[] weights) {
        double sum = 0;
        double weight = 0;
        for (int period = 0; period < values.length; period++) {
            if (!Double.isNaN(values[period])) {
                sum += values[period] * weights[period];
                weight += weights[period];
            }
        }
        return sum / weight;
    }

    private static String by(DeclaredChart chart) {
        return chart.spec().by().get(0);
    }

    public String title() {
        return Wording.capitalised(chart.spec().title().replace("{" + by(chart) + "}", label));
    }

    /** Blank in the periods that have no figure of their own. */
    public double[] overTime(RunPeriods periods) {
        return periods.names().stream()
                .mapToDouble(period -> values.getOrDefault(period, Double.NaN))
                .toArray();
    }

    /** One for the run, one for each year, or the mean of the periods, which are weighted like a price. */
    public List<Statistic> statistics() {
        return (window == Window.YEAR ? values.keySet().stream() : Stream.of(""))
                .map(year -> new Statistic(
                        chart.table() + "." + chart.measure().name() + "[" + by(chart) + "=" + label
                                + (year.isEmpty() ? "" : ", year=" + year) + "]",
                        title() + when(year),
                        unit,
                        run -> figure(run, year)))
                .toList();
    }

    /** The one that stands for it: of years, the last. */
    public Statistic headline() {
        List<Statistic> all = statistics();
        return all.get(all.size() - 1);
    }

    /** The words that tell which figure its {@link #headline} is, such as ", 2040". */
    public String whenOfHeadline() {
        return headline().phrase().substring(title().length());
    }

    private String when(String year) {
        return switch (window) {
            case RUN -> "";
            case YEAR -> ", " + year;
            case PERIOD -> ", mean";
        };
    }

    private double figure(SolvedRun run, String year) {
        return of(run, chart, run.rows(chart.table()).where(by(chart), label))
                .filter(series -> (series.window == Window.YEAR) == (window == Window.YEAR))
                .mapToDouble(series -> series.window == Window.PERIOD
                        ? mean(series.overTime(run.periods()), run.periods().weights(true))
                        : series.values.getOrDefault(year, Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
    }
}
