package io.walras.market;

import io.walras.solver.Solution;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Quantities and prices for an economy, with the verdict of their check. Prices are plain: weights are divided out. */
public final class Equilibrium {
    /** A relative size below which a number is the solver's rounding. */
    static final double NOISE = 1e-9;
    /** A relative loss or dual that is more than rounding. */
    static final double TELLING = 1e-7;

    private static final double DECISIVE = 1e-4;

    final Model model;
    final double[] x;
    final double[] y;
    final Gauge gauge;
    private volatile @Nullable BitSet determined;

    Equilibrium(Model model, double[] x, double[] y) {
        this.model = model;
        this.x = x;
        this.y = y;
        gauge = new Gauge(model, x, y);
    }

    static Equilibrium of(Model model, Solution solution) {
        double[] x = new double[model.variables.size()];
        double[] y = new double[model.constraints.size()];
        Arrays.setAll(x, solution::value);
        Arrays.setAll(y, solution::dual);
        return new Equilibrium(model, x, y);
    }

    /** An interior-point answer stops just short of its bounds. This one is on them, and slack limits have no price. */
    Equilibrium tidied() {
        double[] tidyX = model.variables.stream().mapToDouble(this::tidyValue).toArray();
        double[] tidyY = model.constraints.stream().mapToDouble(this::tidyDual).toArray();
        return new Equilibrium(model, tidyX, tidyY);
    }

    /** The same point without its scaffolds, measured against the beliefs now held. */
    Equilibrium withoutScaffolds() {
        return new Equilibrium(
                model,
                model.variables.stream()
                        .mapToDouble(variable -> variable.scaffold ? 0 : x[variable.index])
                        .toArray(),
                y);
    }

    private double tidyValue(Variable variable) {
        double loss = gauge.relativeLoss(variable);
        if (rests(gauge.distance(variable, variable.lower), loss)) {
            return variable.lower;
        }
        if (rests(-gauge.distance(variable, variable.upper), -loss)) {
            return variable.upper;
        }
        return Math.abs(gauge.distance(variable, 0)) < NOISE && gauge.relativeRise(variable) < TELLING
                ? 0
                : x[variable.index];
    }

    private static boolean rests(double distance, double push) {
        return Double.isFinite(distance) && (distance < Math.max(push, NOISE) || push > DECISIVE);
    }

    private double tidyDual(Constraint constraint) {
        double dual = gauge.relativeDual(constraint);
        double slack =
                dual > 0 ? gauge.distance(constraint, constraint.lower) : -gauge.distance(constraint, constraint.upper);
        boolean idle = Math.abs(dual) < NOISE || (constraint.lower != constraint.upper && Math.abs(dual) < slack);
        return idle ? 0 : y[constraint.index];
    }

    public Breach worstBreach() {
        return Audit.worstBreach(model, gauge);
    }

    public double value(Decision decision) {
        return x[decision.variable.index];
    }

    /** NaN where nothing is traded, so that many prices would do. */
    public double price(Market market) {
        return isDetermined(market) ? dual(market) : Double.NaN;
    }

    /** A market's price, even where it is one of many; or a limit's, which is negative on a ceiling. */
    public double dual(Constraint constraint) {
        return y[constraint.index] / constraint.basis.weight();
    }

    /** What one more unit of the bound on which the decision rests would be worth; negative at a floor. */
    public double rent(Decision decision) {
        return isTight(decision.variable)
                ? 0
                : -gauge.loss[decision.variable.index] / decision.basis().weight();
    }

    /** What a unit costs in the markets and in tax; NaN where a price is not determined. */
    public double pricePaid(Decision decision) {
        double paid = 0;
        for (Term term : decision.variable.terms) {
            if (term.constraint instanceof Market market) {
                paid -= term.coefficient * price(market) * market.basis.weight();
            }
        }
        for (Payment payment : decision.variable.payments) {
            paid += payment.kind == Payment.Kind.TAX ? payment.marginalSpending(0) : 0;
        }
        return paid / decision.basis().weight();
    }

    /** What one more unit is worth to the actor, before what it pays in the markets and in tax. */
    public double worth(Decision decision) {
        double worth = 0;
        for (Term term : decision.variable.terms) {
            worth += term.constraint instanceof Limit ? term.coefficient * y[term.constraint.index] : 0;
        }
        for (Payment payment : decision.variable.payments) {
            worth -= payment.kind == Payment.Kind.TAX ? 0 : payment.marginalSpending(value(decision));
        }
        return worth / decision.basis().weight();
    }

    /** Whether the actor is indifferent to one more unit. */
    boolean isTight(Variable variable) {
        return Math.abs(gauge.relativeLoss(variable)) < TELLING
                || (x[variable.index] > variable.lower && x[variable.index] < variable.upper);
    }

    boolean isDetermined(Constraint constraint) {
        BitSet known = determined;
        return (known == null ? determine() : known).get(constraint.index);
    }

    private synchronized BitSet determine() {
        if (determined == null) {
            determined = new Determinacy(this).find();
        }
        return determined;
    }
}
