package io.walras.market.equilibrium;

import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.model.Variable;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Of the answers that are equally good, picks the one that a person would: the one with the least {@link Effort}. The
 * prices stay. A second program moves only what agents are indifferent to, and keeps each row that has a price as it is.
 */
final class TieBreaker {
    /** With more indifferent columns, only the ties that waste something are worth a second solve. */
    private static final int SMALL = 5_000;

    /** What is left of a column that has been moved to 0, as a share of where it was. */
    private static final double ROUNDING = 1e-13;

    private final Equilibrium point;
    private final Model model;
    private final Matrix matrix;

    private TieBreaker(Equilibrium point) {
        this.point = point;
        model = point.model();
        matrix = model.matrix();
    }

    /** Empty if there is no tie to break, or if the second program fails. */
    static Optional<Equilibrium> plainest(Equilibrium point, Solver solver) {
        return new TieBreaker(point).solve(solver);
    }

    private Optional<Equilibrium> solve(Solver solver) {
        Unknowns ties = Unknowns.columns(model, this::isIndifferent);
        boolean small = ties.count() <= SMALL;
        if (!small) {
            ties = Unknowns.columns(model, column -> isIndifferent(column) && !carriesValue(column));
        }
        ties.eliminate(this::isHeld);
        List<int[]> groups = ties.groups(row -> true);
        if (!small && !groups.isEmpty()) {
            Circulations circulations = new Circulations(point);
            groups.removeIf(group -> IntStream.of(group).noneMatch(column -> wastes(column, circulations)));
        }
        int[] moving = groups.stream().flatMapToInt(IntStream::of).sorted().toArray();
        int[] rows = ties.conditionsOf(moving);
        return moving.length == 0
                ? Optional.empty()
                : move(moving, rows, true, solver).or(() -> move(moving, rows, false, solver));
    }

    private boolean isIndifferent(int column) {
        return !model.columns().isFixed(column)
                && point.isTight(column)
                && model.payments().slopeOfColumn(column) == 0;
    }

    private boolean isHeld(int row) {
        return model.rows().isEquation(row) || point.hasDual(row);
    }

    /** Such a stock ties all periods together, and wastes nothing. */
    private boolean carriesValue(int column) {
        if (model.columns().is(column, Variable.Trait.STOCK)) {
            for (int entry : matrix.column(column)) {
                if (point.hasDual(matrix.rowOf(entry))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean wastes(int column, Circulations circulations) {
        for (int entry : matrix.column(column)) {
            int row = matrix.rowOf(entry);
            boolean thrownAway = model.rows().isPriced(row) && point.slack(row, true) > Equilibrium.TELLING;
            if (thrownAway || circulations.mayPass(row)) {
                return true;
            }
        }
        return false;
    }

    /** @param exact whether held rows must meet their bounds exactly, or may keep the first answer's rounding */
    private Optional<Equilibrium> move(int[] moving, int[] rows, boolean exact, Solver solver) {
        AuxiliaryProgram draft = new AuxiliaryProgram(model);
        Effort effort = new Effort(point);
        // A column of either sign is its positive part less its negative part, so that its size can be counted.
        int[] plus = new int[model.columns().size()];
        int[] minus = new int[plus.length];
        Arrays.fill(plus, -1);
        Arrays.fill(minus, -1);
        for (int column : moving) {
            double lower = model.columns().lower(column);
            double upper = model.columns().upper(column);
            double size = effort.ofSize(column);
            double spill = effort.ofSpills(column);
            boolean split = size > 0 && lower < 0 && upper > 0;
            plus[column] = draft.variable(column, split ? 0 : lower, upper, spill + (upper > 0 ? size : -size));
            minus[column] = split ? draft.variable(column, 0, -lower, size - spill) : -1;
        }
        for (int row : rows) {
            double fixed = 0;
            double moves = 0;
            for (int entry : matrix.row(row)) {
                fixed += plus[matrix.columnOf(entry)] < 0 ? point.amount(entry) : 0;
                moves += plus[matrix.columnOf(entry)] < 0 ? 0 : point.amount(entry);
            }
            double lower = model.rows().lower(row) - fixed;
            double upper = model.rows().upper(row) - fixed;
            double held = !exact ? moves : point.dual(row) > 0 ? lower : upper;
            int copy = isHeld(row)
                    ? draft.emptyRow(row, held, held)
                    : draft.emptyRow(
                            row, exact ? lower : Math.min(lower, moves), exact ? upper : Math.max(upper, moves));
            for (int entry : matrix.row(row)) {
                int column = matrix.columnOf(entry);
                if (plus[column] >= 0) {
                    draft.program.coefficient(copy, plus[column], matrix.coefficient(entry));
                }
                if (minus[column] >= 0) {
                    draft.program.coefficient(copy, minus[column], -matrix.coefficient(entry));
                }
            }
        }
        Solution plainest = solver.solve(draft.program.build());
        if (plainest.status() != Status.SOLVED) {
            return Optional.empty();
        }
        double[] x = point.x.clone();
        for (int column : moving) {
            double moved = plainest.value(plus[column]) - (minus[column] < 0 ? 0 : plainest.value(minus[column]));
            boolean gone = Math.abs(moved) < ROUNDING * Math.abs(x[column])
                    && model.columns().lower(column) <= 0
                    && model.columns().upper(column) >= 0;
            x[column] = gone ? 0 : moved;
        }
        return Optional.of(new Equilibrium(model, x, point.y));
    }
}
