package io.walras.market.equilibrium;

import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The columns of a matrix that its rows leave open, or the other way round. Only the pattern of entries is read. */
final class Unknowns {
    private final BitSet open;
    private final Matrix matrix;
    private final boolean areColumns;
    private final int conditions;

    private Unknowns(Model model, boolean areColumns, BitSet open) {
        matrix = model.matrix();
        conditions = areColumns ? model.rows().size() : model.columns().size();
        this.areColumns = areColumns;
        this.open = open;
    }

    static Unknowns columns(Model model, IntPredicate open) {
        return new Unknowns(model, true, those(model.columns().size(), open));
    }

    static Unknowns rows(Model model, IntPredicate open) {
        return new Unknowns(model, false, those(model.rows().size(), open));
    }

    private static BitSet those(int count, IntPredicate test) {
        BitSet set = new BitSet(count);
        for (int k = 0; k < count; k++) {
            if (test.test(k)) {
                set.set(k);
            }
        }
        return set;
    }

    int count() {
        return open.cardinality();
    }

    /** Settles each unknown that is the last in an equation, until there are no more. */
    void eliminate(IntPredicate isEquation) {
        // For each equation: how many unknowns it has, and the sum of their numbers, which for one alone is its number.
        int[] counts = new int[conditions];
        int[] sums = new int[conditions];
        for (int entry = 0; entry < matrix.size(); entry++) {
            if (open.get(unknownOf(entry)) && matrix.coefficient(entry) != 0) {
                counts[conditionOf(entry)]++;
                sums[conditionOf(entry)] += unknownOf(entry);
            }
        }
        int[] ready = new int[conditions];
        int end = 0;
        for (int condition = 0; condition < conditions; condition++) {
            if (counts[condition] == 1) {
                ready[end++] = condition;
            }
        }
        for (int next = 0; next < end; next++) {
            if (counts[ready[next]] == 1 && isEquation.test(ready[next])) {
                int settled = sums[ready[next]];
                open.clear(settled);
                for (int entry : entriesOfUnknown(settled)) {
                    if (matrix.coefficient(entry) != 0) {
                        sums[conditionOf(entry)] -= settled;
                        if (--counts[conditionOf(entry)] == 1) {
                            ready[end++] = conditionOf(entry);
                        }
                    }
                }
            }
        }
    }

    /** Those still open, in groups that share no condition. */
    List<int[]> groups(IntPredicate isCondition) {
        List<int[]> groups = new ArrayList<>();
        BitSet left = (BitSet) open.clone();
        BitSet crossed = new BitSet();
        int[] members = new int[count()];
        int end = 0;
        for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first + 1)) {
            int start = end;
            members[end++] = first;
            left.clear(first);
            for (int next = start; next < end; next++) {
                for (int entry : entriesOfUnknown(members[next])) {
                    int condition = conditionOf(entry);
                    if (!crossed.get(condition) && matrix.coefficient(entry) != 0 && isCondition.test(condition)) {
                        crossed.set(condition);
                        for (int other : entriesOfCondition(condition)) {
                            if (left.get(unknownOf(other)) && matrix.coefficient(other) != 0) {
                                left.clear(unknownOf(other));
                                members[end++] = unknownOf(other);
                            }
                        }
                    }
                }
            }
            groups.add(Arrays.copyOfRange(members, start, end));
        }
        return groups;
    }

    /** The conditions in which some unknowns stand, each once. */
    int[] conditionsOf(int[] unknowns) {
        IntStream.Builder found = IntStream.builder();
        for (int unknown : unknowns) {
            for (int entry : entriesOfUnknown(unknown)) {
                if (matrix.coefficient(entry) != 0) {
                    found.add(conditionOf(entry));
                }
            }
        }
        int[] sorted = found.build().sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .map(k -> sorted[k])
                .toArray();
    }

    private int[] entriesOfUnknown(int unknown) {
        return areColumns ? matrix.column(unknown) : matrix.row(unknown);
    }

    private int[] entriesOfCondition(int condition) {
        return areColumns ? matrix.row(condition) : matrix.column(condition);
    }

    private int unknownOf(int entry) {
        return areColumns ? matrix.columnOf(entry) : matrix.rowOf(entry);
    }

    private int conditionOf(int entry) {
        return areColumns ? matrix.rowOf(entry) : matrix.columnOf(entry);
    }
}
