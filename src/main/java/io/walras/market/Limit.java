package io.walras.market;

import io.walras.tables.Cell;
import org.jspecify.annotations.Nullable;

/** A bound on a sum of one actor's decisions. Its dual is a shadow price, at which no money changes hands. */
public final class Limit extends Constraint {
    final Actor actor;
    final String label;
    /** Null for a law of the model that no cell could relax. */
    @Nullable
    Cell lowerSource;

    @Nullable
    Cell upperSource;

    /** Whether its bound is worked out from the cell, rather than being the cell's value. */
    boolean derived;

    private @Nullable PriceName priceName;

    Limit(int index, Actor actor, String label, String unit, Basis basis) {
        super(index, basis, unit);
        this.actor = actor;
        this.label = label;
    }

    public Limit plus(double coefficient, Decision decision) {
        if (coefficient != 0) {
            add(decision.variable, coefficient, null);
        }
        return this;
    }

    public Limit plus(Decision decision) {
        return plus(1, decision);
    }

    public Limit minus(double coefficient, Decision decision) {
        return plus(-coefficient, decision);
    }

    public Limit minus(Decision decision) {
        return plus(-1, decision);
    }

    public Limit atLeast(double floor) {
        lower = floor;
        return this;
    }

    public Limit atMost(double ceiling) {
        upper = ceiling;
        return this;
    }

    public Limit equalTo(double value) {
        return atLeast(value).atMost(value);
    }

    public Limit setBy(Cell cell) {
        return setBy(cell, cell);
    }

    public Limit setBy(Cell floor, Cell ceiling) {
        lowerSource = floor;
        upperSource = ceiling;
        return this;
    }

    /** For a rule in which the cell is only a parameter, so that messages name the rule. */
    public Limit ruledBy(Cell cell) {
        derived = true;
        return setBy(cell);
    }

    public double ceiling() {
        return upper;
    }

    /** Marks the balance of a stock, written as what comes in less what goes out, whose dual is that stock's value. */
    public Limit valuedAs(String sort) {
        priceName = new PriceName(sort, actor.name(), actor.commodity());
        return this;
    }

    @Override
    @Nullable
    PriceName priceName() {
        return priceName;
    }

    @Override
    String commodity() {
        return actor.commodity();
    }

    @Override
    String describe() {
        return actor.describe(label) + (basis.spansPath() ? " up to " : " in ") + Sentences.period(basis.period());
    }
}
