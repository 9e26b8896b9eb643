package io.walras.market.sensitivity;

import static io.walras.market.equilibrium.Linearisation.NONE;
import static io.walras.market.equilibrium.Linearisation.uneven;

import io.walras.market.equilibrium.ActiveSet;
import io.walras.market.equilibrium.ActiveSet.Side;
import io.walras.market.equilibrium.Beliefs;
import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.equilibrium.Linearisation;
import io.walras.market.model.Columns;
import io.walras.market.model.Constraint;
import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.model.Payments;
import io.walras.market.model.Variable;
import io.walras.market.sensitivity.Gradient.Seeds;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Turns derivatives by one answer's unknowns z into derivatives by what it was given, p. With R(z, p) = 0 the conditions on
 * its active set, df/dp = ∂f/∂p − λᵀ ∂R/∂p, where (∂R/∂z)ᵀ λ = ∂f/∂z.
 *
 * <p>Kinks are found the same way, from a second function: an uneven sum of all that must stay as it is for that active set to
 * hold on both sides. A cell that moves this sum is a kink.
 */
final class Adjoint {
    private final Equilibrium point;
    private final Model model;
    private final Matrix matrix;
    private final Beliefs beliefs;
    private final ActiveSet active;

    Adjoint(Equilibrium point) {
        this.point = point;
        model = point.model();
        matrix = model.matrix();
        beliefs = new Beliefs(model.economy());
        active = new ActiveSet(point);
    }

    Model model() {
        return model;
    }

    Beliefs beliefs() {
        return beliefs;
    }

    void propagate(Gradient result, Gradient kinks) {
        Linearisation equations = new Linearisation(point, active, beliefs);
        BitSet open = new BitSet();
        resolve(result, equations, equations.adjoint(byUnknown(result, equations), open::set));

        watchBounds(kinks, equations, open);
        double[] watched = byUnknown(kinks, equations);
        open.stream().forEach(unknown -> watched[unknown] += equations.unevenWeight(unknown));
        double[] multipliers = equations.adjoint(watched, unknown -> {});
        double[] dependence = equations.dependence();
        Arrays.setAll(multipliers, k -> multipliers[k] + dependence[k]);
        resolve(kinks, equations, multipliers);
    }

    /** Coefficients may hang on beliefs, so their seeds are passed on first. */
    private double[] byUnknown(Gradient gradient, Linearisation equations) {
        Seeds seeds = gradient.of(model);
        if (beliefs.size() > 0) {
            passOnCoefficients(gradient);
        }
        double[] all = new double[equations.size()];
        gather(seeds.quantities, equations::ofColumn, all);
        gather(seeds.duals, equations::ofRow, all);
        gather(seeds.beliefs, equations::ofBelief, all);
        return all;
    }

    private static void gather(double[] seeds, IntUnaryOperator numberOf, double[] all) {
        for (int k = 0; k < seeds.length; k++) {
            if (numberOf.applyAsInt(k) != NONE) {
                all[numberOf.applyAsInt(k)] = seeds[k];
            }
        }
    }

    /** Adds −λᵀ ∂R/∂p. A column that rests on a bound moves with it. */
    private void resolve(Gradient gradient, Linearisation equations, double[] multipliers) {
        Seeds seeds = gradient.of(model);
        List<Parameter> misses = beliefs.misses(point);
        for (int belief = 0; belief < beliefs.size(); belief++) {
            if (multipliers[equations.ofBelief(belief)] != 0) {
                misses.get(belief)
                        .differentiate(beliefs.period(belief), -multipliers[equations.ofBelief(belief)], gradient);
            }
        }
        for (int row = 0; row < model.rows().size(); row++) {
            double multiplier = equations.ofRow(row) == NONE ? 0 : multipliers[equations.ofRow(row)];
            if (multiplier != 0) {
                differentiateRow(row, active.ofRow(row) == Side.FLOOR, -multiplier, gradient);
            }
        }
        for (int column = 0; column < model.columns().size(); column++) {
            if (equations.ofColumn(column) != NONE) {
                differentiateMargin(column, -multipliers[equations.ofColumn(column)], gradient);
            } else if (seeds.quantities[column] != 0 && point.value(column) == bound(column)) {
                model.columns()
                        .setters(column, active.ofColumn(column) == Side.FLOOR)
                        .get(0)
                        .differentiate(model.columns().period(column), seeds.quantities[column], gradient);
            }
        }
        passOnCoefficients(gradient);
    }

    private double bound(int column) {
        return active.ofColumn(column) == Side.FLOOR
                ? model.columns().lower(column)
                : model.columns().upper(column);
    }

    /** sum − bound */
    private void differentiateRow(int row, boolean floor, double seed, Gradient gradient) {
        Seeds seeds = gradient.of(model);
        for (int entry : matrix.row(row)) {
            int column = matrix.columnOf(entry);
            double part = seed * matrix.coefficient(entry);
            seeds.coefficients[entry] += seed * point.value(column);
            seeds.quantities[column] = Math.abs(seeds.quantities[column] + part) < Equilibrium.NOISE * Math.abs(part)
                    ? 0
                    : seeds.quantities[column] + part;
        }
        model.rows().constraint(row).side(floor).differentiate(model.rows().period(row), -seed, gradient);
    }

    /** marginal spending − earnings */
    private void differentiateMargin(int column, double seed, Gradient gradient) {
        if (seed == 0) {
            return;
        }
        Seeds seeds = gradient.of(model);
        Payments payments = model.payments();
        for (int payment : payments.of(column)) {
            if (!payments.term(payment).isScaffold()) {
                payments.differentiate(payment, point.value(column), seed, 0, gradient);
                seeds.quantities[column] += seed * payments.slope(payment);
            }
        }
        for (int entry : matrix.column(column)) {
            seeds.coefficients[entry] -= seed * point.dual(matrix.rowOf(entry));
            seeds.duals[matrix.rowOf(entry)] -= seed * matrix.coefficient(entry);
        }
    }

    private void passOnCoefficients(Gradient gradient) {
        double[] seeds = gradient.of(model).coefficients;
        double[] byColumn = new double[model.columns().size()];
        for (int row = 0; row < model.rows().size(); row++) {
            int[] entries = matrix.row(row);
            boolean any = false;
            for (int entry : entries) {
                any |= seeds[entry] != 0;
                byColumn[matrix.columnOf(entry)] = seeds[entry];
                seeds[entry] = 0;
            }
            if (any) {
                model.rows()
                        .constraint(row)
                        .differentiate(model.rows().period(row), column -> byColumn[column], gradient);
            }
        }
    }

    /** Watches the multipliers of 0 on bounds that hold, the margins that fence in an open price, and bounds that coincide. */
    private void watchBounds(Gradient kinks, Linearisation equations, BitSet open) {
        Columns columns = model.columns();
        BitSet fencing = new BitSet();
        for (int row = 0; row < model.rows().size(); row++) {
            int number = equations.ofRow(row);
            Constraint constraint = model.rows().constraint(row);
            if (model.rows().isEquation(row)) {
                watchTie(
                        constraint.side(true),
                        constraint.side(false),
                        model.rows().period(row),
                        row,
                        kinks);
            } else if (number != NONE && !point.hasDual(row)) {
                kinks.of(model).duals[row] += equations.unevenWeight(number);
            }
            if (number != NONE && open.get(number)) {
                IntStream.of(matrix.row(row)).map(matrix::columnOf).forEach(fencing::set);
            }
        }
        for (int column = 0; column < columns.size(); column++) {
            if (equations.ofColumn(column) == NONE && !columns.is(column, Variable.Trait.SCAFFOLD)) {
                if (!columns.isFixed(column) && (point.isTight(column) || fencing.get(column))) {
                    differentiateMargin(column, uneven(-column) / point.sizeOfMargin(column), kinks);
                }
                watchSetters(column, kinks);
            }
        }
    }

    private void watchSetters(int column, Gradient kinks) {
        Columns columns = model.columns();
        List<Parameter> setters = new ArrayList<>(columns.setters(column, active.ofColumn(column) == Side.FLOOR));
        if (columns.isFixed(column)) {
            setters.addAll(columns.setters(column, active.ofColumn(column) != Side.FLOOR));
        }
        for (int k = 1; k < setters.size(); k++) {
            watchTie(setters.get(0), setters.get(k), columns.period(column), column + k, kinks);
        }
    }

    private static void watchTie(Parameter one, Parameter other, Period period, int index, Gradient kinks) {
        if (!one.equals(other)) {
            one.minus(other).differentiate(period, uneven(index) / Math.max(1, Math.abs(one.at(period))), kinks);
        }
    }
}
