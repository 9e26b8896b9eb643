package io.walras.solver.ipm;

/** Watches the residuals for a stall. An error that is within the tolerance has nothing left to prove. */
final class StallWatch {
    private static final int SUSPICIOUS = 8;
    private static final int HOPELESS = 20;
    private static final int LATE = 35;
    private static final double WIDE_GAP = 1e-2;

    private final double tolerance;
    private final Trend primal = new Trend();
    private final Trend dual = new Trend();
    private final Trend gap = new Trend();
    private int iterations;
    private boolean gapIsWide;

    StallWatch(double tolerance) {
        this.tolerance = tolerance;
    }

    void record(Residuals residuals) {
        iterations++;
        gapIsWide = !(residuals.gap < WIDE_GAP);
        primal.record(residuals.primal, residuals.primalSum);
        dual.record(residuals.dual, residuals.dualSum);
        gap.record(residuals.gap, residuals.mu);
    }

    /** Whether rows or reduced costs refuse to be met, or the objective to settle, as when there is no solution. */
    boolean isSuspicious() {
        return primal.isStuck() || dual.isStuck() || (iterations > LATE && gapIsWide);
    }

    /** Whether no error that matters has fallen for a long time. */
    boolean isHopeless() {
        return primal.isIdle() && dual.isIdle() && gap.isIdle() && (primal.matters || dual.matters || gap.matters);
    }

    /** Relative errors saturate near 1, and sums hide small rows, so a new low of either counts. */
    private final class Trend {
        private double leastRelative = 0.1;
        private double leastSum = Double.POSITIVE_INFINITY;
        private int sinceLow;
        private boolean matters;

        void record(double relative, double sum) {
            matters = !(relative <= tolerance);
            sinceLow = matters ? sinceLow + 1 : 0;
            if (sum < 0.9 * leastSum) {
                leastSum = sum;
                sinceLow = 0;
            }
            if (relative < 0.5 * leastRelative) {
                leastRelative = relative;
                sinceLow = 0;
            }
        }

        boolean isStuck() {
            return matters && sinceLow >= SUSPICIOUS;
        }

        boolean isIdle() {
            return !matters || sinceLow >= HOPELESS;
        }
    }
}
