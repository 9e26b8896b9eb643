package io.walras.ui.sweep;

import io.walras.analysis.Digits;
import io.walras.analysis.RunUnits;
import io.walras.analysis.Statistic;
import io.walras.engine.Engine;
import io.walras.runs.sweep.Response;
import io.walras.runs.sweep.Response.Swing;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan.Design;
import io.walras.tables.Numbers;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/** The charts of one outcome of a sweep. */
record SweepPlots(Response response, Statistic measure) {
    /** In place of a parameter: all runs make one series. */
    static final int NO_SERIES = -1;

    /** The outcome against one parameter, with a series for each value of another. */
    Plot against(int across, String axis, int series) {
        SweepParameter parameter = parameter(across);
        String unit = measure.unit();
        String title = measure.title() + " against " + parameter.name();
        Map<String, Response> groups = groups(series);
        Palette palette = Palette.of(groups.keySet());
        List<String> values = parameter.values();
        boolean numeric = isNumeric(parameter);
        Plot plot = numeric
                ? Plot.against(title, unit, axis)
                : Plot.over(title, unit, values).across(axis);
        groups.forEach((name, runs) -> {
            Colour colour = palette.colour(name);
            if (parameter.span() != null) {
                plot.dots(
                        name,
                        colour,
                        each(
                                runs.observations(),
                                run -> Numbers.parse(run.point().get(across))),
                        each(runs.observations(), Response.Observation::outcome));
            } else if (numeric) {
                SortedMap<Double, Double> curve = runs.curve(across);
                plot.curve(name, colour, each(curve.keySet(), x -> x), each(curve.values(), y -> y));
            } else {
                plot.bars(
                        name,
                        colour,
                        each(values, value -> runs.where(across, value).mean()));
            }
        });
        int others = response.plan().parameters().size() - (series == NO_SERIES ? 1 : 2);
        boolean averaged =
                others > 0 && parameter.span() == null && response.plan().design() != Design.LIST;
        return averaged ? plot.note("Each point is the mean of its solved runs, over the other parameters.") : plot;
    }

    static String axisOf(SweepParameter parameter, RunUnits units) {
        String unit = Engine.catalog()
                .setting(parameter.setting())
                .map(setting -> units.spell(setting.column().unit()))
                .orElse("");
        return (parameter.scales() ? "Factor on " : "") + parameter.name() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    static boolean isNumeric(SweepParameter parameter) {
        return parameter.values().stream().allMatch(value -> Double.isFinite(Numbers.parse(value)));
    }

    private Map<String, Response> groups(int series) {
        if (series == NO_SERIES) {
            return Map.of(measure.title(), response);
        }
        Map<String, Response> groups = new LinkedHashMap<>();
        SweepParameter parameter = parameter(series);
        for (String value : parameter.values()) {
            groups.put(
                    isNumeric(parameter) || value.length() <= 3 ? parameter.describe(value) : value,
                    response.where(series, value));
        }
        return groups;
    }

    /** How far each parameter moves the outcome down and up from the centre, the farthest on top. */
    Plot tornado() {
        List<Swing> swings = response.swings();
        double centre = response.centre();
        List<String> names = swings.stream()
                .map(swing -> "%s\n%s → %s"
                        .formatted(
                                swing.parameter().name().replace(" (", "\n("),
                                swing.lowest().name(),
                                swing.highest().name()))
                .toList();
        double[] lowest = each(swings, swing -> swing.lowest().outcome());
        double[] highest = each(swings, swing -> swing.highest().outcome());
        double[] middle = each(
                swings,
                swing -> Math.max(
                        swing.lowest().outcome(), Math.min(swing.highest().outcome(), centre)));
        String from = response.hasBaseline() ? "the run that changes nothing" : "the mean of all runs";
        String thirds =
                response.plan().design() == Design.RANDOM ? " Low and high are a parameter's outer thirds." : "";
        return Plot.ranking("What moves " + measure.phrase() + " most", measure.unit(), names)
                .note("Bars start at %s, %s.%s".formatted(from, Digits.compact(centre), thirds))
                .ranges("Lower", Colour.BLUE, middle, lowest)
                .ranges("Higher", Colour.ORANGE, middle, highest);
    }

    private SweepParameter parameter(int position) {
        return response.plan().parameters().get(position);
    }

    private static <T> double[] each(Collection<T> items, ToDoubleFunction<T> number) {
        return items.stream().mapToDouble(number).toArray();
    }
}
