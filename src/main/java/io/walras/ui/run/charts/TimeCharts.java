package io.walras.ui.run.charts;

import io.walras.analysis.Distribution;
import io.walras.analysis.Price;
import io.walras.analysis.RunPeriods;
import io.walras.analysis.TableRows;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.TimeSpan;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws series with a value for each period in the way that suits the run's periods: lines along a chain, bars for one
 * period or for the states of one stage, and fans for a tree. No line ever joins periods of different branches.
 */
public final class TimeCharts {
    static final String FROM = "from";
    static final String TO = "to";

    private static final int MOST_LINES = 8;
    private static final int MOST_STACKED = 10;
    private static final int MOST_FANS = 3;
    private static final int MOST_BARS = 20;
    private static final int FEWEST_TO_ZOOM = 24;

    private enum Shape {
        MOMENT,
        CHAIN,
        STATES,
        STAGES
    }

    /** The price that a series has in a period. */
    interface Pricing extends BiFunction<String, String, Price> {}

    private final RunPeriods periods;
    private final Address address;
    private final Shape shape;
    private final int first;
    private final List<String> names;

    private final Map<String, String> formulas;

    public TimeCharts(RunPeriods periods, Address address) {
        this(periods, address, Map.of());
    }

    private TimeCharts(RunPeriods periods, Address address, Map<String, String> formulas) {
        this.formulas = formulas;
        this.periods = periods;
        this.address = address;
        if (periods.isTree()) {
            shape = periods.stages().size() == 1 ? Shape.STATES : Shape.STAGES;
            first = 0;
            names = shape == Shape.STATES ? periods.names() : periods.stageNames();
        } else {
            shape = periods.size() == 1 ? Shape.MOMENT : Shape.CHAIN;
            first = Math.max(0, periods.position(address.get(FROM)));
            int last = periods.position(address.get(TO));
            names = periods.names().subList(first, last < first ? periods.size() : last + 1);
        }
    }

    /** Given each series' formula, a click on a point that is no price asks what drives it. */
    public TimeCharts about(Map<String, String> formulasOfSeries) {
        return new TimeCharts(periods, address, address.canSolve() ? formulasOfSeries : Map.of());
    }

    /** What a click on a series' bar does, where that stands for all of time. */
    @Nullable
    Consumer<String> driving() {
        Address here = address;
        Map<String, String> known = formulas;
        return known.isEmpty() ? null : series -> DriverLinks.go(here, known.getOrDefault(series, ""));
    }

    /** Makes a click on a bar among seasons or years ask what drives it. */
    List<Chart> driving(List<Chart> charts, String part, List<String> times) {
        charts.forEach(chart -> drive(chart, List.of(), part, position -> List.of(times.get(position))));
        return charts;
    }

    /** A band or a mean stands for the first of the named series. */
    private void drive(Chart chart, List<String> named, String part, IntFunction<List<String>> times) {
        Address here = address;
        Map<String, String> known = formulas;
        String fallback = named.isEmpty() ? "" : known.getOrDefault(named.get(0), "");
        if (!known.isEmpty()) {
            chart.onPick((series, position) -> DriverLinks.go(
                    here, DriverLinks.during(known.getOrDefault(series, fallback), part, times.apply(position))));
        }
    }

    boolean canZoom() {
        return shape == Shape.CHAIN && periods.size() > FEWEST_TO_ZOOM;
    }

    /** Series that are read against each other, such as prices. The one in focus is never lost among many. */
    List<Chart> levels(
            String title,
            String unit,
            Map<String, double[]> all,
            Palette palette,
            String focus,
            @Nullable Pricing pricing) {
        Map<String, double[]> series = new LinkedHashMap<>(all);
        series.values().removeIf(TimeSeries::isBlank);
        if (series.isEmpty()) {
            return List.of();
        }
        if (shape == Shape.MOMENT) {
            return List.of(moment(title, unit, series, pricing));
        }
        if (shape == Shape.STAGES && (series.containsKey(focus) || series.size() <= MOST_FANS)) {
            series.keySet().removeIf(name -> all.containsKey(focus) && !name.equals(focus));
            return series.entrySet().stream()
                    .map(one -> chart(
                            fan(title + ": " + one.getKey(), unit, palette.colour(one.getKey()), one.getValue()),
                            List.of(one.getKey()),
                            pricing))
                    .toList();
        }
        if (series.size() <= MOST_LINES || shape == Shape.STATES) {
            List<String> named = series.keySet().stream().limit(MOST_BARS).toList();
            series.keySet().retainAll(named);
            return List.of(chart(lines(title, unit, series, palette), named, pricing));
        }
        String named =
                series.containsKey(focus) ? focus : series.keySet().iterator().next();
        List<double[]> drawn = series.values().stream().map(this::along).toList();
        Plot plot = lines(
                        title,
                        unit,
                        Map.of(named, series.getOrDefault(named, new double[0])),
                        palette.apart(List.of(TimeSeries.OTHERS, named)))
                .dashed("Mean of all " + series.size(), Colour.INK, TimeSeries.meanAcross(drawn))
                .band(
                        "Their range",
                        Colour.GREY,
                        TimeSeries.across(drawn, Math::min),
                        TimeSeries.across(drawn, Math::max));
        return List.of(chart(plot, List.of(named), pricing));
    }

    /** One series, which its title names; on a tree, its fan. */
    List<Chart> alone(String title, String unit, double[] series) {
        if (TimeSeries.isBlank(series)) {
            return List.of();
        }
        return List.of(
                shape == Shape.STAGES
                        ? chart(fan(title, unit, Colour.BLUE, series), List.of(title), null)
                        : together(title, unit, Map.of(title, series), Palette.of(List.of(title))));
    }

    /** A few series in one chart, whatever the periods are like. */
    public Chart together(String title, String unit, Map<String, double[]> series, Palette palette) {
        return chart(lines(title, unit, series, palette), List.of(), null);
    }

    /** The same against a level line, unless that is NaN. */
    public Chart against(String title, String unit, Map<String, double[]> series, String name, double level) {
        Plot plot = lines(title, unit, series, Palette.of(series.keySet()));
        if (!Double.isNaN(level)) {
            plot.dashed(
                    name, Colour.INK, names.stream().mapToDouble(any -> level).toArray());
        }
        return new Chart(plot);
    }

    private Plot lines(String title, String unit, Map<String, double[]> series, Palette palette) {
        Plot plot = plot(title, unit);
        Palette colours = palette.apart(series.keySet());
        series.forEach((name, values) -> {
            if (shape == Shape.STATES) {
                plot.bars(name, colours.colour(name), along(values));
            } else {
                plot.line(name, colours.colour(name), along(values));
            }
        });
        return plot;
    }

    /** Series that add up to something, such as output by technology. */
    List<Chart> parts(String title, String unit, Map<String, double[]> all, Palette palette) {
        Map<String, double[]> series = TimeSeries.largest(all, shape == Shape.MOMENT ? MOST_BARS : MOST_STACKED);
        if (series.isEmpty()) {
            return List.of();
        }
        if (shape == Shape.MOMENT) {
            return List.of(moment(title, unit, series, null));
        }
        Plot plot = plot(title, unit);
        Palette colours = palette.apart(series.keySet());
        series.forEach((name, values) -> plot.stack(name, colours.colour(name), along(values)));
        return List.of(chart(plot, List.of(), null));
    }

    /** Bars side by side; no chart where there are none. */
    static List<Chart> bars(Plot plot, Map<String, double[]> series, Palette palette) {
        Palette colours = palette.apart(series.keySet());
        series.forEach((name, values) -> plot.bars(name, colours.colour(name), values));
        return plot.isEmpty() ? List.of() : List.of(new Chart(plot));
    }

    /** Level bars for the largest of some figures, the largest on top. */
    public static Chart ranking(
            String title, String unit, Map<String, Double> figures, @Nullable Consumer<String> onPick) {
        List<Map.Entry<String, Double>> ranked = figures.entrySet().stream()
                .filter(figure -> !figure.getValue().isNaN())
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
        List<String> names =
                ranked.stream().limit(MOST_BARS).map(Map.Entry::getKey).toList();
        Plot plot = Plot.ranking(title, unit, names)
                .bars(
                        title,
                        Colour.BLUE,
                        ranked.stream()
                                .limit(MOST_BARS)
                                .mapToDouble(Map.Entry::getValue)
                                .toArray());
        Chart chart = new Chart(
                ranked.size() > MOST_BARS ? plot.note("The highest " + MOST_BARS + " of " + ranked.size()) : plot);
        chart.setMinHeight((5 + 1.2 * names.size()) + "rem");
        if (onPick != null) {
            chart.onPick((series, position) -> onPick.accept(names.get(position)));
        }
        return chart;
    }

    private Chart moment(String title, String unit, Map<String, double[]> series, @Nullable Pricing pricing) {
        Map<String, Double> figures = new LinkedHashMap<>();
        series.forEach((name, values) -> figures.put(name, values[0]));
        String period = names.get(0);
        Address here = address;
        return ranking(
                title,
                unit,
                figures,
                pricing == null
                        ? driving()
                        : name -> here.explaining(pricing.apply(name, period)).go());
    }

    private Plot fan(String title, String unit, Colour colour, double[] series) {
        List<Distribution> stages = Distribution.byStage(series, periods);
        DoubleFunction<double[]> quantile = share ->
                stages.stream().mapToDouble(stage -> stage.quantile(share)).toArray();
        return Plot.over(title, unit, names)
                .note("Darker is likelier")
                .line("Expected", colour, along(series))
                .band("Middle 50%", colour, quantile.apply(0.25), quantile.apply(0.75))
                .band("Middle 90%", colour, quantile.apply(0.05), quantile.apply(0.95))
                .band("All states", colour, quantile.apply(0), quantile.apply(1));
    }

    private Plot plot(String title, String unit) {
        return Plot.over(title, unit, names).note(shape == Shape.STAGES ? "Expected over each stage's states" : "");
    }

    /** A series' values at the axis's names. */
    private double[] along(double[] series) {
        return shape == Shape.STAGES
                ? Distribution.byStage(series, periods).stream()
                        .mapToDouble(Distribution::mean)
                        .toArray()
                : Arrays.copyOfRange(series, first, first + names.size());
    }

    /** The listeners outlive the request, so they take only names with them. */
    private Chart chart(Plot plot, List<String> priced, @Nullable Pricing pricing) {
        Chart chart = new Chart(plot);
        Address here = address;
        List<String> at =
                shape == Shape.STAGES ? names.stream().map(TimeSpan::ofStage).toList() : names;
        if (pricing != null) {
            chart.onPick((series, position) -> here.explaining(
                            pricing.apply(priced.contains(series) ? series : priced.get(0), at.get(position)))
                    .go());
        } else {
            List<String> all = periods.names();
            List<List<Integer>> stages = shape == Shape.STAGES ? periods.stages() : List.of();
            drive(
                    chart,
                    priced,
                    TableRows.PERIOD,
                    position -> stages.isEmpty()
                            ? List.of(at.get(position))
                            : stages.get(position).stream().map(all::get).toList());
        }
        if (canZoom()) {
            chart.onSpan((from, to) ->
                    here.with(FROM, at.get(from)).with(TO, at.get(to)).go());
        }
        return chart;
    }
}
