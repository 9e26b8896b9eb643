package io.walras.solver.presolve;

import static io.walras.solver.sparse.EliminationTree.ROOT;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.Solution;
import io.walras.solver.sparse.EliminationTree;
import io.walras.solver.sparse.Groups;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What presolve left, split into programs that share no row, variable or quadratic term. */
final class Subproblems {
    private final Program whole;
    private final Ranges bounds;
    private final Groups variables;
    private final Groups rows;
    /** The place of each variable and row within its part; −1 if it is in none. */
    private final int[] variablePlace;

    private final int[] rowPlace;
    /** The values of the variables that are in no part, and 0 for the rest. */
    private final double[] settled;

    private final double[] settledActivity;
    private final double[] settledSize;

    Subproblems(Program whole, Presolve presolve) {
        this.whole = whole;
        bounds = presolve.variables;
        int n = whole.variableCount();
        int[] joinedTo = Groups.filled(n, ROOT);
        int[] rowPart = Groups.filled(whole.rowCount(), -1);
        settled = new double[n];
        settledActivity = new double[whole.rowCount()];
        settledSize = new double[whole.rowCount()];
        for (int j = 0; j < n; j++) {
            if (bounds.isFixed(j)) {
                settle(j);
            } else {
                link(j, presolve.rowRemoved, rowPart, joinedTo);
            }
        }
        int[] part = new int[n];
        int count = 0;
        for (int j = 0; j < n; j++) {
            int top = EliminationTree.top(joinedTo, j);
            part[j] = bounds.isFixed(j) ? -1 : top == j ? count++ : part[top];
        }
        for (int i = 0; i < rowPart.length; i++) {
            rowPart[i] = rowPart[i] < 0 ? -1 : part[rowPart[i]];
        }
        variables = new Groups(part, count);
        rows = new Groups(rowPart, count);
        variablePlace = places(variables, n);
        rowPlace = places(rows, whole.rowCount());
    }

    int count() {
        return variables.count();
    }

    int[] largestFirst() {
        return IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingInt(part -> -variables.size(part) - rows.size(part)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The values of the whole program, with those of the parts still to be filled in. */
    double[] settledValues() {
        return settled.clone();
    }

    /** A part, with its share of a solution that is near to the whole program's. */
    Subproblem part(int part, @Nullable Solution near) {
        Program program = program(part);
        return new Subproblem(
                part,
                program,
                near == null
                        ? null
                        : Solution.solved(
                                program, share(near.values(), variables, part), share(near.duals(), rows, part), 0));
    }

    private static double[] share(double[] values, Groups groups, int part) {
        double[] share = new double[groups.size(part)];
        Arrays.setAll(share, k -> values[groups.members[groups.start[part] + k]]);
        return share;
    }

    private Program program(int part) {
        int[] columns = variables.of(part);
        int[] ownRows = rows.of(part);
        Ranges limits = whole.rows.select(ownRows);
        for (int i = 0; i < ownRows.length; i++) {
            int row = ownRows[i];
            limits.lower[i] = Presolve.difference(limits.lower[i], settledActivity[row], settledSize[row]);
            limits.upper[i] = Presolve.difference(limits.upper[i], settledActivity[row], settledSize[row]);
        }
        double[] cost = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            int column = columns[j];
            cost[j] = Presolve.difference(
                    whole.cost[column], -whole.q.dot(column, settled), whole.q.absoluteDot(column, settled));
        }
        SparseMatrix a = select(whole.a, columns, rowPlace, ownRows.length);
        SparseMatrix q = select(whole.q, columns, variablePlace, columns.length);
        return Program.of(bounds.select(columns), limits, cost, a, q, 0, whole.stageParent);
    }

    /** Copies a part's solution into the values and duals of the whole. */
    void insert(int part, Solution solution, double[] x, double[] y) {
        for (int j = 0; j < solution.values().length; j++) {
            x[variables.members[variables.start[part] + j]] = solution.values()[j];
        }
        for (int i = 0; i < solution.duals().length; i++) {
            y[rows.members[rows.start[part] + i]] = solution.duals()[i];
        }
    }

    private void settle(int j) {
        settled[j] = bounds.lower[j];
        for (int p = whole.a.start[j]; p < whole.a.start[j + 1]; p++) {
            settledActivity[whole.a.index[p]] += whole.a.value[p] * settled[j];
            settledSize[whole.a.index[p]] += Math.abs(whole.a.value[p] * settled[j]);
        }
    }

    private void link(int j, boolean[] rowRemoved, int[] firstInRow, int[] joinedTo) {
        for (int p = whole.a.start[j]; p < whole.a.start[j + 1]; p++) {
            int row = whole.a.index[p];
            if (firstInRow[row] >= 0) {
                join(joinedTo, j, firstInRow[row]);
            } else if (!rowRemoved[row]) {
                firstInRow[row] = j;
            }
        }
        for (int p = whole.q.start[j]; p < whole.q.start[j + 1]; p++) {
            if (!bounds.isFixed(whole.q.index[p])) {
                join(joinedTo, j, whole.q.index[p]);
            }
        }
    }

    /** The top of a set is its first variable. */
    private static void join(int[] joinedTo, int one, int other) {
        int a = EliminationTree.top(joinedTo, one);
        int b = EliminationTree.top(joinedTo, other);
        if (a != b) {
            joinedTo[Math.max(a, b)] = Math.min(a, b);
        }
    }

    private static int[] places(Groups groups, int size) {
        int[] place = Groups.filled(size, -1);
        for (int group = 0; group < groups.count(); group++) {
            for (int p = groups.start[group]; p < groups.start[group + 1]; p++) {
                place[groups.members[p]] = p - groups.start[group];
            }
        }
        return place;
    }

    private static SparseMatrix select(SparseMatrix matrix, int[] columns, int[] rowPlace, int rowCount) {
        int room = 0;
        for (int column : columns) {
            room += matrix.length(column);
        }
        int[] start = new int[columns.length + 1];
        int[] index = new int[room];
        double[] value = new double[room];
        int next = 0;
        for (int j = 0; j < columns.length; j++) {
            for (int p = matrix.start[columns[j]]; p < matrix.start[columns[j] + 1]; p++) {
                if (rowPlace[matrix.index[p]] >= 0) {
                    index[next] = rowPlace[matrix.index[p]];
                    value[next++] = matrix.value[p];
                }
            }
            start[j + 1] = next;
        }
        return new SparseMatrix(rowCount, start, index, value);
    }
}
