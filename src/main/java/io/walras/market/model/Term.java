package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import java.util.Optional;

/**
 * What an agent pays or gets for a quantity x in each of its periods: perUnit × x + ½ slope × x² + fixed. With an {@link
 * EndogenousParameter} it depends on prices too.
 */
public final class Term {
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

    final Agent agent;
    final Expression quantity;
    final Parameter perUnit;
    Parameter slope = Parameter.ZERO;
    Parameter fixed = Parameter.ZERO;
    private final Kind kind;
    private final String label;
    private Optional<String> region = Optional.empty();
    private boolean scaffold;

    Term(Agent agent, Kind kind, String label, Expression quantity, Parameter perUnit) {
        this.agent = agent;
        this.kind = kind;
        this.label = label;
        this.quantity = quantity;
        this.perUnit = perUnit;
    }

    /** Only for a quantity that is a single variable. */
    public Term withSlope(Parameter perUnitSquared) {
        slope = ofOneVariable(perUnitSquared);
        return this;
    }

    /** Likewise. */
    public Term withFixed(Parameter amount) {
        fixed = ofOneVariable(amount);
        return this;
    }

    /** For a tax that goes to another region's government than the payer's own. */
    public Term collectedIn(String otherRegion) {
        region = Optional.of(otherRegion);
        return this;
    }

    /** Marks a term that only steadies the search: at the margin it is 0 in equilibrium, and it has no derivatives. */
    public Term asScaffold() {
        scaffold = true;
        return this;
    }

    public Optional<String> region() {
        return region;
    }

    public boolean isScaffold() {
        return scaffold;
    }

    private Parameter ofOneVariable(Parameter parameter) {
        if (!(quantity instanceof Variable)) {
            throw new IllegalStateException("The " + agent.id().describe(label)
                    + " is not linear, so it must be on a single variable. Decide the sum, and keep the two equal.");
        }
        return parameter;
    }

    public Kind kind() {
        return kind;
    }

    public String label() {
        return label;
    }

    /** What turns its amounts into weighted spending. */
    double factor(Period period) {
        return (kind == Kind.BENEFIT ? -1 : 1) * agent.weight().of(period);
    }
}
