package io.walras.market.sensitivity;

import io.walras.market.equilibrium.Breach;
import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.world.Partials;
import io.walras.tables.Cell;
import java.util.List;
import java.util.function.Consumer;

/**
 * The derivative of one result by each cell. It takes one factorisation and one transposed solve for each answer, the last
 * first, as each plan starts from the choices of those before it.
 */
public final class Sensitivities {
    private final CellDerivatives derivatives;
    private final CellDerivatives kinks;
    private boolean unique = true;

    /**
     * Works them out.
     *
     * @param answers in the order of time, each with the zeros of its model
     * @param result tells its partial derivatives
     */
    public Sensitivities(List<Equilibrium> answers, Consumer<Partials> result) {
        List<Adjoint> plans = answers.stream().map(Adjoint::new).toList();
        Gradient ofResult = new Gradient(plans);
        Gradient ofKinks = new Gradient(plans);
        result.accept(ofResult);
        for (int k = plans.size() - 1; k >= 0; k--) {
            unique &= plans.get(k).propagate(ofResult, ofKinks);
        }
        derivatives = ofResult.byCell(Equilibrium.NOISE);
        kinks = ofKinks.byCell(Breach.TOLERANCE);
    }

    /** For a cell that names a series, by a factor on that series in that cell. */
    public double derivative(Cell cell) {
        return derivatives.get(cell);
    }

    /** Whether the cell moves a limit that just binds or breaks a tie, so that the two directions may differ. */
    public boolean isKink(Cell cell) {
        return kinks.get(cell) != 0;
    }

    /** False if the result differs between answers that are equally good. */
    public boolean isUnique() {
        return unique;
    }
}
