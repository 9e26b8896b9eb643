package io.walras.market.equilibrium;

import io.walras.market.equilibrium.ActiveSet.Side;
import io.walras.market.model.Constraint;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.model.Payments;
import io.walras.market.model.Unknown;
import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.solver.sparse.LinkedMatrix;
import io.walras.solver.sparse.Lu;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The conditions of equilibrium as equations on an active set, with their Jacobian factorised. There is an unknown and an
 * equation, under one number, for
 *
 * <ul>
 *   <li>each column between its bounds: its quantity, and marginal spending − earnings = 0;
 *   <li>each row that binds: its dual, and sum − bound = 0;
 *   <li>each belief: its value, and that it comes true.
 * </ul>
 *
 * Scaffolds take no part, so these are the true conditions. The Jacobian need be neither symmetric nor regular.
 */
public final class Linearisation {
    /** Takes derivatives by the unknowns, under their numbers. */
    public interface Derivatives {
        void add(int unknown, double derivative);
    }

    public static final int NONE = -1;

    private final Equilibrium point;
    private final Model model;
    private final ActiveSet active;
    private final Beliefs beliefs;
    private final List<Parameter> misses;
    private final int[] numberOfColumn;
    private final int[] numberOfRow;
    private final int firstBelief;

    /** The natural size of each unknown and of each equation's terms, by which pivots are compared. */
    private final double[] unknownSizes;

    private final double[] equationSizes;
    private final Lu factors;
    private boolean finite = true;

    /** The point's model should have its zeros. */
    public Linearisation(Equilibrium point, ActiveSet active, Beliefs beliefs) {
        this.point = point;
        this.active = active;
        this.beliefs = beliefs;
        model = point.model();
        misses = beliefs.misses(point);
        int[] count = {0};
        numberOfColumn = new int[point.x.length];
        numberOfRow = new int[point.y.length];
        Arrays.setAll(numberOfColumn, column -> active.ofColumn(column) == Side.NEITHER ? count[0]++ : NONE);
        Arrays.setAll(numberOfRow, row -> active.ofRow(row) == Side.NEITHER ? NONE : count[0]++);
        firstBelief = count[0];
        unknownSizes = new double[size()];
        equationSizes = new double[size()];
        measure();
        LinkedMatrix jacobian = new LinkedMatrix(size());
        IntStream.range(0, numberOfColumn.length)
                .filter(column -> ofColumn(column) != NONE)
                .forEach(column -> addMargin(column, jacobian));
        IntStream.range(0, numberOfRow.length).filter(row -> ofRow(row) != NONE).forEach(row -> addRow(row, jacobian));
        IntStream.range(0, beliefs.size()).forEach(belief -> addBelief(belief, jacobian));
        factors = new Lu(jacobian);
    }

    public int size() {
        return firstBelief + beliefs.size();
    }

    /** Its number, or {@link #NONE} if it rests on a bound. */
    public int ofColumn(int column) {
        return numberOfColumn[column];
    }

    /** Its number, or {@link #NONE} if it does not bind. */
    public int ofRow(int row) {
        return numberOfRow[row];
    }

    public int ofBelief(int belief) {
        return firstBelief + belief;
    }

    private void measure() {
        for (int column = 0; column < numberOfColumn.length; column++) {
            measure(ofColumn(column), point.residuals.quantityScale[column], point.residuals.priceScale[column]);
        }
        for (int row = 0; row < numberOfRow.length; row++) {
            measure(ofRow(row), point.residuals.dualScale[row], point.residuals.activityScale[row]);
        }
        double[] held = beliefs.held();
        for (int belief = 0; belief < held.length; belief++) {
            measure(
                    ofBelief(belief),
                    Math.abs(held[belief]),
                    beliefs.parameter(belief).condition().isPresent() ? 1 : Math.abs(held[belief]));
        }
    }

    private void measure(int number, double unknown, double equation) {
        if (number != NONE) {
            unknownSizes[number] = unknown > 0 && Double.isFinite(unknown) ? unknown : 1;
            equationSizes[number] = equation > 0 && Double.isFinite(equation) ? equation : 1;
        }
    }

    private void addMargin(int column, LinkedMatrix jacobian) {
        Payments payments = model.payments();
        Partials partials = into(jacobian, ofColumn(column), 1);
        for (int payment : payments.of(column)) {
            if (!payments.term(payment).isScaffold()) {
                add(jacobian, ofColumn(column), ofColumn(column), payments.slope(payment));
                if (beliefs.size() > 0) {
                    payments.differentiate(payment, point.value(column), 1, 0, partials);
                }
            }
        }
    }

    /** A row's coefficients stand in its own equation and in its columns' margins, and may hang on beliefs. */
    private void addRow(int row, LinkedMatrix jacobian) {
        Matrix matrix = model.matrix();
        Constraint constraint = model.rows().constraint(row);
        Period period = model.rows().period(row);
        boolean[] endogenous = {false};
        if (beliefs.size() > 0) {
            Partials own = into(jacobian, ofRow(row), 1);
            constraint.differentiate(period, point::value, (leaf, when, derivative) -> {
                endogenous[0] |= leaf instanceof EndogenousParameter;
                own.add(leaf, when, derivative);
            });
        }
        for (int entry : matrix.row(row)) {
            int column = matrix.columnOf(entry);
            if (ofColumn(column) != NONE) {
                add(jacobian, ofRow(row), ofColumn(column), matrix.coefficient(entry));
                add(jacobian, ofColumn(column), ofRow(row), -matrix.coefficient(entry));
                if (endogenous[0]) {
                    constraint.differentiate(
                            period,
                            other -> other == column ? 1 : 0,
                            into(jacobian, ofColumn(column), -point.dual(row)));
                }
            }
        }
    }

    private void addBelief(int belief, LinkedMatrix jacobian) {
        misses.get(belief).differentiate(beliefs.period(belief), 1, into(jacobian, ofBelief(belief), 1));
    }

    private Partials into(LinkedMatrix jacobian, int equation, double factor) {
        return byUnknown((unknown, derivative) -> add(jacobian, equation, unknown, factor * derivative));
    }

    /** Passes on the partial derivatives by the unknowns, and drops those by what is given or rests on a bound. */
    public Partials byUnknown(Derivatives derivatives) {
        return (leaf, period, derivative) -> {
            int number = NONE;
            if (leaf instanceof EndogenousParameter parameter) {
                number = ofBelief(beliefs.indexOf(parameter, period));
            } else if (leaf instanceof Unknown unknown && unknown.sort() != Unknown.Sort.COEFFICIENT) {
                number = unknown.sort() == Unknown.Sort.QUANTITY ? ofColumn(unknown.index()) : ofRow(unknown.index());
            }
            if (number != NONE) {
                derivatives.add(number, derivative);
            }
        };
    }

    private void add(LinkedMatrix jacobian, int equation, int unknown, double derivative) {
        double scaled = derivative * unknownSizes[unknown] / equationSizes[equation];
        finite &= Double.isFinite(scaled);
        jacobian.add(equation, unknown, Double.isFinite(scaled) ? scaled : 0);
    }

    /** Newton's step in each unknown; empty where a curve is vertical, or the step is beyond all numbers. */
    Optional<double[]> step() {
        double[] wanted = new double[size()];
        Payments payments = model.payments();
        for (int column = 0; column < numberOfColumn.length; column++) {
            if (ofColumn(column) != NONE) {
                wanted[ofColumn(column)] = -point.loss(column);
                for (int payment : payments.of(column)) {
                    wanted[ofColumn(column)] +=
                            payments.term(payment).isScaffold() ? payments.marginal(payment, point.value(column)) : 0;
                }
            }
        }
        for (int row = 0; row < numberOfRow.length; row++) {
            if (ofRow(row) != NONE) {
                wanted[ofRow(row)] = (active.ofRow(row) == Side.FLOOR
                                ? model.rows().lower(row)
                                : model.rows().upper(row))
                        - point.residuals.activity[row];
            }
        }
        for (int belief = 0; belief < beliefs.size(); belief++) {
            wanted[ofBelief(belief)] = -misses.get(belief).at(beliefs.period(belief));
        }
        return Optional.of(solve(wanted))
                .filter(step -> finite && DoubleStream.of(step).allMatch(Double::isFinite));
    }

    /** The change of the unknowns that changes the equations' left sides by this much, as far as any does. */
    public double[] solve(double[] wanted) {
        double[] change = factors.solve(
                IntStream.range(0, size())
                        .mapToDouble(k -> wanted[k] / equationSizes[k])
                        .toArray(),
                false);
        Arrays.setAll(change, k -> change[k] * unknownSizes[k]);
        return change;
    }

    /**
     * The λ with Jᵀλ = gradient: how much a function of the unknowns falls if an equation's left side rises by 1.
     *
     * @param open is told each unknown that the equations leave open, and on which the function hangs
     */
    public double[] adjoint(double[] gradient, IntConsumer open) {
        double[] unmet = new double[size()];
        Arrays.setAll(unmet, k -> gradient[k] * unknownSizes[k]);
        double telling = Equilibrium.TELLING * largestEffect(gradient);
        double[] adjoint = factors.solve(unmet, true);
        double[] slack = factors.nullVector(k -> Math.abs(unmet[k]) > telling ? uneven(k) : 0, false);
        IntStream.range(0, size()).filter(k -> slack[k] != 0).forEach(open);
        Arrays.setAll(adjoint, k -> adjoint[k] / equationSizes[k]);
        return adjoint;
    }

    /** The most that a function changes if one unknown changes by its own size. */
    public double largestEffect(double[] gradient) {
        return IntStream.range(0, size())
                .mapToDouble(k -> Math.abs(gradient[k]) * unknownSizes[k])
                .max()
                .orElse(0);
    }

    public double sizeOfEquation(int number) {
        return equationSizes[number];
    }

    /** A λ with Jᵀλ = 0, to which every dependence among the equations adds a part. Whatever it meets has no derivative. */
    public double[] dependence() {
        double[] mix = factors.nullVector(Linearisation::uneven, true);
        Arrays.setAll(mix, k -> mix[k] / equationSizes[k]);
        return mix;
    }

    /** A weight near 1 for an unknown, over its size. */
    public double unevenWeight(int unknown) {
        return uneven(unknown) / unknownSizes[unknown];
    }

    /** Numbers from 1 to 2 with no pattern that a model could share, so that sums of them cancel only where they must. */
    public static double uneven(int index) {
        return 1 + new SplittableRandom(index).nextDouble();
    }
}
