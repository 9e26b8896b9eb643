package io.walras.analysis;

/** Periods over which a price is averaged. */
public final class TimeSpan {
    private final String name;
    private final double[] weights;

    /** @param weights one for each period of the run; zero for those outside */
    TimeSpan(String name, double[] weights) {
        this.name = name;
        this.weights = weights;
    }

    /** What stands in an address in place of a period, for the mean of a season; blank for all seasons. */
    public static String ofSeason(String season) {
        return season.isEmpty() ? "" : "mean of " + season;
    }

    /** Likewise for the expectation at a stage of a tree. */
    public static String ofStage(String stage) {
        return "expected in " + stage;
    }

    /** Blank for all of the run's time. */
    public String name() {
        return name;
    }

    double weight(int period) {
        return weights[period];
    }

    /** Over the periods that have a value. */
    public double mean(double[] series) {
        return TimeSeries.weightedMean(series, weights);
    }
}
