package io.walras.market;

import io.walras.tables.Cell;

/** Money that goes with a decision x: perUnit × x + ½ slope × x² + fixed, in each period of the basis. */
public final class Payment {
    public enum Kind {
        /** Resources used up. */
        COST,
        /** Value to a consumer or left at the end; the amounts are gains. */
        BENEFIT,
        /** To the government; a subsidy is a negative tax. */
        TAX,
        /** Weighs in the decision, but no money moves: a Cournot firm's care for the price. */
        PERCEIVED
    }

    final Kind kind;
    final String label;
    final Basis basis;
    final Cell source;
    double perUnit;
    double slope;
    double fixed;

    Payment(Kind kind, String label, Basis basis, Cell source, double perUnit) {
        this.kind = kind;
        this.label = label;
        this.basis = basis;
        this.source = source;
        this.perUnit = perUnit;
    }

    public Payment withSlope(double perUnitSquared) {
        slope = perUnitSquared;
        return this;
    }

    public Payment withFixed(double amount) {
        fixed = amount;
        return this;
    }

    /** For a {@link Belief}. */
    public void revise(double newPerUnit) {
        perUnit = newPerUnit;
    }

    /** What one more unit pays, when there are this many. */
    public double at(double x) {
        return perUnit + slope * x;
    }

    /** What turns the amounts into weighted spending. */
    double factor() {
        return kind == Kind.BENEFIT ? -basis.weight() : basis.weight();
    }

    double spending(double x) {
        return factor() * (fixed + x * (perUnit + slope * x / 2));
    }

    double marginalSpending(double x) {
        return factor() * at(x);
    }
}
