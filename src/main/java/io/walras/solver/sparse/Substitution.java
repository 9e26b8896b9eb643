package io.walras.solver.sparse;

import io.walras.solver.Workers;
import java.util.Arrays;

/**
 * Solves with the factors L, D and Lᵀ, wave by wave. Tasks of one wave share ancestors, so each task has private
 * copies of the rows that it does not own, at the end of the vector. These are added up in a fixed order on the way
 * forward, and filled in on the way back.
 */
final class Substitution {
    private final Supernodes tree;
    private final Schedule schedule;
    private final int[] factorStart;
    private final double[] factor;
    private final double[] inversePivot;

    private final int size;
    /** The rows of the supernodes, as places in the vector. */
    private final int[] place;

    private final int[] firstCopy;
    private final int[] original;

    Substitution(Supernodes tree, Schedule schedule, int[] factorStart, double[] factor, double[] inversePivot) {
        this.tree = tree;
        this.schedule = schedule;
        this.factorStart = factorStart;
        this.factor = factor;
        this.inversePivot = inversePivot;
        size = inversePivot.length;
        place = tree.rows.clone();
        firstCopy = new int[schedule.tasks.count() + 1];
        original = assignCopies();
    }

    int vectorLength() {
        return size + original.length;
    }

    void solve(double[] vector, Workers workers) {
        Arrays.fill(vector, size, vector.length, 0);
        for (int wave = 0; wave < schedule.waves(); wave++) {
            int first = schedule.firstTask[wave];
            int end = schedule.firstTask[wave + 1];
            workers.each(end - first, k -> forwardTask(first + k, vector));
            for (int copy = firstCopy[first]; copy < firstCopy[end]; copy++) {
                vector[original[copy]] += vector[size + copy];
            }
        }
        for (int wave = schedule.waves() - 1; wave >= 0; wave--) {
            int first = schedule.firstTask[wave];
            workers.each(schedule.firstTask[wave + 1] - first, k -> backwardTask(first + k, vector));
        }
    }

    private void forwardTask(int task, double[] vector) {
        for (int p = schedule.tasks.start[task]; p < schedule.tasks.start[task + 1]; p++) {
            forward(schedule.tasks.members[p], vector);
        }
    }

    private void backwardTask(int task, double[] vector) {
        for (int copy = firstCopy[task]; copy < firstCopy[task + 1]; copy++) {
            vector[size + copy] = vector[original[copy]];
        }
        for (int p = schedule.tasks.start[task + 1] - 1; p >= schedule.tasks.start[task]; p--) {
            backward(schedule.tasks.members[p], vector);
        }
    }

    private void forward(int s, double[] vector) {
        int end = tree.firstColumn[s + 1];
        int from = tree.firstRow[s];
        int to = tree.firstRow[s + 1];
        int next = factorStart[s];
        for (int j = tree.firstColumn[s]; j < end; j++) {
            double value = vector[j];
            for (int i = j + 1; i < end; i++) {
                vector[i] -= factor[next++] * value;
            }
            for (int p = from; p < to; p++) {
                vector[place[p]] -= factor[next++] * value;
            }
        }
    }

    private void backward(int s, double[] vector) {
        int end = tree.firstColumn[s + 1];
        int from = tree.firstRow[s];
        int to = tree.firstRow[s + 1];
        int next = factorStart[s + 1];
        for (int j = end - 1; j >= tree.firstColumn[s]; j--) {
            double value = vector[j] * inversePivot[j];
            for (int p = to - 1; p >= from; p--) {
                value -= factor[--next] * vector[place[p]];
            }
            for (int i = end - 1; i > j; i--) {
                value -= factor[--next] * vector[i];
            }
            vector[j] = value;
        }
    }

    private int[] assignCopies() {
        int[] owner = new int[size];
        for (int s = 0; s < tree.count; s++) {
            Arrays.fill(owner, tree.firstColumn[s], tree.firstColumn[s + 1], schedule.taskOf[s]);
        }
        int[] copyOf = Groups.filled(size, -1);
        int[] originals = new int[place.length];
        int copies = 0;
        for (int task = 0; task < schedule.tasks.count(); task++) {
            for (int s : schedule.tasks.of(task)) {
                for (int p = tree.firstRow[s]; p < tree.firstRow[s + 1]; p++) {
                    int row = place[p];
                    if (owner[row] != task) {
                        if (copyOf[row] < firstCopy[task]) {
                            copyOf[row] = copies;
                            originals[copies++] = row;
                        }
                        place[p] = size + copyOf[row];
                    }
                }
            }
            firstCopy[task + 1] = copies;
        }
        return Arrays.copyOf(originals, copies);
    }
}
