package io.walras.market;

import io.walras.market.Payment.Kind;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Values;
import org.jspecify.annotations.Nullable;

/** A quantity that an actor chooses, seen from one period: what it pays here counts at that period's weight. */
public final class Decision {
    final Variable variable;
    private final Basis basis;

    Decision(Variable variable, Basis basis) {
        this.variable = variable;
        this.basis = basis;
    }

    public Actor actor() {
        return variable.actor;
    }

    public Basis basis() {
        return basis;
    }

    public double floor() {
        return variable.lower;
    }

    public double ceiling() {
        return variable.upper;
    }

    /** The same choice, seen from another period or on another basis. */
    public Decision in(Basis other) {
        return new Decision(variable, other);
    }

    /** Lifts the floor of 0 that a decision starts with. */
    public Decision ofEitherSign() {
        variable.lower = Double.NEGATIVE_INFINITY;
        return this;
    }

    /** Lifts every floor and ceiling so far. */
    public Decision unbounded() {
        variable.upper = Double.POSITIVE_INFINITY;
        return ofEitherSign();
    }

    /** A floor of 0 is in the nature of things, so no cell is named as its cause. */
    public Decision atLeast(Values row, Column column) {
        double floor = row.number(column);
        return floor < 0
                ? ofEitherSign().atLeast(floor, row.cell(column))
                : atLeast(floor, floor == 0 ? null : row.cell(column));
    }

    /** Of several floors the highest holds. */
    public Decision atLeast(double floor, @Nullable Cell source) {
        if (floor > variable.lower) {
            variable.lower = floor;
            variable.lowerSource = source;
        }
        return this;
    }

    public Decision atMost(Values row, Column column) {
        return atMost(row.number(column), row.cell(column));
    }

    /** Of several ceilings the lowest holds. An infinite one still names the cell where a limit could be typed. */
    public Decision atMost(double ceiling, @Nullable Cell source) {
        if (ceiling < variable.upper || (ceiling == variable.upper && variable.upperSource == null)) {
            variable.upper = ceiling;
            variable.upperSource = source;
        }
        return this;
    }

    public Decision fixedAt(double value, @Nullable Cell source) {
        return ofEitherSign().atLeast(value, source).atMost(value, source);
    }

    /** Marks an aid to the search that is 0 in equilibrium and appears in no result. */
    public Decision asScaffold() {
        variable.scaffold = true;
        return this;
    }

    public Payment pays(Kind kind, String label, double perUnit, Cell source) {
        Payment payment = new Payment(kind, label, basis, source, perUnit);
        variable.payments.add(payment);
        return payment;
    }

    /** Pays the column's value for each unit, if it is not 0. */
    public Decision pays(Kind kind, String label, Values row, Column perUnit) {
        if (row.number(perUnit) != 0) {
            pays(kind, label, row.number(perUnit), row.cell(perUnit));
        }
        return this;
    }

    public Decision costs(String label, Values row, Column perUnit) {
        return pays(Kind.COST, label, row, perUnit);
    }

    /** cost × x + ½ slope × x² */
    public Decision costs(String label, Values row, Column perUnit, Column slope) {
        if (row.number(perUnit) != 0 || row.number(slope) != 0) {
            pays(Kind.COST, label, row.number(perUnit), row.cell(perUnit)).withSlope(row.number(slope));
        }
        return this;
    }

    /** Brings this much to the market for each unit; a negative amount is bought. */
    public Term sells(Market market, double amount, Use use) {
        return market.add(variable, amount, use);
    }

    public Term buys(Market market, double amount, Use use) {
        return sells(market, -amount, use);
    }
}
