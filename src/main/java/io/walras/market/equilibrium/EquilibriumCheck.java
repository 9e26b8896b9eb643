package io.walras.market.equilibrium;

import io.walras.market.model.Columns;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Model;
import io.walras.market.model.Rows;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;

/**
 * The check of an answer, which shares nothing with the solver: markets clear, limits hold, and no agent could gain by
 * deviating. Each agent's problem is convex, so it is enough that no single margin offers a gain, with the shadow
 * prices of its own limits as the witness.
 */
final class EquilibriumCheck {
    private final Rows rows;
    private final Columns columns;
    private final ScaledResiduals residuals;
    Breach worst = Breach.NONE;

    /** The sum of all breaches, by which a search can tell progress. */
    double total;

    private EquilibriumCheck(Model model, ScaledResiduals residuals) {
        this.residuals = residuals;
        rows = model.rows();
        columns = model.columns();
    }

    static EquilibriumCheck of(Equilibrium point) {
        Model model = point.model();
        EquilibriumCheck check = new EquilibriumCheck(model, point.residuals);
        for (int row = 0; row < model.rows().size(); row++) {
            check.checkRow(row);
        }
        for (int column = 0; column < model.columns().size(); column++) {
            check.checkColumn(column);
        }
        model.economy().beliefs().forEach(belief -> check.checkCondition(belief, point));
        return check;
    }

    /** A belief with no condition of its own has been set to its truth, and so is judged in the margins. */
    private void checkCondition(EndogenousParameter belief, Equilibrium point) {
        belief.condition().ifPresent(condition -> {
            Parameter miss = condition.miss().in(point);
            for (Period period : belief.periods()) {
                double size = Math.abs(miss.at(period));
                if (counts(size)) {
                    note(size, columns.describe(condition.subject().column(period)), "is off its curve");
                }
            }
        });
    }

    private void checkRow(int row) {
        double above = residuals.rowAbove(row, rows.lower(row));
        double below = -residuals.rowAbove(row, rows.upper(row));
        double dual = residuals.relativeDual(row);
        double broken = Math.max(-above, -below);
        double unfounded = Math.min(Math.abs(dual), dual > 0 ? above : below);
        if (counts(broken)) {
            note(broken, rows.describe(row), rows.isMarket(row) ? "does not clear" : "does not hold");
        }
        if (counts(unfounded)) {
            note(unfounded, rows.describe(row), "has a price that no scarcity supports");
        }
    }

    private void checkColumn(int column) {
        double above = residuals.columnAbove(column, columns.lower(column));
        double below = -residuals.columnAbove(column, columns.upper(column));
        double loss = residuals.relativeLoss(column);
        double broken = Math.max(-above, -below);
        double forgone = Math.min(Math.abs(loss), loss > 0 ? above : below);
        if (counts(broken)) {
            note(broken, columns.describe(column), "is outside its limits");
        }
        if (counts(forgone)) {
            note(forgone, columns.describe(column), "would better be " + (loss > 0 ? "smaller" : "larger"));
        }
    }

    /** Adds a breach to the total, and gives whether it is the worst so far. */
    private boolean counts(double size) {
        total += Math.log1p(Math.max(0, size));
        return Double.isNaN(size) || size > worst.size();
    }

    private void note(double size, String where, String fault) {
        worst = new Breach(Double.isNaN(size) ? Double.POSITIVE_INFINITY : size, where, fault);
    }
}
