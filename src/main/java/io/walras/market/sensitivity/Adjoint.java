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
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns derivatives by one answer's unknowns z into derivatives by what it was given, p. With R(z, p) = 0 the conditions on
 * its active set, df/dp = ∂f/∂p − λᵀ ∂R/∂p, where (∂R/∂z)ᵀ λ = ∂f/∂z.
 *
 * <p>Kinks are found the same way, from a second function: an uneven sum of all that must stay as it is for that active set to
 * hold on both sides, as far as f depends on it. A cell that moves this sum is a kink.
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

    /** Gives whether the result is unique in this answer. */
    boolean propagate(Gradient result, Gradient kinks) {
        Linearisation equations = new Linearisation(point, active, beliefs);
        BitSet open = new BitSet();
        double[] gradient = byUnknown(result, equations);
        double[] multipliers = equations.adjoint(gradient, open::set);
        resolve(result, equations, multipliers);

        double telling = Equilibrium.TELLING * equations.largestEffect(gradient);
        double[] moves = result.of(model).quantities;
        double[] dependence = equations.dependence();
        IntPredicate matters =
                number -> number != NONE && Math.abs(multipliers[number]) * equations.sizeOfEquation(number) > telling;
        watchRows(kinks, equations, matters);
        IntPredicate idle = column -> point.isTight(column) && !isBlocked(column, equations, dependence);
        IntPredicate tied =
                ties(equations, idle.and(column -> rowsOf(column, equations).anyMatch(matters)));
        watchColumns(
                kinks,
                equations,
                column -> fences(column, equations, open)
                        || tied.test(column)
                        || (Math.abs(moves[column]) * point.sizeOfQuantity(column) > telling && idle.test(column)));
        double[] watched = byUnknown(kinks, equations);
        open.stream().forEach(unknown -> watched[unknown] += equations.unevenWeight(unknown));
        double[] alarms = equations.adjoint(watched, unknown -> {});
        Arrays.setAll(alarms, k -> alarms[k] + dependence[k]);
        resolve(kinks, equations, alarms);
        return open.isEmpty();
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

    /** Watches the duals of 0 on rows that bind, where letting go would matter, and the two sides of equations. */
    private void watchRows(Gradient kinks, Linearisation equations, IntPredicate matters) {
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
            } else if (number != NONE && !point.hasDual(row) && matters.test(number)) {
                kinks.of(model).duals[row] += equations.unevenWeight(number);
            }
        }
    }

    /** Watches the margins of some columns that rest on a bound, and bounds that coincide. */
    private void watchColumns(Gradient kinks, Linearisation equations, IntPredicate matters) {
        Columns columns = model.columns();
        for (int column = 0; column < columns.size(); column++) {
            if (equations.ofColumn(column) == NONE && !columns.is(column, Variable.Trait.SCAFFOLD)) {
                if (!columns.isFixed(column) && matters.test(column)) {
                    differentiateMargin(column, uneven(-column) / point.sizeOfMargin(column), kinks);
                }
                watchSetters(column, kinks);
            }
        }
    }

    /**
     * Of some columns on a bound, those that could leave it with no price moving against them. Such a one takes another's place
     * in a leap, which changes the result's slopes even if not the result. The Jacobian is symmetric but for beliefs, so its
     * margin stands still also when all of them move at once, and one solve finds them all.
     */
    private IntPredicate ties(Linearisation equations, IntPredicate among) {
        int[] columns = IntStream.range(0, model.columns().size())
                .filter(column -> equations.ofColumn(column) == NONE
                        && !model.columns().isFixed(column)
                        && model.payments().slopeOfColumn(column) == 0
                        && among.test(column))
                .toArray();
        double[] brought = new double[equations.size()];
        for (int column : columns) {
            double move = uneven(column) * point.sizeOfQuantity(column);
            for (int entry : matrix.column(column)) {
                int number = equations.ofRow(matrix.rowOf(entry));
                if (number != NONE) {
                    brought[number] += move * matrix.coefficient(entry);
                }
            }
        }
        double[] response = columns.length == 0 ? brought : equations.solve(brought);
        BitSet tied = new BitSet();
        for (int column : columns) {
            double margin = terms(column, equations, response).sum();
            tied.set(column, Math.abs(margin) <= Equilibrium.TELLING * point.sizeOfMargin(column));
        }
        return tied::get;
    }

    /** Whether its margin is one of those between which an open price lies. */
    private boolean fences(int column, Linearisation equations, BitSet open) {
        return !open.isEmpty() && rowsOf(column, equations).anyMatch(number -> number != NONE && open.get(number));
    }

    private IntStream rowsOf(int column, Linearisation equations) {
        return IntStream.of(matrix.column(column)).map(entry -> equations.ofRow(matrix.rowOf(entry)));
    }

    /** Whether it could not leave its bound alone, as when nobody would take what it sold. A price would give way instead. */
    private boolean isBlocked(int column, Linearisation equations, double[] dependence) {
        return Math.abs(terms(column, equations, dependence).sum())
                > Equilibrium.TELLING
                        * terms(column, equations, dependence).map(Math::abs).sum();
    }

    /** Its coefficients, each times the figure of its row if that binds. */
    private DoubleStream terms(int column, Linearisation equations, double[] figures) {
        return IntStream.of(matrix.column(column)).mapToDouble(entry -> {
            int number = equations.ofRow(matrix.rowOf(entry));
            return number == NONE ? 0 : figures[number] * matrix.coefficient(entry);
        });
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
