package io.walras.market.model;

import io.walras.market.world.LabelledRows;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one agent puts into a result table: a row in each of its periods, worked out only if the table is asked for. */
public final class ReportedRows implements LabelledRows {

    private final Agent agent;
    private final ResultSchema table;
    private final List<String> labels;
    private final Map<String, Figure> figures = new HashMap<>(4);

    ReportedRows(Agent agent, ResultSchema table, List<String> labels) {
        if (labels.size() != table.key().size() + table.labels().size() - 1) {
            throw new IllegalArgumentException(
                    table.name() + " needs a label for each column of text after the period, but was given " + labels);
        }
        this.agent = agent;
        this.table = table;
        this.labels = labels;
    }

    /** A measure that is left out is 0. */
    public ReportedRows with(Measure measure, Figure figure) {
        if (table.measure(measure.name()).isEmpty()) {
            throw new IllegalArgumentException(table.name() + " has no measure named " + measure.name());
        }
        figures.put(measure.name(), figure);
        return this;
    }

    public ReportedRows with(Measure measure, Parameter given) {
        return with(measure, Figure.of(given));
    }

    public Figure get(Measure measure) {
        return figures.getOrDefault(measure.name(), Expression.zero());
    }

    /** A measure that is linear in the decisions, for a rule to limit. */
    public Expression expression(Measure measure) {
        return get(measure)
                .linear()
                .orElseThrow(() -> new IllegalArgumentException(
                        table.name() + "." + measure.name() + " is not linear in the decisions"))
                .during(periods());
    }

    /** Its numbers in some periods of an answer. */
    public ResultSeries in(Valuation answer, PeriodSet some) {
        return new ResultSeries(
                labels, periods().and(some), measure -> get(measure).in(answer));
    }

    public AgentId agent() {
        return agent.id();
    }

    @Override
    public PeriodSet periods() {
        return agent.periods();
    }

    ResultSchema table() {
        return table;
    }

    @Override
    public List<String> labels() {
        return labels;
    }
}
