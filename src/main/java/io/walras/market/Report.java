package io.walras.market;

import static io.walras.market.Results.label;

import io.walras.solver.Workers;
import io.walras.tables.Catalog;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Gathers a run's result tables from one equilibrium, or from several that each settle some of the periods. */
public final class Report {
    public static final ResultSchema SUMMARY = ResultSchema.of(
                    "summary", "The headline figures. Money is weighted and discounted; emissions are weighted.")
            .keyedBy(label("measure", "What is measured."))
            .labelled(label("value", "A number, or for the status a word."));

    /** The measures of the summary that the kernel tallies, whatever the agents. */
    public static final List<Measure> MEASURES = Ledger.MEASURES;

    /** The tables that the kernel fills, whatever the agents. */
    public static final List<ResultSchema> TABLES = List.of(
            NodeReport.PRICES,
            NodeReport.MEAN_PRICES,
            NodeReport.BALANCES,
            Ledger.PROFITS,
            Ledger.FIRMS,
            Ledger.ACCOUNTS,
            BindingLimits.TABLE,
            PriceTerms.TABLE,
            Offers.TABLE,
            Results.FLOWS,
            Results.STOCKS,
            Givens.PERIODS,
            Givens.NODES,
            Givens.COMMODITIES,
            Givens.SETTINGS);

    private final List<ResultSchema> schemas;
    private final Map<String, ResultBuilder> builders = new HashMap<>();
    private final Map<String, Map<List<String>, double[]>> sums = new HashMap<>();
    private final Map<String, Double> measures = new LinkedHashMap<>();
    private final Ledger ledger = new Ledger();
    private final NodeReport nodes = new NodeReport(this);

    /** @param measures those that agents tally, beyond the kernel's accounts */
    public Report(List<ResultSchema> schemas, List<Measure> measures) {
        this.schemas = schemas;
        schemas.forEach(schema -> builders.put(schema.name(), new ResultBuilder(schema)));
        measures.forEach(measure -> tally(measure, 0));
    }

    /** Adds a row, with its cells in the schema's order. */
    public void add(ResultSchema schema, Object... cells) {
        Objects.requireNonNull(builders.get(schema.name()), schema.name()).add(cells);
    }

    /** Adds amounts to the row with these labels, in a table whose labels come before its figures. */
    public void accumulate(ResultSchema schema, List<String> labels, double... amounts) {
        double[] sum = sums.computeIfAbsent(schema.name(), unused -> new LinkedHashMap<>())
                .computeIfAbsent(labels, unused -> new double[amounts.length]);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += amounts[i];
        }
    }

    /** Adds to a measure of the summary. */
    public void tally(Measure measure, double amount) {
        measures.merge(measure.name(), amount, Double::sum);
    }

    /** Explains what a buyer pays as the prices and taxes that it is made of. */
    public void explainPaid(PriceName name, Decision purchase, Equilibrium equilibrium) {
        PriceTerms.ofPurchase(name, purchase, equilibrium, this);
    }

    /** Explains a price as being that of a market with another name. */
    public void explainAs(PriceName name, Market market, Equilibrium equilibrium) {
        PriceTerms.ofAlias(name, market, equilibrium, this);
    }

    /** Takes the results of these periods from this equilibrium. The jobs fill different tables, and so run at once. */
    public void record(Economy economy, Equilibrium equilibrium, List<Period> periods, int threads) {
        List<Runnable> jobs = List.of(
                () -> recordExplanationsAndAgents(economy, equilibrium, periods),
                () -> periods.forEach(period -> {
                    nodes.record(economy, equilibrium, period);
                    Offers.record(economy, equilibrium, period, this);
                }),
                () -> periods.forEach(new BindingLimits(equilibrium, this)::record),
                () -> ledger.record(equilibrium, periods));
        try (Workers workers = new Workers(threads)) {
            workers.each(jobs.size(), job -> jobs.get(job).run());
        }
    }

    private void recordExplanationsAndAgents(Economy economy, Equilibrium equilibrium, List<Period> periods) {
        PriceTerms terms = new PriceTerms(equilibrium, new HashSet<>(periods), this);
        for (Period period : periods) {
            terms.record(period);
            economy.reporters.getOrDefault(period, List.of()).forEach(reporter -> reporter.accept(equilibrium, this));
        }
    }

    /** Markets in which nothing is traded, and whose price is therefore blank. */
    public Optional<Problem> noteOnBlankPrices() {
        return nodes.noteOnBlankPrices();
    }

    /** Ends the report: the summary, with these last measures, then every other table. */
    public List<ResultTable> finish(World world, Catalog catalog, Map<String, Double> lastMeasures) {
        Givens.record(world, catalog, this);
        nodes.finish();
        Map<String, Double> summary = ledger.finish(this);
        summary.putAll(measures);
        summary.putAll(lastMeasures);
        for (ResultSchema schema : schemas) {
            sums.getOrDefault(schema.name(), Map.of())
                    .forEach((labels, amounts) -> add(
                            schema,
                            Stream.concat(
                                            labels.stream(),
                                            DoubleStream.of(amounts).boxed())
                                    .toArray()));
        }
        Stream<ResultTable> tables = schemas.stream()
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
