package io.walras.market.equilibrium;

import io.walras.market.model.Model;
import io.walras.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Where the last solve of an economy ended, from which that of a like one starts. For one thread at a time. */
public final class Footing {
    private Solver.@Nullable Sequence sequence;
    private double[] beliefs = {};

    Solver.Sequence sequence(Solver solver) {
        sequence = sequence == null ? solver.sequence() : sequence;
        return sequence;
    }

    /** The model with the beliefs that came true last time, if it has as many. */
    Model resume(Model model, Beliefs now) {
        return beliefs.length == now.size() ? now.believe(beliefs).model() : model;
    }

    void keep(Beliefs reached) {
        beliefs = reached.held();
    }
}
