package io.walras.ui.run.charts;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.WelfareTable.Line;
import io.walras.tables.Numbers;
import io.walras.tables.Type;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The power sector's own picture: true against claimed emissions, and what leaks from regulated regions to others. */
final class CarbonPicture implements Picture {
    private static final String TRUE = "emissions";
    private static final String CLAIMED = "claimed_emissions";
    private static final String DAMAGE = "CarbonDamage";
    private static final int MOST_NODES = 16;

    @Override
    public String topic() {
        return "Power";
    }

    /** The summary's claimed emissions, where carbon has a price and they are not the true ones. */
    @Override
    public List<String> headlines(SolvedRun run) {
        double gap = Math.abs(run.measure(CLAIMED) - run.measure(TRUE));
        return isCharged(run) && gap > TimeSeries.NEGLIGIBLE * run.measure(TRUE) ? List.of(CLAIMED) : List.of();
    }

    /** For a comparison in which some nodes are regulated. */
    @Override
    public List<Line> lines(List<SolvedRun> runs) {
        Set<String> regulated =
                runs.stream().flatMap(run -> regulated(run).stream()).collect(Collectors.toSet());
        if (regulated.isEmpty() || runs.stream().noneMatch(run -> run.measure(TRUE) > 0)) {
            return List.of();
        }
        Line inside = Line.of(runs, "Emissions in regulated regions", 0, "t", run -> total(run, regulated::contains));
        Line outside =
                Line.of(runs, "Emissions elsewhere", 0, "t", run -> total(run, node -> !regulated.contains(node)));
        Line claimed =
                Line.of(runs, "Claimed emissions", 0, "t", run -> isCharged(run) ? run.measure(CLAIMED) : Double.NaN);
        List<Double> rates = IntStream.range(0, runs.size())
                .mapToObj(run -> leakage(inside.values(), outside.values(), run))
                .toList();
        return List.of(inside, outside, claimed, new Line("Leakage rate", 0, WelfareTable.SHARE, rates));
    }

    /** The rise outside for each tonne by which emissions fall inside; NaN when they do not fall. */
    private static double leakage(List<Double> inside, List<Double> outside, int run) {
        double cut = inside.get(0) - inside.get(run);
        return cut > TimeSeries.NEGLIGIBLE * (inside.get(0) + outside.get(0))
                ? (outside.get(run) - outside.get(0)) / cut
                : Double.NaN;
    }

    /** Welfare counts what emitters pay, but not the harm that they do. */
    @Override
    public List<String> remarks(List<SolvedRun> runs) {
        DoubleSummaryStatistics emitted =
                runs.stream().mapToDouble(run -> run.measure(TRUE)).summaryStatistics();
        if (!(emitted.getMax() - emitted.getMin() > TimeSeries.NEGLIGIBLE * Math.abs(emitted.getMax()))) {
            return List.of();
        }
        List<Double> values = runs.stream()
                .map(run -> TimeSeries.plus(0, Numbers.parse(run.setting(DAMAGE))))
                .distinct()
                .toList();
        if (values.size() > 1) {
            return List.of("These runs have different values of " + DAMAGE
                    + ", so their net benefits cannot be compared. Give each the same.");
        }
        boolean valued =
                values.get(0) != 0 || runs.stream().anyMatch(run -> Math.abs(run.measure(WelfareTable.DAMAGE)) > 0);
        return valued
                ? List.of()
                : List.of(
                        "Emissions differ, and no damage is set for them. Welfare counts carbon revenue but not the harm"
                                + " that emissions do, so a loss of carbon revenue may be no loss. Set " + DAMAGE
                                + " and compare the net benefit.");
    }

    @Override
    public String note() {
        return "The leakage rate is the rise in emissions elsewhere for each tonne that the regulated regions cut from A,"
                + " which should be the run without the policy. It is blank where they cut nothing.";
    }

    @Override
    public List<Chart> charts(Focus focus) {
        SolvedRun run = focus.results();
        Map<String, Double> actual = run.rows("node_power").aggregates("node", TRUE);
        Map<String, Double> claimed = isCharged(run) ? run.rows("node_power").aggregates("node", CLAIMED) : actual;
        List<String> regulated = regulated(run);
        List<String> nodes = actual.entrySet().stream()
                .filter(node -> node.getValue() + claimed.getOrDefault(node.getKey(), 0.0) > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_NODES)
                .map(Map.Entry::getKey)
                .toList();
        List<String> names = nodes.stream()
                .map(node -> regulated.contains(node) ? node + " (regulated)" : node)
                .toList();
        boolean differ = !claimed.equals(actual);
        Plot plot = Plot.ranking(
                        differ ? "True and claimed emissions by region" : "Emissions by region", "tonnes", names)
                .bars(
                        differ ? "True" : "Emissions",
                        Colour.GREY,
                        nodes.stream().mapToDouble(actual::get).toArray());
        if (differ) {
            plot.note("The carbon regime charges for what is claimed")
                    .bars(
                            "Claimed",
                            Colour.GREEN,
                            nodes.stream().mapToDouble(claimed::get).toArray());
        }
        Chart chart = new Chart(plot);
        Address here = focus.address();
        if (here.canSolve()) {
            chart.onPick((series, position) -> DriverLinks.go(
                    here,
                    DriverLinks.measure(
                            "node_power", series.equals("Claimed") ? CLAIMED : TRUE, "node", nodes.get(position))));
        }
        return nodes.isEmpty() ? List.of() : List.of(chart);
    }

    /** Without a price nothing is charged, and who would be is arbitrary. */
    private static boolean isCharged(SolvedRun run) {
        return run.measure("carbon_price") > 0;
    }

    private static List<String> regulated(SolvedRun run) {
        return run.rows("nodes")
                .where("regulated", flag -> Type.Flag.parse(flag).orElse(false))
                .distinct("node");
    }

    private static double total(SolvedRun run, Predicate<String> nodes) {
        return TimeSeries.plus(
                0, run.rows("node_power").where("node", nodes).measure(TRUE).aggregate());
    }
}
