package io.walras.market.equilibrium;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.RawStore;

/** Small dense systems of equations. */
public final class LinearSystems {
    static {
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private LinearSystems() {}

    /** The x with matrix × x = target; empty when there is not exactly one. */
    public static Optional<double[]> solve(double[][] matrix, double[] target) {
        if (target.length == 0) {
            return Optional.of(target);
        }
        LU<Double> factors = LU.R064.make(target.length, target.length);
        factors.decompose(RawStore.wrap(matrix));
        double[] solution =
                factors.getSolution(RawStore.wrap(target).transpose()).toRawCopy1D();
        return DoubleStream.of(solution).allMatch(Double::isFinite) ? Optional.of(solution) : Optional.empty();
    }
}
