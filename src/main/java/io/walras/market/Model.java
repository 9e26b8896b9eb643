package io.walras.market;

import io.walras.solver.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Everything that the agents have stated, in the order in which they did. */
final class Model {
    final List<Period> periods;
    final List<Variable> variables = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    final List<Belief> beliefs = new ArrayList<>();

    Model(List<Period> periods) {
        this.periods = periods;
    }

    Variable variable(Actor actor, String label, String unit, Basis basis) {
        Variable variable = new Variable(variables.size(), actor, label, unit, basis);
        variables.add(variable);
        return variable;
    }

    <T extends Constraint> T constraint(IntFunction<T> withIndex) {
        T constraint = withIndex.apply(constraints.size());
        constraints.add(constraint);
        return constraint;
    }

    Stream<Market> markets() {
        return constraints.stream().filter(Market.class::isInstance).map(Market.class::cast);
    }

    /** Minimises weighted spending. Variable and row indices are the model's own. */
    Program toProgram() {
        Draft draft = new Draft(this);
        for (Variable variable : variables) {
            draft.variable(variable, variable.lower, variable.upper, variable.marginalSpending(0));
            if (variable.slope() != 0) {
                draft.program.quadratic(variable.index, variable.index, variable.slope() / 2);
            }
            variable.payments.forEach(payment -> draft.program.constant(payment.spending(0)));
        }
        constraints.forEach(constraint -> draft.row(constraint, constraint.lower, constraint.upper));
        return draft.program.build();
    }
}
