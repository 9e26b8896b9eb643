package io.walras.solver;

import java.util.Arrays;

/** What variables and rows both have: bounds, a stage and a weight. */
public final class Ranges {
    public final double[] lower;
    public final double[] upper;
    public final int[] stage;
    public final double[] weight;

    public Ranges(double[] lower, double[] upper, int[] stage, double[] weight) {
        this.lower = lower;
        this.upper = upper;
        this.stage = stage;
        this.weight = weight;
    }

    public int size() {
        return lower.length;
    }

    public boolean isFixed(int k) {
        return lower[k] == upper[k];
    }

    /** The nearest value within the bounds of {@code k}. */
    public double clamp(int k, double value) {
        return Math.max(lower[k], Math.min(upper[k], value));
    }

    /** Whether the same members are fixed, and the same bounds finite, in a list of the same size. */
    public boolean hasKindsOf(Ranges other) {
        for (int k = 0; k < size(); k++) {
            if (isFixed(k) != other.isFixed(k)
                    || Double.isFinite(lower[k]) != Double.isFinite(other.lower[k])
                    || Double.isFinite(upper[k]) != Double.isFinite(other.upper[k])) {
                return false;
            }
        }
        return true;
    }

    /** A copy that has only the given members, in the given order. */
    public Ranges select(int[] members) {
        int size = members.length;
        var chosen = new Ranges(new double[size], new double[size], new int[size], new double[size]);
        for (int k = 0; k < size; k++) {
            chosen.lower[k] = lower[members[k]];
            chosen.upper[k] = upper[members[k]];
            chosen.stage[k] = stage[members[k]];
            chosen.weight[k] = weight[members[k]];
        }
        return chosen;
    }

    /** A copy that is cut or padded to the given size. */
    public Ranges resized(int size) {
        return new Ranges(
                Arrays.copyOf(lower, size),
                Arrays.copyOf(upper, size),
                Arrays.copyOf(stage, size),
                Arrays.copyOf(weight, size));
    }

    /** Collects ranges one by one. */
    public static final class Builder {
        private Ranges ranges = new Ranges(new double[16], new double[16], new int[16], new double[16]);
        private int size;

        public int add(double lower, double upper, int stage, double weight) {
            if (size == ranges.size()) {
                ranges = ranges.resized(2 * size);
            }
            ranges.lower[size] = lower;
            ranges.upper[size] = upper;
            ranges.stage[size] = stage;
            ranges.weight[size] = weight;
            return size++;
        }

        public int size() {
            return size;
        }

        public Ranges build() {
            return ranges.resized(size);
        }
    }
}
