package io.walras.solver.sparse;

import static io.walras.solver.sparse.EliminationTree.ROOT;

import java.util.Arrays;

/**
 * Shares the tree of supernodes out into tasks, and the tasks into waves. The tasks of one wave are disjoint subtrees
 * of what the earlier waves left, so they can run at the same time. The number of threads plays no part.
 */
final class Schedule {
    private static final int FIRST_WAVE_TASKS = 32;
    private static final double LATER_TASK_SHARE = 0.6;
    private static final double SMALLEST_TASK = 50_000;
    private static final int MOST_WAVES = 8;

    final int[] taskOf;
    /** The supernodes of each task, children first. */
    final Groups tasks;
    /** The first task of each wave, and then the number of tasks. */
    final int[] firstTask;

    private int taskCount;

    Schedule(Supernodes tree) {
        taskOf = Groups.filled(tree.count, -1);
        int[] first = new int[MOST_WAVES + 1];
        int waves = 0;
        double[] subtree = new double[tree.count];
        for (double left = weigh(tree, subtree); left > 0; left = weigh(tree, subtree)) {
            double share = waves == 0 ? 1.0 / FIRST_WAVE_TASKS : waves < MOST_WAVES - 1 ? LATER_TASK_SHARE : 2;
            addWave(tree, subtree, Math.max(SMALLEST_TASK, share * left), Math.max(SMALLEST_TASK, left / 64));
            first[++waves] = taskCount;
        }
        firstTask = Arrays.copyOf(first, waves + 1);
        tasks = new Groups(taskOf, taskCount);
    }

    int waves() {
        return firstTask.length - 1;
    }

    /** Finds the work that is not yet in a task, under each supernode and in all. */
    private double weigh(Supernodes tree, double[] subtree) {
        Arrays.fill(subtree, 0);
        double total = 0;
        for (int s = 0; s < tree.count; s++) {
            if (taskOf[s] < 0) {
                double work = 20 + tree.entries(s) * (1 + (tree.width(s) + tree.height(s)) / 50.0);
                total += work;
                subtree[s] += work;
                if (tree.parent[s] != ROOT) {
                    subtree[tree.parent[s]] += subtree[s];
                }
            }
        }
        return total;
    }

    /** Takes every subtree within the limit, and bundles small ones until a task has enough to do. */
    private void addWave(Supernodes tree, double[] subtree, double limit, double enough) {
        double bundled = enough;
        for (int s = tree.count - 1; s >= 0; s--) {
            if (taskOf[s] >= 0 || subtree[s] > limit) {
                continue;
            }
            if (tree.parent[s] != ROOT && taskOf[tree.parent[s]] >= 0) {
                taskOf[s] = taskOf[tree.parent[s]];
                continue;
            }
            if (bundled + subtree[s] > enough) {
                taskCount++;
                bundled = 0;
            }
            bundled += subtree[s];
            taskOf[s] = taskCount - 1;
        }
    }
}
