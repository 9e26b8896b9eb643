package io.walras.runs.inquiry;

import io.walras.address.Adjustment;
import io.walras.address.Adjustment.How;
import io.walras.address.InputCells;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The cells of one address, as something to drag: their value where they share one, and else a factor on them all.
 *
 * @param start where it stands in the run; NaN for cells that are blank, or hold no limit
 */
public record Slider(InputCells cells, How how, double start) {
    private static final int STEPS = 100;
    private static final MathContext DIGITS = new MathContext(4);

    static Slider of(InputCells cells) {
        return Double.isNaN(cells.value()) && cells.isScalable()
                ? new Slider(cells, How.FACTOR, 1)
                : new Slider(cells, How.VALUE, cells.value());
    }

    public Adjustment at(double amount) {
        return new Adjustment(cells, how, amount);
    }

    /**
     * Its stops, in rising order: from 0 to twice its start, as far as the cells allow, and further to
     * take in this amount. Without a start to go by, a share runs to 1 and all else to 100.
     */
    public List<Double> stops(double amount) {
        double[] marks = DoubleStream.of(start, amount).filter(Double::isFinite).toArray();
        double low = 2 * DoubleStream.of(marks).reduce(0, Math::min);
        double high = 2 * DoubleStream.of(marks).reduce(0, Math::max);
        if (low == high) {
            high = cells.column().unit().isEmpty() && !cells.range().whole() ? 1 : 100;
        }
        double from = how == How.VALUE ? Math.max(low, cells.range().least()) : low;
        double to = how == How.VALUE ? Math.min(high, cells.range().most()) : high;
        DoubleStream even = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> from + (to - from) * step / STEPS)
                .filter(stop ->
                        DoubleStream.of(marks).allMatch(mark -> Math.abs(stop - mark) > (to - from) / STEPS / 2))
                .map(this::rounded);
        return DoubleStream.concat(even, DoubleStream.of(marks))
                .filter(stop -> at(stop).fault().isEmpty())
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    private double rounded(double stop) {
        return how == How.VALUE && cells.range().whole()
                ? Math.rint(stop)
                : BigDecimal.valueOf(stop).round(DIGITS).doubleValue();
    }

    /** The stop beside its start, if it has both. */
    Optional<Double> nextStop() {
        List<Double> stops = stops(start);
        int position = stops.indexOf(start);
        return position < 0 || stops.size() < 2
                ? Optional.empty()
                : Optional.of(stops.get(position + 1 < stops.size() ? position + 1 : position - 1));
    }
}
