package io.walras.analysis.gains;

import io.walras.analysis.RunPeriods;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TimeSeries;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a person of each household group spends, or gets of one nutrient, in each period of a run.
 *
 * @param perPerson by group; NaN in the periods in which it does not exist
 * @param people likewise
 */
public record LivingStandard(RunPeriods periods, Map<String, double[]> perPerson, Map<String, double[]> people) {
    private static final String GROUP = "household";

    public static LivingStandard ofSpending(SolvedRun run) {
        Map<String, double[]> people = run.rows("households").overTime(GROUP, "population");
        Map<String, double[]> spent = run.rows("households").each(GROUP, rows -> {
            double[] spending = rows.overTime("spending");
            double[] population = rows.overTime("population");
            return IntStream.range(0, spending.length)
                    .mapToDouble(period -> spending[period] / population[period])
                    .toArray();
        });
        return new LivingStandard(run.periods(), spent, people);
    }

    public static LivingStandard ofNutrient(SolvedRun run, String nutrient) {
        return new LivingStandard(
                run.periods(),
                run.rows("nutrition").where("nutrient", nutrient).overTime(GROUP, "per_person"),
                run.rows("households").overTime(GROUP, "population"));
    }

    /** All blank for a group that the run lacks. */
    public double[] of(String group) {
        return perPerson.getOrDefault(
                group,
                DoubleStream.generate(() -> Double.NaN).limit(periods.size()).toArray());
    }

    public double mean(String group) {
        return TimeSeries.weightedMean(of(group), periods.weights(false));
    }

    public double lowest(String group) {
        return DoubleStream.of(of(group)).filter(Double::isFinite).min().orElse(Double.NaN);
    }

    /** The share of its periods, by weight and probability, in which the group is below the line. */
    public double shareBelow(String group, double line) {
        double[] below = DoubleStream.of(of(group))
                .map(level -> Double.isNaN(level) ? Double.NaN : isBelow(level, line) ? 1 : 0)
                .toArray();
        return TimeSeries.weightedMean(below, periods.weights(false));
    }

    /** The most people who are in groups below the line in any one period; blank in a run that has no such figures. */
    public double mostPeopleBelow(double line) {
        double[] counts = new double[periods.size()];
        perPerson.forEach((group, levels) -> {
            double[] population = Objects.requireNonNull(people.get(group));
            for (int period = 0; period < counts.length; period++) {
                counts[period] += isBelow(levels[period], line) ? population[period] : 0;
            }
        });
        return perPerson.isEmpty() ? Double.NaN : TimeSeries.reach(counts);
    }

    /** A group that a rule holds at the line is not below it. */
    private static boolean isBelow(double level, double line) {
        return level < line - TimeSeries.NEGLIGIBLE * Math.abs(line);
    }
}
