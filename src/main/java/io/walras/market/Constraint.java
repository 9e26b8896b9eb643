package io.walras.market;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the program: lower ≤ Σ coefficient × decision ≤ upper. */
public abstract sealed class Constraint permits Market, Limit {
    final int index;
    final Basis basis;
    final String unit;
    final List<Term> terms = new ArrayList<>(4);
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;

    Constraint(int index, Basis basis, String unit) {
        this.index = index;
        this.basis = basis;
        this.unit = unit;
    }

    /** The name under which its dual is a price in its own right, if it is one. */
    abstract @Nullable PriceName priceName();

    abstract String commodity();

    abstract String describe();

    /** A decision has one term in a row: a second adds to the first. */
    final Term add(Variable variable, double coefficient, @Nullable Use use) {
        List<Term> shorter = terms.size() < variable.terms.size() ? terms : variable.terms;
        for (Term term : shorter) {
            if (term.variable.index == variable.index && term.constraint.index == index) {
                term.coefficient += coefficient;
                return term;
            }
        }
        Term term = new Term(variable, this, coefficient, use);
        terms.add(term);
        variable.terms.add(term);
        return term;
    }
}
