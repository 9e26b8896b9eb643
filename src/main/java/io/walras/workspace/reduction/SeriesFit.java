package io.walras.workspace.reduction;

import io.walras.tables.Numbers;
import io.walras.tables.Sheet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How well fewer periods keep a series. It compares the two courses over the original periods that have a number. */
public final class SeriesFit {
    /** A course's mean by hours, and its extremes. */
    public record Figures(double mean, double min, double max) {}

    /** The points at which duration curves are compared. */
    private static final int QUANTILES = 1_000;

    private final String name;
    private final double[] hours;
    private final double[] before;
    private final double[] after;
    private final double total;

    SeriesFit(String name, double[] hours, double[] before, double[] after) {
        int[] known = IntStream.range(0, hours.length)
                .filter(i -> Double.isFinite(before[i] - after[i]))
                .toArray();
        this.name = name;
        this.hours = IntStream.of(known).mapToDouble(i -> hours[i]).toArray();
        this.before = IntStream.of(known).mapToDouble(i -> before[i]).toArray();
        this.after = IntStream.of(known).mapToDouble(i -> after[i]).toArray();
        total = DoubleStream.of(this.hours).sum();
    }

    public String name() {
        return name;
    }

    boolean isEmpty() {
        return hours.length == 0;
    }

    public Figures original() {
        return figures(before);
    }

    public Figures reduced() {
        return figures(after);
    }

    /** The root mean square error, period by period, as a share of the series' range. */
    public double error() {
        return ofRange(IntStream.range(0, hours.length)
                        .mapToDouble(i -> hours[i] * Math.pow(before[i] - after[i], 2))
                        .sum()
                / total);
    }

    /** Likewise for the duration curve, which is blind to when a value comes. */
    public double durationError() {
        double[] one = durationCurve(before, QUANTILES);
        double[] other = durationCurve(after, QUANTILES);
        return ofRange(IntStream.range(0, QUANTILES)
                        .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                        .sum()
                / QUANTILES);
    }

    /** The values from the highest down, in the middles of so many equal parts of the time. */
    public double[] originalCurve(int points) {
        return durationCurve(before, points);
    }

    public double[] reducedCurve(int points) {
        return durationCurve(after, points);
    }

    /** A row for each series. */
    public static Sheet table(List<SeriesFit> fits) {
        List<String> columns = List.of(
                "series",
                "mean",
                "reduced_mean",
                "min",
                "reduced_min",
                "max",
                "reduced_max",
                "error",
                "duration_error");
        return Sheet.of("fit", columns, fits.stream().map(SeriesFit::cells).toList());
    }

    private List<String> cells() {
        Figures was = original();
        Figures is = reduced();
        return Stream.concat(
                        Stream.of(name),
                        DoubleStream.of(was.mean, is.mean, was.min, is.min, was.max, is.max, error(), durationError())
                                .mapToObj(Numbers::format))
                .toList();
    }

    private Figures figures(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        double sum = IntStream.range(0, hours.length)
                .mapToDouble(i -> hours[i] * values[i])
                .sum();
        return new Figures(sum / total, range.getMin(), range.getMax());
    }

    private double ofRange(double meanSquare) {
        Figures range = original();
        return range.max == range.min ? 0 : Math.sqrt(meanSquare) / (range.max - range.min);
    }

    private double[] durationCurve(double[] values, int points) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList();
        double[] curve = new double[points];
        int rank = 0;
        double passed = hours[order.get(0)];
        for (int point = 0; point < points; point++) {
            while (passed < total * (point + 0.5) / points) {
                passed += hours[order.get(++rank)];
            }
            curve[point] = values[order.get(rank)];
        }
        return curve;
    }
}
