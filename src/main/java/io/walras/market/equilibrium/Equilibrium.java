package io.walras.market.equilibrium;

import io.walras.market.model.Model;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.solver.Solution;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Quantities and prices for a model. */
public final class Equilibrium implements Valuation {
    /** A relative size below which a number is the solver's rounding. */
    public static final double NOISE = 1e-9;
    /** A relative loss or dual that is more than rounding. */
    public static final double TELLING = 1e-7;

    private static final double DECISIVE = 1e-4;

    final double[] x;
    final double[] y;
    final ScaledResiduals residuals;
    private final Model model;
    private volatile @Nullable BitSet determined;

    Equilibrium(Model model, double[] x, double[] y) {
        this.model = model;
        this.x = x;
        this.y = y;
        residuals = new ScaledResiduals(model, x, y);
    }

    static Equilibrium of(Model model, Solution solution) {
        return new Equilibrium(model, solution.values(), solution.duals());
    }

    /** An interior-point answer stops just short of its bounds. This one is on them, and slack limits have no price. */
    Equilibrium tidied() {
        double[] tidyX = new double[x.length];
        double[] tidyY = new double[y.length];
        Arrays.setAll(tidyX, this::tidyValue);
        Arrays.setAll(tidyY, this::tidyDual);
        return Arrays.equals(x, tidyX) && Arrays.equals(y, tidyY) ? this : new Equilibrium(model, tidyX, tidyY);
    }

    /** The same point without its scaffolds, in another model of its economy. That may recall more past choices, which are fixed. */
    Equilibrium withoutScaffolds(Model revised) {
        double[] bare = new double[revised.columns().size()];
        Arrays.setAll(
                bare,
                column -> column >= x.length
                        ? revised.columns().lower(column)
                        : model.columns().is(column, Variable.Trait.SCAFFOLD) ? 0 : x[column]);
        return new Equilibrium(revised, bare, y);
    }

    /** The same answer in the model that its derivatives need. */
    public Equilibrium withZeros() {
        return withoutScaffolds(model.economy().modelInHindsight(this));
    }

    /** Without the rounding by which a step may overshoot a bound, or a dual its sign. */
    Equilibrium withinBounds() {
        double[] within = new double[x.length];
        double[] signed = new double[y.length];
        Arrays.setAll(
                within,
                column -> Math.max(
                        model.columns().lower(column), Math.min(model.columns().upper(column), x[column])));
        Arrays.setAll(signed, row -> Double.isFinite(slack(row, y[row] > 0)) ? y[row] : 0);
        return new Equilibrium(model, within, signed);
    }

    private double tidyValue(int column) {
        double loss = residuals.relativeLoss(column);
        double lower = model.columns().lower(column);
        double upper = model.columns().upper(column);
        if (rests(residuals.columnAbove(column, lower), loss)) {
            return lower;
        }
        if (rests(-residuals.columnAbove(column, upper), -loss)) {
            return upper;
        }
        return Math.abs(residuals.columnAbove(column, 0)) < NOISE && residuals.relativeRise(column) < TELLING
                ? 0
                : x[column];
    }

    private static boolean rests(double distance, double push) {
        return Double.isFinite(distance) && (distance < Math.max(push, NOISE) || push > DECISIVE);
    }

    private double tidyDual(int row) {
        double dual = residuals.relativeDual(row);
        boolean idle =
                Math.abs(dual) < NOISE || (!model.rows().isEquation(row) && Math.abs(dual) < slack(row, dual > 0));
        return idle ? 0 : y[row];
    }

    public Breach worstBreach() {
        return EquilibriumCheck.of(this).worst;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public double value(int column) {
        return x[column];
    }

    @Override
    public double dual(int row) {
        return y[row];
    }

    /** A dual with its weight divided out. */
    public double price(int row) {
        return y[row] / model.rows().weight(row);
    }

    /** What an entry's column brings to its row. */
    public double amount(int entry) {
        return model.matrix().coefficient(entry) * x[model.matrix().columnOf(entry)];
    }

    /** Marginal spending less marginal earnings: positive where one more unit would lose money. */
    public double loss(int column) {
        return residuals.loss[column];
    }

    @Override
    public double rent(int column) {
        return isTight(column) ? 0 : -loss(column);
    }

    /** Whether the agent is indifferent to one more unit. */
    public boolean isTight(int column) {
        return Math.abs(residuals.relativeLoss(column)) < TELLING || isBetweenBounds(column);
    }

    /** The size of the terms in a column's margin; above 0. */
    public double sizeOfMargin(int column) {
        return residuals.priceScale[column] > 0 ? residuals.priceScale[column] : 1;
    }

    /** A column's quantity, or where that is next to nothing one that would count. */
    public double sizeOfQuantity(int column) {
        return residuals.quantityScale[column] > 0 ? residuals.quantityScale[column] : 1;
    }

    boolean isBetweenBounds(int column) {
        return x[column] > model.columns().lower(column)
                && x[column] < model.columns().upper(column);
    }

    /** Whether a row's dual is more than rounding. */
    public boolean hasDual(int row) {
        return Math.abs(residuals.relativeDual(row)) > TELLING;
    }

    /** How far a row is from one of its bounds, relative to its terms. */
    double slack(int row, boolean floor) {
        return floor
                ? residuals.rowAbove(row, model.rows().lower(row))
                : -residuals.rowAbove(row, model.rows().upper(row));
    }

    /** Whether anything enters or leaves a row. */
    boolean isActive(int row) {
        for (int entry : model.matrix().row(row)) {
            if (amount(entry) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isDetermined(int row) {
        BitSet known = determined;
        return (known == null ? determine() : known).get(row);
    }

    private synchronized BitSet determine() {
        if (determined == null) {
            determined = new Determinacy(this).find();
        }
        return determined;
    }
}
