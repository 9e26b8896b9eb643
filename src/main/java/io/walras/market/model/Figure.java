package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.tables.Measure;
import java.util.List;
import java.util.Optional;

/** A number in each period that the answer decides, such as what a measure reports. Given the answer, it is a parameter. */
public interface Figure {
    /** Its derivatives are by the inputs, and by the answer's {@link Unknown unknowns}. */
    Parameter in(Valuation answer);

    default double at(Valuation answer, Period period) {
        return in(answer).at(period);
    }

    /** The same as a sum of decisions, if it is one. To be asked only while agents enter. */
    default Optional<Expression> linear() {
        return Optional.empty();
    }

    static Figure of(Parameter given) {
        return answer -> given;
    }

    /** The sum of a measure over some rows of a result table. */
    static Figure total(Measure measure, List<ReportedRows> rows) {
        return answer -> Parameter.sum(rows.stream()
                .map(row -> row.get(measure).in(answer).during(row.periods(), Parameter.ZERO))
                .toList());
    }
}
