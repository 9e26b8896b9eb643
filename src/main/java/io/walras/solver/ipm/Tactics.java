package io.walras.solver.ipm;

import java.util.List;

/**
 * The choices that differ between attempts at one program.
 *
 * @param roomy whether the first point leaves room for moves as large as the largest quantity, or only a typical one
 * @param distance how much further inside its bounds than usual the first point lies
 * @param primalProximity the regularisation of variables, relative to the size of their prices and values
 * @param dualProximity likewise of rows
 * @param commonStep whether values and duals take steps of one length, which is slower but surer with a Q
 */
record Tactics(boolean roomy, double distance, double primalProximity, double dualProximity, boolean commonStep) {
    static final Tactics USUAL = new Tactics(true, 1, 1e-10, 1e-10, false);

    /**
     * Each is tried if the one before stalls. The second holds the variables firmly, as ties and costs of 0 need. The
     * others start nearer, and then from afar with more regularisation and with less.
     */
    static final List<Tactics> ATTEMPTS = List.of(
            USUAL,
            new Tactics(false, 1, 1e-5, 1e-12, false),
            new Tactics(false, 1, 1e-10, 1e-10, false),
            new Tactics(false, 1e3, 1e-8, 1e-8, true),
            new Tactics(false, 1e5, 1e-13, 1e-12, true));
}
