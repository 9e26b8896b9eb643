package io.walras.ui.chart;

import io.walras.analysis.Thinning;
import io.walras.ui.chart.Trace.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import software.xdev.chartjs.model.charts.MixedChart;
import software.xdev.chartjs.model.data.MixedData;
import software.xdev.chartjs.model.enums.IndexAxis;
import software.xdev.chartjs.model.options.LineOptions;
import software.xdev.chartjs.model.options.scale.Scales;
import software.xdev.chartjs.model.options.scale.cartesian.AbstractCartesianScaleOptions.Title;
import software.xdev.chartjs.model.options.scale.cartesian.category.CategoryScaleOptions;
import software.xdev.chartjs.model.options.scale.cartesian.linear.LinearScaleOptions;

/**
 * What a {@link Chart} shows. NaN is a gap. Long series are thinned, keeping their peaks.
 *
 * <pre>{@code Plot.over("Price", "€/MWh", periods).line("SE1", Colour.BLUE, prices)}</pre>
 */
public final class Plot {
    private static final int POINTS = 800;
    private static final int MOST_CATEGORIES = 60;

    private enum Frame {
        NAMES_ACROSS,
        NAMES_DOWN,
        NUMBERS
    }

    private final Frame frame;
    private final String title;
    private final String unit;
    private final List<String> names;
    private final List<Trace> traces = new ArrayList<>();
    private String across = "";
    private String note = "";

    private boolean fromOrigin;
    private boolean logarithmic;

    private Plot(Frame frame, String title, String unit, List<String> names) {
        this.frame = frame;
        this.title = title;
        this.unit = unit;
        this.names = names;
    }

    /** Values at evenly spaced names, such as periods. */
    public static Plot over(String title, String unit, List<String> names) {
        return new Plot(Frame.NAMES_ACROSS, title, unit, names);
    }

    /** Level bars, one row for each name. */
    public static Plot ranking(String title, String unit, List<String> names) {
        return new Plot(Frame.NAMES_DOWN, title, unit, names);
    }

    /** {@link #curve Curves} against a number. */
    public static Plot against(String title, String unit, String across) {
        return new Plot(Frame.NUMBERS, title, unit, List.of()).across(across);
    }

    /** Names the axis that runs across. */
    public Plot across(String axisTitle) {
        across = axisTitle;
        return this;
    }

    /** A sentence under the title, on how to read the chart. */
    public Plot note(String sentence) {
        note = sentence;
        return this;
    }

    /** Shows zero on both axes. */
    public Plot fromOrigin() {
        fromOrigin = true;
        return this;
    }

    public Plot logarithmic() {
        logarithmic = true;
        return this;
    }

    public Plot line(String name, Colour colour, double[] values) {
        return add(Mark.LINE, name, colour, values);
    }

    public Plot dashed(String name, Colour colour, double[] values) {
        return add(Mark.DASHED, name, colour, values);
    }

    /** Bars beside those of the other series. */
    public Plot bars(String name, Colour colour, double[] values) {
        return add(Mark.BARS, name, colour, values);
    }

    /** Bars on top of those of the other series; negative ones hang below zero. */
    public Plot stack(String name, Colour colour, double[] values) {
        return add(Mark.STACK, name, colour, values);
    }

    public Plot band(String name, Colour colour, double[] bottom, double[] top) {
        return add(Mark.BAND_BOTTOM, name, colour, bottom).add(Mark.BAND_TOP, name, colour, top);
    }

    /** A line through points of its own. One point alone is a dot. */
    public Plot curve(String name, Colour colour, double[] x, double[] y) {
        traces.add(new Trace(Mark.LINE, name, colour, x, y));
        return this;
    }

    public Plot dots(String name, Colour colour, double[] x, double[] y) {
        traces.add(new Trace(Mark.DOTS, name, colour, x, y));
        return this;
    }

    /** Floating bars, laid over those of the other series: one side of a tornado chart. */
    public Plot ranges(String name, Colour colour, double[] from, double[] to) {
        traces.add(new Trace(Mark.RANGES, name, colour, from, to));
        return this;
    }

    public boolean isEmpty() {
        return traces.isEmpty();
    }

    private Plot add(Mark mark, String name, Colour colour, double[] values) {
        if (values.length != names.size()) {
            throw new IllegalArgumentException(name + " has " + values.length + " values, not " + names.size());
        }
        traces.add(new Trace(mark, name, colour, null, values));
        return this;
    }

    /**
     * What the element needs.
     *
     * @param names of the positions that are drawn
     * @param config for Chart.js, as JSON; its labels are those positions
     */
    record Drawing(String title, String unit, String note, List<String> names, String config) {}

    Drawing drawing() {
        int[] positions = Thinning.keep(outlines(), names.size(), POINTS);
        MixedData data = new MixedData()
                .setLabels(IntStream.of(positions).mapToObj(Integer::toString).toList());
        for (int i = 0; i < traces.size(); i++) {
            data.addDataset(traces.get(i).dataset(i, positions));
        }
        String config = new MixedChart()
                .setType(hasBars() ? "bar" : "line")
                .setData(data)
                .setOptions(options())
                .toJson();
        return new Drawing(
                title, unit, note, IntStream.of(positions).mapToObj(names::get).toList(), config);
    }

    /** The lines that the eye follows: each series, but of a stack only its top and its bottom. */
    private List<double[]> outlines() {
        List<double[]> outlines = new ArrayList<>();
        traces.stream().filter(trace -> trace.mark() != Mark.STACK).forEach(trace -> outlines.add(trace.values()));
        if (outlines.size() < traces.size()) {
            outlines.add(stackEdge(Math::max));
            outlines.add(stackEdge(Math::min));
        }
        return outlines;
    }

    private double[] stackEdge(DoubleBinaryOperator side) {
        double[] edge = new double[names.size()];
        for (Trace trace : traces) {
            for (int i = 0; trace.mark() == Mark.STACK && i < edge.length; i++) {
                edge[i] += Double.isNaN(trace.values()[i]) ? 0 : side.applyAsDouble(0, trace.values()[i]);
            }
        }
        return edge;
    }

    private boolean hasBars() {
        return traces.stream().anyMatch(Trace::isBars);
    }

    private LineOptions options() {
        boolean standing = traces.stream().anyMatch(trace -> trace.isBars() && trace.mark() != Mark.RANGES);
        LinearScaleOptions values = new LinearScaleOptions()
                .setBeginAtZero(fromOrigin || standing)
                .setStacked(standing)
                .setType(logarithmic ? "logarithmic" : "linear");
        Title axisTitle = new Title().setDisplay(!across.isEmpty()).setText(across);
        if (frame == Frame.NAMES_DOWN) {
            Scales scales =
                    new Scales().addScale("x", values).addScale("y", new CategoryScaleOptions().setStacked(true));
            return new LineOptions().setIndexAxis(IndexAxis.Y).setScales(scales);
        }
        Scales scales = new Scales().addScale("y", values);
        if (frame == Frame.NUMBERS || names.size() > MOST_CATEGORIES) {
            scales.addScale(
                    "x",
                    new LinearScaleOptions()
                            .setBeginAtZero(fromOrigin)
                            .setBounds(frame == Frame.NUMBERS ? "ticks" : "data")
                            .setOffset(false)
                            .setStacked(hasBars())
                            .setTitle(axisTitle));
        } else {
            scales.addScale(
                    "x", new CategoryScaleOptions().setStacked(hasBars()).setTitle(axisTitle));
        }
        return new LineOptions().setScales(scales);
    }
}
