package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.tables.Measure;
import java.util.List;

/** A number in each period that the answer decides: what a measure reports. */
public interface Figure {
    double at(Valuation answer, Period period);

    static Figure of(Parameter given) {
        return (answer, period) -> given.at(period);
    }

    /** The sum of a measure over some rows of a result table. */
    static Figure total(Measure measure, List<ReportedRows> rows) {
        List<Figure> figures = rows.stream().map(row -> row.get(measure)).toList();
        return (answer, period) -> {
            double sum = 0;
            for (int k = 0; k < figures.size(); k++) {
                sum += rows.get(k).periods().contains(period) ? figures.get(k).at(answer, period) : 0;
            }
            return sum;
        };
    }
}
