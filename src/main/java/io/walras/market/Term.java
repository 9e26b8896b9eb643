package io.walras.market;

import org.jspecify.annotations.Nullable;

/** A decision's part in a market or a limit. */
public final class Term {
    final Variable variable;
    final Constraint constraint;
    /** Null in a limit. */
    final @Nullable Use use;

    double coefficient;

    Term(Variable variable, Constraint constraint, double coefficient, @Nullable Use use) {
        this.variable = variable;
        this.constraint = constraint;
        this.coefficient = coefficient;
        this.use = use;
    }

    public Decision decision() {
        return new Decision(variable, variable.basis);
    }

    public Actor actor() {
        return variable.actor;
    }

    /** What is sold for each unit of the decision; negative when it buys. */
    public double coefficient() {
        return coefficient;
    }

    public boolean is(Use other) {
        return use == other;
    }

    /** For a {@link Belief}. */
    public void revise(double newCoefficient) {
        coefficient = newCoefficient;
    }
}
