package io.walras.market;

import java.util.HashMap;
import java.util.Map;

/**
 * Measures a point against the conditions of equilibrium, each relative to the size of its own terms. So a village is
 * judged as strictly as a capital, and no choice of units changes a verdict.
 *
 * <p>Where all the terms are near 0 there is no such size. The floor is then what would be worth a thousandth of the
 * commodity's largest payment.
 */
final class Gauge {
    private static final double FLOOR = 1e-3;

    /** The largest magnitudes met for one commodity: money and prices per unit of weight, and quantities traded. */
    private static final class Extent {
        double money;
        double quantity;
        double price;
    }

    private final double[] x;
    private final double[] y;
    /** Marginal spending less marginal earnings: positive where one more unit would lose money. */
    final double[] loss;

    final double[] activity;

    private final double[] priceScale;
    private final double[] quantityScale;
    private final double[] dualScale;
    private final double[] activityScale;
    private final Map<String, Extent> extents = new HashMap<>();
    private final Extent overall = new Extent();

    Gauge(Model model, double[] x, double[] y) {
        this.x = x;
        this.y = y;
        loss = new double[x.length];
        priceScale = new double[x.length];
        quantityScale = new double[x.length];
        activity = new double[y.length];
        dualScale = new double[y.length];
        activityScale = new double[y.length];
        model.variables.forEach(this::measure);
        model.variables.forEach(this::applyFloors);
        model.constraints.forEach(this::measure);
    }

    /** Positive where the decision would better be smaller, negative where larger. */
    double relativeLoss(Variable variable) {
        return ratio(loss[variable.index], priceScale[variable.index]);
    }

    /** The part of the margin that the decision's own slope makes up, which on a steep one is much for a small amount. */
    double relativeRise(Variable variable) {
        return Math.abs(ratio(variable.slope() * x[variable.index], priceScale[variable.index]));
    }

    /** How far the decision lies above a bound; infinite for an infinite bound. */
    double distance(Variable variable, double bound) {
        return distance(x[variable.index], bound, quantityScale[variable.index]);
    }

    double distance(Constraint constraint, double bound) {
        return distance(activity[constraint.index], bound, activityScale[constraint.index]);
    }

    /** The dual's share in the decision that it sways most. */
    double relativeDual(Constraint constraint) {
        return ratio(y[constraint.index], dualScale[constraint.index]);
    }

    private void measure(Variable variable) {
        int j = variable.index;
        double weight = variable.basis.period().each().weight();
        double earnings = 0;
        double largestPayment = 0;
        double largestTrade = 0;
        double traded = 0;
        for (Payment payment : variable.payments) {
            largestPayment = Math.max(
                    largestPayment,
                    Math.abs(payment.factor()) * Math.max(Math.abs(payment.perUnit), Math.abs(payment.slope * x[j])));
        }
        for (Term term : variable.terms) {
            double earning = term.coefficient * y[term.constraint.index];
            earnings += earning;
            priceScale[j] = Math.max(priceScale[j], Math.abs(earning));
            if (term.constraint instanceof Market) {
                largestTrade = Math.max(largestTrade, Math.abs(earning));
                traded = Math.max(traded, Math.abs(term.coefficient * x[j]));
            }
        }
        loss[j] = variable.marginalSpending(x[j]) - earnings;
        priceScale[j] = Math.max(priceScale[j], largestPayment);
        double money = Math.max(largestPayment, largestTrade) * Math.abs(x[j]) / weight;
        widen(extent(variable.actor.commodity()), money, traded, largestPayment / weight);
        widen(overall, money, traded, largestPayment / weight);
    }

    private void applyFloors(Variable variable) {
        int j = variable.index;
        double weight = variable.basis.period().each().weight();
        Extent extent = extent(variable.actor.commodity());
        double money = weight * floor(extent.money, overall.money);
        priceScale[j] =
                Math.max(priceScale[j], least(money / Math.abs(x[j]), weight * floor(extent.price, overall.price)));
        quantityScale[j] =
                Math.max(Math.abs(x[j]), least(money / priceScale[j], floor(extent.quantity, overall.quantity)));
    }

    private void measure(Constraint constraint) {
        int i = constraint.index;
        dualScale[i] = Double.POSITIVE_INFINITY;
        for (Term term : constraint.terms) {
            double amount = term.coefficient * x[term.variable.index];
            activity[i] += amount;
            activityScale[i] = Math.max(activityScale[i], Math.abs(amount));
            dualScale[i] = least(priceScale[term.variable.index] / Math.abs(term.coefficient), dualScale[i]);
        }
        Extent extent = extent(constraint.commodity());
        double money = constraint.basis.period().each().weight() * floor(extent.money, overall.money);
        activityScale[i] =
                Math.max(activityScale[i], least(money / dualScale[i], floor(extent.quantity, overall.quantity)));
    }

    private Extent extent(String commodity) {
        return commodity.isEmpty() ? overall : extents.computeIfAbsent(commodity, unused -> new Extent());
    }

    private static void widen(Extent extent, double money, double quantity, double price) {
        extent.money = Math.max(extent.money, money);
        extent.quantity = Math.max(extent.quantity, quantity);
        extent.price = Math.max(extent.price, price);
    }

    /** A commodity that nobody trades borrows its scale from the others. */
    private static double floor(double own, double overall) {
        return FLOOR * Math.max(own, FLOOR * FLOOR * overall);
    }

    /** The smaller of the two, where the first may be 0 ÷ 0. */
    private static double least(double maybeNaN, double other) {
        return maybeNaN < other ? maybeNaN : other;
    }

    private static double distance(double value, double bound, double scale) {
        return Double.isInfinite(bound) ? -bound : ratio(value - bound, Math.max(scale, Math.abs(bound)));
    }

    private static double ratio(double value, double scale) {
        return value == 0 ? 0 : value / scale;
    }
}
