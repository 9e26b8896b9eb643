package io.walras.analysis;

import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Measure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * One number for a whole run, by which runs are compared and sweeps are followed: a measure, over some of its rows.
 *
 * @param name how a link names it
 * @param phrase as it reads inside a sentence
 */
public record Statistic(String name, String phrase, String unit, ToDoubleFunction<SolvedRun> reading) {
    private static final int MOST_OF_A_TABLE = 2000;

    public String title() {
        return Wording.capitalised(phrase);
    }

    /** NaN when this run lacks it. */
    public double in(SolvedRun run) {
        return reading.applyAsDouble(run);
    }

    /** The figures of the summary, of indicators and of rules, the {@link #totals}, each market's mean price and each bar of a ranking. */
    public static List<Statistic> all(SolvedRun run) {
        List<Statistic> all = new ArrayList<>();
        for (Measure measure : run.catalog().summary()) {
            all.add(new Statistic(
                    measure.name(),
                    Wording.lowered(measure.title()),
                    run.units().spell(measure.unit()),
                    other -> other.measure(measure.name())));
        }
        all.removeIf(statistic -> Double.isNaN(statistic.in(run)));
        all.addAll(ofWindows(List.of(run), WindowSeries.INDICATORS));
        all.addAll(ofWindows(List.of(run), WindowSeries.RULES));
        all.addAll(totals(List.of(run)));
        run.rows("mean_prices").where("season", "").stream()
                .limit(MOST_OF_A_TABLE)
                .forEach(market -> {
                    String node = market.text("node");
                    String commodity = market.text(TableRows.COMMODITY);
                    String name = "mean price of " + commodity + " at " + node;
                    all.add(new Statistic(
                            name,
                            name,
                            run.units().price(commodity),
                            other -> other.periods()
                                    .allTime()
                                    .mean(other.rows("prices")
                                            .where(TableRows.COMMODITY, commodity)
                                            .where("node", node)
                                            .overTime("price"))));
                });
        for (DeclaredChart chart : run.charts()) {
            if (chart.spec().form() == Form.RANKING) {
                String by = chart.by(run);
                run.rows(chart.table()).distinct(by).stream()
                        .limit(MOST_OF_A_TABLE)
                        .forEach(label -> {
                            String name = chart.measure().name().replace('_', ' ') + " of " + label;
                            all.add(of(run, name, name, chart, (other, rows) -> rows.where(by, label)));
                        });
            }
        }
        return all;
    }

    /** The figures of the indicators, or of the rules, that any of these runs has. */
    public static List<Statistic> ofWindows(List<SolvedRun> runs, String table) {
        Map<String, Statistic> all = new LinkedHashMap<>();
        runs.stream()
                .flatMap(run -> WindowSeries.in(run, table).stream())
                .flatMap(series -> series.statistics().stream())
                .forEach(statistic -> all.putIfAbsent(statistic.name(), statistic));
        return List.copyOf(all.values());
    }

    /** Each charted measure of any of these runs; for each commodity, where its table has them. */
    static List<Statistic> totals(List<SolvedRun> runs) {
        Map<String, Statistic> totals = new LinkedHashMap<>();
        for (SolvedRun run : runs) {
            run.charts().stream()
                    .filter(chart ->
                            chart.spec().form() != Form.CHANCE && chart.spec().form() != Form.WINDOWS)
                    .flatMap(chart -> totals(run, chart, runs).stream())
                    .forEach(total -> totals.putIfAbsent(total.name(), total));
        }
        return List.copyOf(totals.values());
    }

    /** A total names its group of assets only where the runs have several. Figures whose unit is unknown have none. */
    private static List<Statistic> totals(SolvedRun run, DeclaredChart chart, List<SolvedRun> runs) {
        Measure measure = chart.measure();
        if (measure.unit().isEmpty()) {
            return List.of();
        }
        TableRows all = run.rows(chart.table());
        boolean several = runs.stream()
                        .filter(other -> other.has(chart.table()))
                        .flatMap(other -> chart.addable(other, other.rows(chart.table())).keySet().stream())
                        .distinct()
                        .count()
                > 1;
        List<Statistic> totals = new ArrayList<>();
        chart.addable(run, all).forEach((group, part) -> {
            for (String commodity : part.commodities()) {
                String name = chart.table() + "." + measure.name()
                        + (commodity.isEmpty() ? "" : "[commodity=" + commodity + "]")
                        + (several ? "[" + group + "]" : "");
                String phrase = (measure.aggregation().isMean() ? "mean " : "")
                        + Wording.lowered(measure.title())
                        + (commodity.isEmpty() ? "" : " of " + commodity)
                        + (several ? ": " + part.firstText("kind") : "");
                totals.add(of(
                        run,
                        name,
                        phrase,
                        chart,
                        (other, rows) -> chart.addable(other, rows)
                                .getOrDefault(group, rows.keep(row -> false))
                                .whereChosen(TableRows.COMMODITY, commodity)));
            }
        });
        return totals;
    }

    private static Statistic of(
            SolvedRun run,
            String name,
            String phrase,
            DeclaredChart chart,
            BiFunction<SolvedRun, TableRows, TableRows> filter) {
        String unit = filter.apply(run, run.rows(chart.table()))
                .measure(chart.measure().name())
                .unitOfAggregate();
        return new Statistic(
                name, phrase, unit, other -> chart.aggregate(filter.apply(other, other.rows(chart.table()))));
    }
}
