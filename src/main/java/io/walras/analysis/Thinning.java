package io.walras.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the points of long series that are worth drawing. No value is averaged, so every point shown is a real one. */
public final class Thinning {
    private static final int FEWEST_STRETCHES = 60;

    private Thinning() {}

    /**
     * Cuts the positions into equal stretches and keeps, in each, where each series is highest and lowest.
     *
     * @param budget about how many positions to keep; many series may need more
     * @return rising positions, the first and the last among them; all, when there are no more than the budget
     */
    public static int[] keep(List<double[]> series, int length, int budget) {
        if (length <= budget) {
            return IntStream.range(0, length).toArray();
        }
        int stretches = Math.min(length, Math.max(FEWEST_STRETCHES, budget / (2 * Math.max(1, series.size()))));
        BitSet kept = new BitSet(length);
        kept.set(0);
        kept.set(length - 1);
        for (long stretch = 0; stretch < stretches; stretch++) {
            int from = (int) (stretch * length / stretches);
            int to = (int) ((stretch + 1) * length / stretches);
            series.forEach(values -> keepExtremes(values, from, to, kept));
        }
        return kept.stream().toArray();
    }

    private static void keepExtremes(double[] values, int from, int to, BitSet kept) {
        int lowest = from;
        int highest = from;
        for (int i = from; i < to; i++) {
            if (values[i] < values[lowest] || Double.isNaN(values[lowest])) {
                lowest = i;
            }
            if (values[i] > values[highest] || Double.isNaN(values[highest])) {
                highest = i;
            }
        }
        kept.set(lowest);
        kept.set(highest);
    }
}
