package io.walras.market.accounts;

import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.explain.BindingLimits;
import io.walras.market.explain.Offers;
import io.walras.market.explain.PriceTerms;
import io.walras.market.model.Economy;
import io.walras.market.model.Results;
import io.walras.market.world.LabelledRows;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.solver.Workers;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gathers a run's result tables from one equilibrium, or from several that each settle some of the periods. */
public final class Report {
    public static final ResultSchema SUMMARY = ResultSchema.of(
                    "summary", "The headline figures. Money is weighted and discounted; amounts are weighted.")
            .keyedBy(label("measure", "What is measured."))
            .labelled(label("value", "A number, or for the status a word."));

    /** The measures of the summary that the kernel tallies, whatever the agents. */
    public static final List<Measure> MEASURES = WelfareAccounts.MEASURES;

    static final Measure NET_BENEFIT =
            Measure.of("net_benefit", Aggregation.TOTAL, "money", "Welfare less damage: what an appraisal asks for.");

    /** Those that follow the agents' own. */
    public static final List<Measure> APPRAISAL = List.of(Results.DAMAGE, NET_BENEFIT);

    /** The tables that the kernel fills, whatever the agents. */
    public static final List<ResultSchema> TABLES = List.of(
            NodeReport.PRICES,
            MeanPrices.TABLE,
            NodeReport.BALANCES,
            WelfareAccounts.PROFITS,
            WelfareAccounts.FIRMS,
            WelfareAccounts.BY_PERIOD,
            WelfareAccounts.REGIONS,
            BindingLimits.TABLE,
            PriceTerms.TABLE,
            Offers.TABLE);

    /** Those whose rows are known only once it is solved. */
    static final List<ResultSchema> SHAPED_BY_THE_ANSWER = List.of(BindingLimits.TABLE, PriceTerms.TABLE, Offers.TABLE);

    private final List<ResultSchema> wanted;
    private final Map<String, ResultBuilder> builders = new HashMap<>();
    private final Map<String, Double> measures = new LinkedHashMap<>();
    private final Ledger ledger = new Ledger();
    private final MeanPrices means = new MeanPrices();

    /**
     * @param wanted the tables to work out beside the summary; no time goes to the others
     * @param measures those that agents tally, beyond the kernel's accounts
     */
    public Report(List<ResultSchema> wanted, List<Measure> measures) {
        this.wanted = wanted;
        wanted.forEach(schema -> builders.put(schema.name(), new ResultBuilder(schema)));
        measures.forEach(measure -> this.measures.put(measure.name(), 0.0));
        APPRAISAL.forEach(measure -> this.measures.put(measure.name(), 0.0));
    }

    /** The things that a table will have rows for; empty if only a solve can tell. */
    public static Optional<List<LabelledRows>> outline(Economy economy, ResultSchema table) {
        if (SHAPED_BY_THE_ANSWER.contains(table)) {
            return Optional.empty();
        }
        if (WelfareAccounts.TABLES.contains(table)) {
            return Optional.of(List.copyOf(WelfareAccounts.outline(economy).series(table)));
        }
        if (!TABLES.contains(table)) {
            return Optional.of(List.copyOf(economy.reported(table)));
        }
        List<List<String>> seasons = table.hasPeriods()
                ? List.of(List.of())
                : Stream.concat(Stream.of(""), economy.periods().stream().map(Period::season))
                        .distinct()
                        .map(List::of)
                        .toList();
        return Optional.of(economy.markets().atNodes().stream()
                .flatMap(market -> seasons.stream()
                        .map(season -> Stream.concat(market.labels().stream(), season.stream())
                                .toList()))
                .<LabelledRows>map(labels -> new ResultSeries(labels, economy.periods(), measure -> Parameter.BLANK))
                .toList());
    }

    /** The rows that some periods of an answer give a table of prices, of balances or of the agents' own. */
    static List<ResultSeries> series(ResultSchema table, Equilibrium point, PeriodSet periods) {
        return table.equals(NodeReport.PRICES)
                ? NodeReport.prices(point, periods)
                : table.equals(NodeReport.BALANCES)
                        ? NodeReport.balances(point, periods)
                        : point.model().economy().reported(table).stream()
                                .map(rows -> rows.in(point, periods))
                                .toList();
    }

    /** Lets a table be filled, if it is wanted. */
    public void fill(ResultSchema schema, Consumer<ResultBuilder> filler) {
        ResultBuilder table = builders.get(schema.name());
        if (table != null) {
            filler.accept(table);
        }
    }

    /**
     * Takes the results of these periods from this equilibrium. The jobs fill different tables, and so run at once, the longest first.
     *
     * @param meanwhile one more job
     */
    public void record(Equilibrium point, PeriodSet periods, int threads, Runnable meanwhile) {
        Economy economy = point.model().economy();
        List<Runnable> jobs = new ArrayList<>(List.of(
                () -> fill(PriceTerms.TABLE, table -> PriceTerms.record(point, periods, table)),
                () -> fill(Offers.TABLE, table -> Offers.record(point, periods, table)),
                () -> fill(BindingLimits.TABLE, table -> BindingLimits.record(point, periods, table)),
                meanwhile,
                () -> ledger.record(point, periods),
                () -> economy.tallies().forEach(tally -> add(tally, point, periods)),
                () -> fill(MeanPrices.TABLE, table -> means.average(point, periods)),
                () -> means.countBlanks(point, periods)));
        wanted.stream()
                .filter(schema -> schema.equals(NodeReport.PRICES)
                        || schema.equals(NodeReport.BALANCES)
                        || !economy.reported(schema).isEmpty())
                .forEach(schema -> jobs.add(() -> fill(
                        schema, table -> ResultSeries.write(schema, series(schema, point, periods), periods, table))));
        try (Workers workers = new Workers(threads)) {
            workers.each(jobs.size(), job -> jobs.get(job).run());
        }
    }

    private void add(Economy.Tally tally, Equilibrium point, PeriodSet periods) {
        measures.merge(tally.measure().name(), tally.over(point, periods).at(periods.get(0)), Double::sum);
    }

    /** Markets in which nothing is traded, and whose price is therefore blank. */
    public Optional<Problem> noteOnBlankPrices() {
        return means.noteOnBlanks();
    }

    /** Ends the report: the summary, with these last measures, then the tables that were wanted. */
    public List<ResultTable> finish(World world, Map<String, Double> lastMeasures) {
        PeriodSet periods = world.timeline().periods();
        WelfareAccounts accounts = new WelfareAccounts(ledger, world);
        fill(MeanPrices.TABLE, means::write);
        WelfareAccounts.TABLES.forEach(
                schema -> fill(schema, table -> ResultSeries.write(schema, accounts.series(schema), periods, table)));
        Map<String, Double> summary = new LinkedHashMap<>();
        MEASURES.forEach(
                measure -> summary.put(measure.name(), accounts.total(measure).at(periods.get(0))));
        summary.putAll(measures);
        summary.put(
                NET_BENEFIT.name(),
                summary.getOrDefault(WelfareAccounts.WELFARE.name(), 0.0)
                        - summary.getOrDefault(Results.DAMAGE.name(), 0.0));
        summary.putAll(lastMeasures);
        Stream<ResultTable> tables = wanted.stream()
                .map(schema ->
                        Objects.requireNonNull(builders.remove(schema.name())).build());
        return Stream.concat(Stream.of(summary("solved", summary)), tables).toList();
    }

    public static ResultTable summary(String status, Map<String, Double> measures) {
        ResultBuilder summary = new ResultBuilder(SUMMARY);
        summary.add("status", status);
        measures.forEach((measure, value) -> summary.add(measure, Numbers.format(value)));
        return summary.build();
    }
}
