package io.walras.ui.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import software.xdev.chartjs.model.datapoint.ScatterDataPoint;
import software.xdev.chartjs.model.dataset.BarDataset;
import software.xdev.chartjs.model.dataset.Dataset;
import software.xdev.chartjs.model.dataset.LineDataset;

/** One series of a plot. */
final class Trace {
    private static final MathContext SENT = new MathContext(7);

    enum Mark {
        LINE,
        DASHED,
        DOTS,
        BARS,
        RANGES,
        STACK,
        BAND_BOTTOM,
        BAND_TOP
    }

    private final Mark mark;
    private final String name;
    private final Colour colour;
    private final double @Nullable [] x;
    private final double[] y;

    /** Without {@code x}, the values stand at the plot's names. Ranges run from {@code x} to {@code y}. */
    Trace(Mark mark, String name, Colour colour, double @Nullable [] x, double[] y) {
        this.mark = mark;
        this.name = name;
        this.colour = colour;
        this.x = x;
        this.y = y;
    }

    Mark mark() {
        return mark;
    }

    double[] values() {
        return y;
    }

    boolean isBars() {
        return mark == Mark.BARS || mark == Mark.STACK || mark == Mark.RANGES;
    }

    /** The dataset for these positions alone, as the plot's {@code index}th. */
    Dataset<?, ?> dataset(int index, int[] positions) {
        Dataset<?, ?> dataset = isBars() ? bars() : line();
        dataset.setDataUnchecked(x == null ? at(positions) : mark == Mark.RANGES ? ranges(x, positions) : points(x));
        dataset.setLabel(name);
        dataset.setStack(mark == Mark.STACK ? "stack" : "alone " + index);
        dataset.withDefaultType();
        return dataset;
    }

    private BarDataset bars() {
        return new BarDataset().setBackgroundColor(colour.token()).setOrder(1).setGrouped(mark != Mark.RANGES);
    }

    private LineDataset line() {
        LineDataset line = new LineDataset().setBorderColor(colour.token()).setBackgroundColor(colour.token());
        return switch (mark) {
            case DASHED -> line.setBorderDash(List.of(5, 4));
            case DOTS -> line.setShowLine(false);
            case BAND_BOTTOM -> line.setBorderWidth(0).setOrder(1);
            case BAND_TOP -> line.setBorderWidth(0).setOrder(1).setFill("-1");
            default -> line;
        };
    }

    private List<@Nullable Double> at(int[] positions) {
        return IntStream.of(positions).mapToObj(i -> sent(y[i])).toList();
    }

    private List<double[]> ranges(double[] from, int[] positions) {
        return IntStream.of(positions)
                .mapToObj(i -> Double.isFinite(from[i] + y[i]) ? new double[] {from[i], y[i]} : new double[0])
                .toList();
    }

    private List<ScatterDataPoint> points(double[] across) {
        return IntStream.range(0, y.length)
                .filter(i -> Double.isFinite(across[i]) && Double.isFinite(y[i]))
                .mapToObj(i -> new ScatterDataPoint(sent(across[i]), sent(y[i])))
                .toList();
    }

    private static @Nullable Double sent(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(SENT).doubleValue() : null;
    }
}
