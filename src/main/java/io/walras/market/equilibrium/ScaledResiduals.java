package io.walras.market.equilibrium;

import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.world.TimeWeight;
import java.util.HashMap;
import java.util.Map;

/**
 * Measures a point against the conditions of equilibrium, each relative to the size of its own terms. So a village is
 * judged as strictly as a capital, and no choice of units changes a verdict.
 *
 * <p>Where all the terms are near 0 there is no such size. The floor is then what would be worth a thousandth of the
 * commodity's largest payment.
 */
final class ScaledResiduals {
    private static final double FLOOR = 1e-3;

    /** The largest magnitudes met for one commodity: money and prices per unit of weight, and quantities traded. */
    private static final class Extent {
        double money;
        double quantity;
        double price;

        void widen(double moreMoney, double moreQuantity, double morePrice) {
            money = Math.max(money, moreMoney);
            quantity = Math.max(quantity, moreQuantity);
            price = Math.max(price, morePrice);
        }

        /** A commodity that is hardly traded borrows from the others, but no more than its own numbers could come to. */
        double moneyFloor(Extent overall) {
            double borrowed = FLOOR * FLOOR * overall.money;
            return FLOOR * Math.max(money, price * quantity > 0 ? Math.min(borrowed, price * quantity) : borrowed);
        }

        double priceFloor(Extent overall) {
            return FLOOR * (price > 0 ? price : FLOOR * FLOOR * overall.price);
        }

        double quantityFloor(Extent overall) {
            return FLOOR * Math.max(quantity, FLOOR * FLOOR * overall.quantity);
        }
    }

    /** Marginal spending less marginal earnings: positive where one more unit would lose money. */
    final double[] loss;

    private final Model model;
    private final Matrix matrix;
    private final double[] x;
    private final double[] y;
    final double[] activity;
    final double[] priceScale;
    final double[] quantityScale;
    final double[] dualScale;
    final double[] activityScale;
    private final Map<String, Extent> extents = new HashMap<>();
    private final Extent overall = new Extent();

    ScaledResiduals(Model model, double[] x, double[] y) {
        this.model = model;
        this.x = x;
        this.y = y;
        matrix = model.matrix();
        loss = new double[x.length];
        priceScale = new double[x.length];
        quantityScale = new double[x.length];
        activity = new double[y.length];
        dualScale = new double[y.length];
        activityScale = new double[y.length];
        for (int column = 0; column < x.length; column++) {
            measureColumn(column);
        }
        for (int column = 0; column < x.length; column++) {
            applyFloors(column);
        }
        for (int row = 0; row < y.length; row++) {
            measureRow(row);
        }
    }

    /** Positive where the column would better be smaller, negative where larger. */
    double relativeLoss(int column) {
        return ratio(loss[column], priceScale[column]);
    }

    /** The part of the margin that the column's own slope makes up, which on a steep one is much for a small amount. */
    double relativeRise(int column) {
        return Math.abs(ratio(model.payments().slopeOfColumn(column) * x[column], priceScale[column]));
    }

    /** How far a column lies above a bound; infinite for an infinite bound. */
    double columnAbove(int column, double bound) {
        return distance(x[column], bound, quantityScale[column]);
    }

    double rowAbove(int row, double bound) {
        return distance(activity[row], bound, activityScale[row]);
    }

    /** The dual's share in the margin of the column that it sways most. */
    double relativeDual(int row) {
        return ratio(y[row], dualScale[row]);
    }

    private void measureColumn(int j) {
        double largestPayment = 0;
        for (int payment : model.payments().of(j)) {
            double first = model.payments().marginal(payment, 0);
            double rise = model.payments().slope(payment) * x[j];
            loss[j] += first + rise;
            largestPayment = Math.max(largestPayment, Math.max(Math.abs(first), Math.abs(rise)));
        }
        double earnings = 0;
        double largestTrade = 0;
        double traded = 0;
        for (int entry : matrix.column(j)) {
            double earning = matrix.coefficient(entry) * y[matrix.rowOf(entry)];
            earnings += earning;
            priceScale[j] = Math.max(priceScale[j], Math.abs(earning));
            if (matrix.isTrade(entry)) {
                largestTrade = Math.max(largestTrade, Math.abs(earning));
                traded = Math.max(traded, Math.abs(matrix.coefficient(entry) * x[j]));
            }
        }
        loss[j] -= earnings;
        priceScale[j] = Math.max(priceScale[j], largestPayment);
        double weight = TimeWeight.EACH.of(model.columns().period(j));
        double money = Math.max(largestPayment, largestTrade) * Math.abs(x[j]) / weight;
        extent(model.columns().agent(j).commodity()).widen(money, traded, largestPayment / weight);
        overall.widen(money, traded, largestPayment / weight);
    }

    private void applyFloors(int j) {
        double weight = TimeWeight.EACH.of(model.columns().period(j));
        Extent extent = extent(model.columns().agent(j).commodity());
        double money = weight * extent.moneyFloor(overall);
        priceScale[j] = Math.max(priceScale[j], least(money / Math.abs(x[j]), weight * extent.priceFloor(overall)));
        quantityScale[j] = Math.max(Math.abs(x[j]), least(money / priceScale[j], extent.quantityFloor(overall)));
    }

    private void measureRow(int i) {
        dualScale[i] = Double.POSITIVE_INFINITY;
        for (int entry : matrix.row(i)) {
            double amount = matrix.coefficient(entry) * x[matrix.columnOf(entry)];
            activity[i] += amount;
            activityScale[i] = Math.max(activityScale[i], Math.abs(amount));
            dualScale[i] =
                    least(priceScale[matrix.columnOf(entry)] / Math.abs(matrix.coefficient(entry)), dualScale[i]);
        }
        Extent extent = extent(model.rows().constraint(i).commodity());
        double money = TimeWeight.EACH.of(model.rows().period(i)) * extent.moneyFloor(overall);
        activityScale[i] = Math.max(activityScale[i], least(money / dualScale[i], extent.quantityFloor(overall)));
    }

    private Extent extent(String commodity) {
        return commodity.isEmpty() ? overall : extents.computeIfAbsent(commodity, unused -> new Extent());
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
