package io.walras.solver.sparse;

import static io.walras.solver.sparse.EliminationTree.ROOT;

import io.walras.solver.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A multifrontal LDLᵀ factorisation of a quasi-definite matrix: the sign of each pivot is known beforehand, so the
 * order is fixed and all memory is laid out once. Each supernode gathers its entries and its children's remainders
 * into a dense {@link Front}, eliminates its columns, and leaves a remainder for its parent.
 */
public final class Ldl {
    /** The edges in the order in which {@link #factorise} wants their values. */
    public final int[] edgeOrder;

    private final Supernodes tree;
    private final Schedule schedule;
    private final Substitution substitution;
    private final double[] sign;

    private final int[] firstEdge;
    private final int[] edgeRow;
    /** For each row of each supernode, its row in the parent's front. */
    private final int[] rowInParent;

    private final int[] factorStart;
    private final double[] factor;
    private final double[] inversePivot;
    private final int[] remainderStart;
    private final double[] remainders;
    private final int largestFront;
    private final Queue<Front> idleFronts = new ConcurrentLinkedQueue<>();

    /** Edge e joins the nodes {@code from[e]} and {@code to[e]}. The nodes below {@code positive} have pivots > 0. */
    public Ldl(Supernodes tree, int[] from, int[] to, int positive) {
        this.tree = tree;
        int size = tree.order.length;
        schedule = new Schedule(tree);
        sign = new double[size];
        for (int j = 0; j < size; j++) {
            sign[j] = tree.order[j] < positive ? 1 : -1;
        }
        int[] edgeColumn = new int[from.length];
        for (int e = 0; e < from.length; e++) {
            edgeColumn[e] = Math.min(tree.column[from[e]], tree.column[to[e]]);
        }
        var edges = new Groups(edgeColumn, size);
        firstEdge = edges.start;
        edgeOrder = edges.members;
        edgeRow = new int[from.length];
        for (int p = 0; p < from.length; p++) {
            edgeRow[p] = Math.max(tree.column[from[edgeOrder[p]]], tree.column[to[edgeOrder[p]]]);
        }
        rowInParent = new int[tree.rows.length];
        factorStart = new int[tree.count + 1];
        int[] rowInFront = new int[size];
        int largest = 0;
        for (int s = 0; s < tree.count; s++) {
            locateRows(s, rowInFront);
            factorStart[s + 1] = Math.toIntExact(factorStart[s] + tree.entries(s));
            largest = Math.max(largest, tree.width(s) + tree.height(s));
        }
        largestFront = largest;
        factor = new double[factorStart[tree.count]];
        inversePivot = new double[size];
        remainderStart = new int[tree.count];
        remainders = new double[stackRemainders()];
        substitution = new Substitution(tree, schedule, factorStart, factor, inversePivot);
    }

    /**
     * The values of repeated edges add up. The diagonal is by column. Returns whether every pivot had its sign; one
     * that did not has been replaced.
     */
    public boolean factorise(double[] diagonal, double[] edgeValues, Workers workers) {
        idleFronts.forEach(front -> front.replacedPivot = false);
        for (int wave = 0; wave < schedule.waves(); wave++) {
            int first = schedule.firstTask[wave];
            workers.each(schedule.firstTask[wave + 1] - first, k -> runTask(first + k, diagonal, edgeValues, workers));
        }
        return idleFronts.stream().noneMatch(front -> front.replacedPivot);
    }

    /** A vector for {@link #solve}: an entry for each column, and some scratch space. */
    public double[] newVector() {
        return new double[substitution.vectorLength()];
    }

    public void solve(double[] vector, Workers workers) {
        substitution.solve(vector, workers);
    }

    private void runTask(int task, double[] diagonal, double[] edgeValues, Workers workers) {
        Front idle = idleFronts.poll();
        Front front = idle == null ? new Front(largestFront) : idle;
        for (int p = schedule.tasks.start[task]; p < schedule.tasks.start[task + 1]; p++) {
            eliminate(schedule.tasks.members[p], front, diagonal, edgeValues, workers);
        }
        idleFronts.add(front);
    }

    private void eliminate(int s, Front front, double[] diagonal, double[] edgeValues, Workers workers) {
        int first = tree.firstColumn[s];
        int width = tree.width(s);
        front.open(width + tree.height(s));
        for (int j = 0; j < width; j++) {
            double[] column = front.columns[j];
            column[j] = diagonal[first + j];
            front.magnitude[j] = Math.abs(column[j]);
            for (int p = firstEdge[first + j]; p < firstEdge[first + j + 1]; p++) {
                column[edgeRow[p]] += edgeValues[p];
            }
        }
        for (int c = tree.children.start[s]; c < tree.children.start[s + 1]; c++) {
            int child = tree.children.members[c];
            front.add(remainders, remainderStart[child], rowInParent, tree.firstRow[child], tree.firstRow[child + 1]);
        }
        front.eliminate(width, sign, inversePivot, first, workers);
        front.takeFactor(width, inversePivot, first, factor, factorStart[s]);
        front.takeRemainder(width, remainders, remainderStart[s]);
    }

    /** Turns the rows of a supernode's edges and of its children into rows of its front. */
    private void locateRows(int s, int[] rowInFront) {
        int next = 0;
        for (int j = tree.firstColumn[s]; j < tree.firstColumn[s + 1]; j++) {
            rowInFront[j] = next++;
        }
        for (int p = tree.firstRow[s]; p < tree.firstRow[s + 1]; p++) {
            rowInFront[tree.rows[p]] = next++;
        }
        for (int p = firstEdge[tree.firstColumn[s]]; p < firstEdge[tree.firstColumn[s + 1]]; p++) {
            edgeRow[p] = rowInFront[edgeRow[p]];
        }
        for (int c = tree.children.start[s]; c < tree.children.start[s + 1]; c++) {
            int child = tree.children.members[c];
            for (int p = tree.firstRow[child]; p < tree.firstRow[child + 1]; p++) {
                rowInParent[p] = rowInFront[tree.rows[p]];
            }
        }
    }

    /** Each task has a stack, on which a remainder takes the place of its children's. Returns the room for all. */
    private int stackRemainders() {
        long end = 0;
        for (int task = 0; task < schedule.tasks.count(); task++) {
            long top = end;
            for (int p = schedule.tasks.start[task]; p < schedule.tasks.start[task + 1]; p++) {
                int s = schedule.tasks.members[p];
                for (int c = tree.children.start[s]; c < tree.children.start[s + 1]; c++) {
                    int child = tree.children.members[c];
                    if (schedule.taskOf[child] == task) {
                        top = Math.min(top, remainderStart[child]);
                    }
                }
                remainderStart[s] = Math.toIntExact(top);
                top += tree.parent[s] == ROOT ? 0 : Front.packedSize(tree.height(s));
                end = Math.max(end, top);
            }
        }
        return Math.toIntExact(end);
    }
}
