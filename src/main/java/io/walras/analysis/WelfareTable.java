package io.walras.analysis;

import io.walras.tables.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The accounts of several runs side by side, as papers print them. The first run is the baseline. */
public final class WelfareTable {
    /** The four parts of welfare, as the summary names them. */
    public static final List<String> SURPLUSES =
            List.of("consumer_surplus", "producer_surplus", "merchandising_surplus", "government_revenue");

    /** The unit of the lines that are sums of money, and so share a scale. */
    public static final String MONEY = "money";

    /** The unit of the lines that are shares. */
    public static final String SHARE = "%";

    /** What the summary takes from welfare, and what is left. */
    public static final String DAMAGE = "damage";

    private static final List<String> APPRAISAL = List.of(DAMAGE, "net_benefit");

    private static final int MOST_FIRMS = 8;

    private WelfareTable() {}

    /**
     * One figure of every run.
     *
     * @param depth 1 for a part of the line above it, 2 for a part of that
     * @param values one for each run; NaN where it has none
     */
    public record Line(String name, int depth, String unit, List<Double> values) {
        public static Line of(
                List<SolvedRun> runs, String name, int depth, String unit, ToDoubleFunction<SolvedRun> value) {
            return new Line(
                    name, depth, unit, runs.stream().map(value::applyAsDouble).toList());
        }

        public double reach() {
            return TimeSeries.reach(
                    values.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    /** The summary's sums of money and its headlines. Lines that are zero in every run are left out. */
    public static List<Line> accounts(List<SolvedRun> runs) {
        List<Line> lines = new ArrayList<>();
        for (Measure measure : runs.get(0).catalog().summary()) {
            String name = measure.name();
            boolean money = measure.unit().equals(MONEY);
            Line line = Line.of(
                    runs,
                    measure.title(),
                    SURPLUSES.contains(name) ? 1 : 0,
                    money ? MONEY : runs.get(0).units().spell(measure.unit()),
                    run -> run.measure(name));
            if (APPRAISAL.contains(name) ? appraises(measure, runs) : money || measure.isHeadline()) {
                lines.add(line);
            }
            if (name.equals("producer_surplus")) {
                lines.addAll(firms(runs));
            }
        }
        double floor = TimeSeries.NEGLIGIBLE / 100 * lines.get(0).reach();
        lines.removeIf(line -> line.reach() <= (line.unit().equals(MONEY) ? floor : 0));
        return lines;
    }

    /** Whether it is the damage or the net benefit, and any run has damage: without, they only repeat welfare. */
    public static boolean appraises(Measure measure, List<SolvedRun> runs) {
        return APPRAISAL.contains(measure.name()) && runs.stream().anyMatch(run -> Math.abs(run.measure(DAMAGE)) > 0);
    }

    /** The {@link Statistic#totals} that any of the runs has, unless they are zero in all. */
    public static List<Line> totals(List<SolvedRun> runs) {
        return Statistic.totals(runs).stream()
                .map(total -> Line.of(runs, total.title(), 0, total.unit(), total::in))
                .filter(line -> line.reach() > TimeSeries.NEGLIGIBLE)
                .toList();
    }

    private static List<Line> firms(List<SolvedRun> runs) {
        return runs.stream()
                .flatMap(run -> run.rows("firms").distinct("firm").stream())
                .distinct()
                .map(firm -> Line.of(
                        runs,
                        firm,
                        2,
                        MONEY,
                        run -> run.rows("firms").where("firm", firm).sum("profit")))
                .sorted(Comparator.comparingDouble(line -> -line.reach()))
                .limit(MOST_FIRMS)
                .toList();
    }
}
