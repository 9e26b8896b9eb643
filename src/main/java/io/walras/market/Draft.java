package io.walras.market;

import io.walras.solver.Program;
import java.util.HashMap;
import java.util.Map;

/** A program in the making, which tells the solver the period and weight of each variable and row. */
final class Draft {
    final Program.Builder program = new Program.Builder();
    private final Map<Period, Integer> stages = new HashMap<>();

    Draft(Model model) {
        model.periods.forEach(period -> stages.put(period, program.stage(stageBefore(period))));
    }

    int variable(Variable variable, double lower, double upper, double cost) {
        int stage = variable.ahead ? stageBefore(variable.basis.period()) : stage(variable.basis);
        return program.variable(lower, upper, cost, stage, variable.basis.weight());
    }

    /** A variable that the model lacks. */
    int extra(Basis basis, double upper, double cost) {
        return program.variable(0, upper, cost, stage(basis), basis.weight());
    }

    int row(Constraint constraint, double lower, double upper) {
        int row = row(constraint.basis, lower, upper);
        for (Term term : constraint.terms) {
            program.coefficient(row, term.variable.index, term.coefficient);
        }
        return row;
    }

    int row(Basis basis, double lower, double upper) {
        return program.row(lower, upper, stage(basis), basis.weight());
    }

    private int stage(Basis basis) {
        return basis.spansPath() ? Program.NO_STAGE : stages.getOrDefault(basis.period(), Program.NO_STAGE);
    }

    private int stageBefore(Period period) {
        return period.parent().map(stages::get).orElse(Program.NO_STAGE);
    }
}
