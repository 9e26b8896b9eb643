package io.walras.solver.ipm;

/** Watches the residuals for a stall. An error that is within the tolerance has nothing left to prove. */
final class StallWatch {
    private static final int SUSPICIOUS = 8;
    private static final int HOPELESS = 20;
    private static final int LATE = 35;
    private static final double WIDE_GAP = 1e-2;

    /** A wide gap that halves within so many iterations is only slow. */
    private static final int HALF_LIFE = 15;
    /** While the gap falls, so small an error may be rounding that a later step mends. */
    private static final double SLIGHT = 1e-4;

    private final double tolerance;
    private final boolean patient;
    private final Trend primal = new Trend();
    private final Trend dual = new Trend();
    private final Trend gap = new Trend();
    private int iterations;
    private boolean gapIsWide;

    /** @param patient whether a diagnosis is so dear that it should wait while the gap falls */
    StallWatch(double tolerance, boolean patient) {
        this.patient = patient;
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
        return isBlocking(primal) || isBlocking(dual) || (iterations > LATE && gapIsWide && !isWorthWaiting());
    }

    private boolean isBlocking(Trend error) {
        return error.isStuck() && !(isWorthWaiting() && error.last < Math.min(SLIGHT, gap.last));
    }

    private boolean isWorthWaiting() {
        return patient && gap.sinceHalved <= HALF_LIFE;
    }

    /** Whether no error that matters has fallen for a long time. */
    boolean isHopeless() {
        return primal.isIdle() && dual.isIdle() && gap.isIdle() && (primal.matters || dual.matters || gap.matters);
    }

    /** Relative errors saturate near 1, and sums hide small rows, so a new low of either counts. */
    private final class Trend {
        private double leastRelative = 0.1;
        private double leastSum = Double.POSITIVE_INFINITY;
        private double last;
        private int sinceLow;
        private int sinceHalved;
        private boolean matters;

        void record(double relative, double sum) {
            last = relative;
            sinceHalved++;
            matters = !(relative <= tolerance);
            sinceLow = matters ? sinceLow + 1 : 0;
            if (sum < 0.9 * leastSum) {
                leastSum = sum;
                sinceLow = 0;
            }
            if (relative < 0.5 * leastRelative) {
                leastRelative = relative;
                sinceHalved = 0;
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
