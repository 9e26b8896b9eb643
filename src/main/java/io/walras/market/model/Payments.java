package io.walras.market.model;

import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.tables.Cell;
import java.util.Arrays;

/** The objective of a model. A payment is a term in one period on one column, as weighted spending. */
public final class Payments {
    private final Term[] terms;
    private final Period[] periods;
    private final int[] columnOf;
    private final double[] perUnit;
    private final double[] slopes;
    private final Buckets byColumn;

    private Payments(Builder built, int columns) {
        built.resize(built.size);
        terms = built.terms;
        periods = built.periods;
        columnOf = built.columnOf;
        perUnit = built.perUnit;
        slopes = built.slopes;
        byColumn = new Buckets(columns, columnOf.length, payment -> columnOf[payment]);
    }

    /** A column's payments. */
    public int[] of(int column) {
        return byColumn.get(column);
    }

    public Term term(int payment) {
        return terms[payment];
    }

    public boolean isTax(int payment) {
        return terms[payment].kind() == Term.Kind.TAX;
    }

    /** When it falls due, which for a past choice is not when that was made. */
    public Period period(int payment) {
        return periods[payment];
    }

    public Cell cell(int payment) {
        return terms[payment].perUnit.cell(periods[payment]);
    }

    public double slope(int payment) {
        return slopes[payment];
    }

    /** What one more unit spends, when there are this many. */
    public double marginal(int payment, double x) {
        return perUnit[payment] + slopes[payment] * x;
    }

    public double spending(int payment, double x) {
        return fixed(payment) + x * (perUnit[payment] + slopes[payment] * x / 2);
    }

    /** Over all payments of a column. */
    public double marginalOfColumn(int column, double x) {
        double sum = 0;
        for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
            sum += marginal(byColumn.items[k], x);
        }
        return sum;
    }

    public double slopeOfColumn(int column) {
        double sum = 0;
        for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
            sum += slopes[byColumn.items[k]];
        }
        return sum;
    }

    /**
     * Differentiates a payment at a fixed quantity.
     *
     * @param ofMargin the seed on what one more unit spends
     * @param ofSpending the seed on what all units do
     */
    public void differentiate(int payment, double x, double ofMargin, double ofSpending, Partials partials) {
        Term term = terms[payment];
        Period period = periods[payment];
        double perUnitSeed = ofMargin + ofSpending * x;
        double slopeSeed = (ofMargin + ofSpending * x / 2) * x;
        double factor = term.factor(period);
        double money = perUnitSeed * term.perUnit.at(period) + slopeSeed * term.slope.at(period);
        double coefficient = term.quantity.differentiate(
                period, factor * money, column -> column == columnOf[payment] ? 1 : 0, partials);
        term.perUnit.differentiate(period, factor * coefficient * perUnitSeed, partials);
        term.slope.differentiate(period, factor * coefficient * slopeSeed, partials);
        money *= coefficient;
        if (ofSpending != 0) {
            term.fixed.differentiate(period, factor * ofSpending, partials);
            money += ofSpending * term.fixed.at(period);
        }
        term.agent.weight().factor().differentiate(period, Math.signum(factor) * money, partials);
    }

    /** Adds each column's cost and slope to the arrays, and returns the spending that is fixed. */
    double addUp(double[] columnCosts, double[] columnSlopes) {
        double constant = 0;
        for (int payment = 0; payment < columnOf.length; payment++) {
            columnCosts[columnOf[payment]] += perUnit[payment];
            columnSlopes[columnOf[payment]] += slopes[payment];
            constant += fixed(payment);
        }
        return constant;
    }

    private double fixed(int payment) {
        double amount = terms[payment].fixed.at(periods[payment]);
        return amount == 0 ? 0 : amount * terms[payment].factor(periods[payment]);
    }

    /** A term has one payment on a column in a period. Payments of nothing are left out, unless their derivatives are needed. */
    static final class Builder {
        private Term[] terms = {};
        private Period[] periods = {};
        private int[] columnOf = {};
        private double[] perUnit = {};
        private double[] slopes = {};
        private int size;

        private final boolean withZeros;

        Builder(int likelySize, boolean withZeros) {
            this.withZeros = withZeros;
            resize(likelySize);
        }

        void add(Term term) {
            for (Period period : term.agent.periods()) {
                double amount = term.perUnit.at(period);
                double slope = term.slope.at(period);
                if (withZeros || amount != 0 || slope != 0 || term.fixed.at(period) != 0) {
                    term.quantity.expand(
                            period,
                            term.factor(period),
                            (column, factor) -> add(term, period, column, factor * amount, factor * slope));
                }
            }
        }

        private void add(Term term, Period period, int column, double amount, double slope) {
            for (int k = size - 1; k >= 0 && terms[k].equals(term) && periods[k].equals(period); k--) {
                if (columnOf[k] == column) {
                    perUnit[k] += amount;
                    return;
                }
            }
            if (size == columnOf.length) {
                resize(16 + size + size / 2);
            }
            terms[size] = term;
            periods[size] = period;
            columnOf[size] = column;
            perUnit[size] = amount;
            slopes[size++] = slope;
        }

        private void resize(int length) {
            terms = Arrays.copyOf(terms, length);
            periods = Arrays.copyOf(periods, length);
            columnOf = Arrays.copyOf(columnOf, length);
            perUnit = Arrays.copyOf(perUnit, length);
            slopes = Arrays.copyOf(slopes, length);
        }

        Payments build(int columns) {
            return new Payments(this, columns);
        }
    }
}
