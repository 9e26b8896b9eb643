package io.walras.analysis;

import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Measure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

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

    /** The figures of the summary, the {@link #totals}, each market's mean price and each bar of a ranking. */
    public static List<Statistic> all(SolvedRun run) {
        return Stream.of(summary(run), totals(run).stream(), meanPrices(run), ranked(run))
                .flatMap(part -> part)
                .toList();
    }

    /** Each charted measure, aggregated as it is declared; for each commodity, where its table has them. */
    public static List<Statistic> totals(SolvedRun run) {
        List<Statistic> totals = new ArrayList<>();
        for (DeclaredChart chart : run.charts()) {
            Rows rows = run.rows(chart.table());
            if (chart.spec().form() != Form.CHANCE) {
                (rows.has(Rows.COMMODITY) ? rows.distinct(Rows.COMMODITY) : List.of(""))
                        .forEach(commodity -> totals.add(total(run, chart.table(), chart.measure(), commodity)));
            }
        }
        return distinct(totals.stream());
    }

    /** The first of each name. */
    public static List<Statistic> distinct(Stream<Statistic> statistics) {
        Map<String, Statistic> byName = new LinkedHashMap<>();
        statistics.forEach(statistic -> byName.putIfAbsent(statistic.name, statistic));
        return List.copyOf(byName.values());
    }

    private static Statistic total(SolvedRun run, String table, Measure measure, String commodity) {
        String column = measure.name();
        Function<SolvedRun, Rows> rows = other -> other.rows(table).whereChosen(Rows.COMMODITY, commodity);
        return new Statistic(
                table + "." + column + (commodity.isEmpty() ? "" : "[commodity=" + commodity + "]"),
                (measure.aggregation().isMean() ? "mean " : "")
                        + Wording.lowered(measure.title())
                        + (commodity.isEmpty() ? "" : " of " + commodity),
                rows.apply(run).unitOfAggregate(column),
                other -> rows.apply(other).aggregate(column));
    }

    private static Stream<Statistic> summary(SolvedRun run) {
        return run.catalog().summary().stream()
                .filter(measure -> !Double.isNaN(run.measure(measure.name())))
                .map(measure -> new Statistic(
                        measure.name(),
                        Wording.lowered(measure.title()),
                        run.units().spell(measure.unit()),
                        other -> other.measure(measure.name())));
    }

    private static Stream<Statistic> meanPrices(SolvedRun run) {
        return run.rows("mean_prices").where("season", "").stream()
                .limit(MOST_OF_A_TABLE)
                .map(market -> {
                    String node = market.text("node");
                    String commodity = market.text(Rows.COMMODITY);
                    String name = "mean price of " + commodity + " at " + node;
                    return new Statistic(
                            name,
                            name,
                            run.units().price(commodity),
                            other -> other.meanPrices(commodity).getOrDefault(node, Double.NaN));
                });
    }

    private static Stream<Statistic> ranked(SolvedRun run) {
        return run.charts().stream()
                .filter(chart -> chart.spec().form() == Form.RANKING)
                .flatMap(chart -> {
                    String column = chart.measure().name();
                    String by = chart.by(run);
                    return run.rows(chart.table()).groups(by).entrySet().stream()
                            .limit(MOST_OF_A_TABLE)
                            .map(group -> {
                                String label = group.getKey();
                                String name = column.replace('_', ' ') + " of " + label;
                                return new Statistic(
                                        name,
                                        name,
                                        group.getValue().unitOfAggregate(column),
                                        other -> other.rows(chart.table())
                                                .where(by, label)
                                                .aggregate(column));
                            });
                });
    }
}
