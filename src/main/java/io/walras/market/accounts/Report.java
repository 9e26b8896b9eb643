package io.walras.market.accounts;

import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.explain.BindingLimits;
import io.walras.market.explain.Offers;
import io.walras.market.explain.PriceTerms;
import io.walras.market.model.Economy;
import io.walras.market.model.Figure;
import io.walras.market.model.ReportedRows;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.solver.Workers;
import io.walras.tables.Column;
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
            Offers.TABLE);

    private final List<ResultSchema> wanted;
    private final Map<String, ResultBuilder> builders = new HashMap<>();
    private final Map<String, Double> measures = new LinkedHashMap<>();
    private final Ledger ledger = new Ledger();
    private final NodeReport nodes = new NodeReport();

    /**
     * @param wanted the tables to work out beside the summary; no time goes to the others
     * @param measures those that agents tally, beyond the kernel's accounts
     */
    public Report(List<ResultSchema> wanted, List<Measure> measures) {
        this.wanted = wanted;
        wanted.forEach(schema -> builders.put(schema.name(), new ResultBuilder(schema)));
        measures.forEach(measure -> this.measures.put(measure.name(), 0.0));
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
                () -> fill(NodeReport.PRICES, table -> NodeReport.recordPrices(point, periods, table)),
                () -> fill(NodeReport.BALANCES, table -> NodeReport.recordBalances(point, periods, table)),
                () -> fill(NodeReport.MEAN_PRICES, table -> nodes.average(point, periods)),
                () -> nodes.countBlanks(point, periods)));
        wanted.stream()
                .filter(schema -> !economy.reported(schema).isEmpty())
                .forEach(schema -> jobs.add(() -> fill(schema, table -> record(schema, point, periods, table))));
        try (Workers workers = new Workers(threads)) {
            workers.each(jobs.size(), job -> jobs.get(job).run());
        }
    }

    private void add(Economy.Tally tally, Equilibrium point, PeriodSet periods) {
        double sum = 0;
        for (Period period : tally.periods().and(periods)) {
            sum += tally.figure().at(point, period);
        }
        measures.merge(tally.measure().name(), sum, Double::sum);
    }

    /** A table that agents fill: period by period, each agent's row. */
    private static void record(ResultSchema schema, Equilibrium point, PeriodSet periods, ResultBuilder table) {
        List<ReportedRows> agents = point.model().economy().reported(schema);
        List<List<Figure>> figures = agents.stream()
                .map(rows -> schema.measures().stream().map(rows::get).toList())
                .toList();
        List<Column> columns = schema.columns();
        Object[] cells = new Object[columns.size()];
        for (Period period : periods) {
            cells[0] = period.name();
            for (int k = 0; k < agents.size(); k++) {
                if (agents.get(k).periods().contains(period)) {
                    for (int column = 1, label = 0, figure = 0; column < cells.length; column++) {
                        cells[column] = columns.get(column).isNumber()
                                ? (Object) figures.get(k).get(figure++).at(point, period)
                                : agents.get(k).labels().get(label++);
                    }
                    table.add(cells);
                }
            }
        }
    }

    /** Markets in which nothing is traded, and whose price is therefore blank. */
    public Optional<Problem> noteOnBlankPrices() {
        return nodes.noteOnBlankPrices();
    }

    /** Ends the report: the summary, with these last measures, then the tables that were wanted. */
    public List<ResultTable> finish(Map<String, Double> lastMeasures) {
        fill(NodeReport.MEAN_PRICES, nodes::writeMeans);
        fill(Ledger.PROFITS, ledger::writeProfits);
        fill(Ledger.FIRMS, ledger::writeFirms);
        fill(Ledger.ACCOUNTS, ledger::writeAccounts);
        Map<String, Double> summary = ledger.totals();
        summary.putAll(measures);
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
