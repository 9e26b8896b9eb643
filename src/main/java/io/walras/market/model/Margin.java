package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** What one more unit of a variable spends less what it earns, weighted, over some of its terms and rows. */
final class Margin extends Parameter {
    private final Valuation answer;
    private final Variable variable;
    private final Predicate<Term> counts;
    private final IntFunction<Parameter> priceOfRow;
    private final Payments payments;
    private final Matrix matrix;

    /** @param priceOfRow weighted; 0 for a row that does not count */
    Margin(Valuation answer, Variable variable, Predicate<Term> counts, IntFunction<Parameter> priceOfRow) {
        this.answer = answer;
        this.variable = variable;
        this.counts = counts;
        this.priceOfRow = priceOfRow;
        payments = answer.model().payments();
        matrix = answer.model().matrix();
    }

    @Override
    public double at(Period period) {
        int column = variable.column(period);
        double margin = 0;
        for (int payment : payments.of(column)) {
            margin += counts.test(payments.term(payment)) ? payments.marginal(payment, answer.value(column)) : 0;
        }
        for (int entry : matrix.column(column)) {
            margin -= matrix.coefficient(entry)
                    * priceOfRow.apply(matrix.rowOf(entry)).at(period);
        }
        return margin;
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        int column = variable.column(period);
        for (int payment : payments.of(column)) {
            if (counts.test(payments.term(payment)) && !payments.term(payment).isScaffold()) {
                payments.differentiate(payment, answer.value(column), seed, 0, partials);
                partials.add(Unknown.quantity(answer, column), period, seed * payments.slope(payment));
            }
        }
        for (int entry : matrix.column(column)) {
            Unknown.coefficient(answer, entry)
                    .times(priceOfRow.apply(matrix.rowOf(entry)))
                    .differentiate(period, -seed, partials);
        }
    }
}
