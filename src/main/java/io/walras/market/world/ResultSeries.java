package io.walras.market.world;

import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import java.util.List;
import java.util.function.Function;

/** The rows that one thing has in a result table, with their numbers. */
public record ResultSeries(List<String> labels, PeriodSet periods, Function<Measure, Parameter> figures)
        implements LabelledRows {
    /** With a number for each of the table's measures, in their order. */
    public static ResultSeries of(ResultSchema table, List<String> labels, PeriodSet periods, List<Parameter> figures) {
        return new ResultSeries(
                labels, periods, measure -> figures.get(table.measures().indexOf(measure)));
    }

    /** Adds their rows to a table, period by period. */
    public static void write(ResultSchema schema, List<ResultSeries> all, PeriodSet periods, ResultBuilder table) {
        List<List<Parameter>> figures = all.stream()
                .map(series -> schema.measures().stream().map(series.figures()).toList())
                .toList();
        List<Column> columns = schema.columns();
        Object[] cells = new Object[columns.size()];
        int first = schema.hasPeriods() ? 1 : 0;
        for (Period period : periods) {
            cells[0] = period.name();
            for (int k = 0; k < all.size(); k++) {
                if (all.get(k).periods().contains(period)) {
                    for (int column = first, label = 0, figure = 0; column < cells.length; column++) {
                        cells[column] = columns.get(column).isNumber()
                                ? (Object) figures.get(k).get(figure++).at(period)
                                : all.get(k).labels().get(label++);
                    }
                    table.add(cells);
                }
            }
        }
    }
}
