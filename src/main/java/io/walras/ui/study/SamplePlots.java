package io.walras.ui.study;

import io.walras.analysis.Digits;
import io.walras.study.sample.Fan;
import io.walras.study.sample.Influence;
import io.walras.study.sample.Spread;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.Magnitude;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The charts of a sample. */
final class SamplePlots {
    private SamplePlots() {}

    /** For a figure that varies. The bins that lie mostly above the threshold stand apart. */
    static Plot histogram(String title, Spread spread, Magnitude scale, double threshold) {
        Spread.Histogram bins = spread.histogram();
        int count = bins.counts().size();
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(bins.width() / scale.divisor()) - 1e-9));
        IntFunction<String> edge = bin -> Digits.fixed((bins.start() + bin * bins.width()) / scale.divisor(), decimals);
        double[] below = new double[count];
        double[] above = new double[count];
        for (int bin = 0; bin < count; bin++) {
            double from = bins.start() + bin * bins.width();
            double share = (double) bins.counts().get(bin) / spread.size();
            double beyond = spread.chanceAbove(Math.max(threshold, Math.nextDown(from)))
                    - spread.chanceAbove(Math.max(threshold, Math.nextDown(from + bins.width())));
            above[bin] = 100 * Math.min(share, beyond);
            below[bin] = 100 * share - above[bin];
        }
        return Plot.over(
                        title,
                        "% of draws",
                        IntStream.range(0, count)
                                .mapToObj(bin -> edge.apply(bin) + " to " + edge.apply(bin + 1))
                                .toList())
                .across(scale.unit())
                .stack("Up to the threshold", Colour.BLUE, below)
                .stack("Above it", Colour.ORANGE, above);
    }

    static Plot influences(List<Influence> influences) {
        Function<Boolean, double[]> shares = raises -> influences.stream()
                .mapToDouble(influence -> influence.raises() == raises ? 100 * influence.share() : Double.NaN)
                .toArray();
        return Plot.ranking(
                        "Which input explains most",
                        "% of the variance",
                        influences.stream().map(Influence::input).toList())
                .note("What each explains on its own. The rest comes of inputs acting together.")
                .stack("More of it raises this", Colour.GREEN, shares.apply(true))
                .stack("More of it lowers this", Colour.PINK, shares.apply(false));
    }

    static Plot fan(String title, String unit, Fan fan) {
        return Plot.over(title, unit, fan.times())
                .band("9 draws in 10", Colour.SKY, fan.percentile(5), fan.percentile(95))
                .band("Half of the draws", Colour.BLUE, fan.percentile(25), fan.percentile(75))
                .line("Median", Colour.INK, fan.percentile(50));
    }
}
