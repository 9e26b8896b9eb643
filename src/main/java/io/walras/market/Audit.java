package io.walras.market;

/**
 * The check of an answer, which shares nothing with the solver: markets clear, limits hold, and no actor could gain by
 * deviating. Each actor's problem is convex, so it is enough that no single margin offers a gain, with the shadow
 * prices of its own limits as the witness.
 */
final class Audit {
    private final Gauge gauge;
    private Breach worst = Breach.NONE;

    private Audit(Gauge gauge) {
        this.gauge = gauge;
    }

    static Breach worstBreach(Model model, Gauge gauge) {
        Audit audit = new Audit(gauge);
        model.constraints.forEach(audit::check);
        model.variables.forEach(audit::check);
        return audit.worst;
    }

    private void check(Constraint constraint) {
        double above = gauge.distance(constraint, constraint.lower);
        double below = -gauge.distance(constraint, constraint.upper);
        double dual = gauge.relativeDual(constraint);
        double broken = Math.max(-above, -below);
        double unfounded = Math.min(Math.abs(dual), dual > 0 ? above : below);
        if (exceedsWorst(broken)) {
            note(broken, constraint.describe(), constraint instanceof Market ? "does not clear" : "does not hold");
        }
        if (exceedsWorst(unfounded)) {
            note(unfounded, constraint.describe(), "has a price that no scarcity supports");
        }
    }

    private void check(Variable variable) {
        double above = gauge.distance(variable, variable.lower);
        double below = -gauge.distance(variable, variable.upper);
        double loss = gauge.relativeLoss(variable);
        double broken = Math.max(-above, -below);
        double forgone = Math.min(Math.abs(loss), loss > 0 ? above : below);
        if (exceedsWorst(broken)) {
            note(broken, variable.describe(), "is outside its limits");
        }
        if (exceedsWorst(forgone)) {
            note(forgone, variable.describe(), "would better be " + (loss > 0 ? "smaller" : "larger"));
        }
    }

    private boolean exceedsWorst(double size) {
        return Double.isNaN(size) || size > worst.size();
    }

    private void note(double size, String where, String fault) {
        worst = new Breach(Double.isNaN(size) ? Double.POSITIVE_INFINITY : size, where, fault);
    }
}
