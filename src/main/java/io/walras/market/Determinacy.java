package io.walras.market;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Finds the markets whose price means something: those with trade, and those where indifferent buyers and sellers pin
 * it to such a price from both sides, as a line with room does for a node that has nothing else.
 */
final class Determinacy {
    private final Equilibrium point;
    private final BitSet determined = new BitSet();

    Determinacy(Equilibrium point) {
        this.point = point;
    }

    BitSet find() {
        Deque<Constraint> open = new ArrayDeque<>();
        for (Constraint constraint : point.model.constraints) {
            if (constraint instanceof Limit || isTraded(constraint)) {
                determined.set(constraint.index);
            } else {
                open.add(constraint);
            }
        }
        while (!open.isEmpty()) {
            Constraint market = open.remove();
            if (!determined.get(market.index) && isPinned(market)) {
                determined.set(market.index);
                market.terms.forEach(term -> term.variable.terms.stream()
                        .map(neighbour -> neighbour.constraint)
                        .filter(neighbour -> !determined.get(neighbour.index))
                        .forEach(open::add));
            }
        }
        return determined;
    }

    private boolean isTraded(Constraint market) {
        for (Term term : market.terms) {
            if (term.coefficient * point.x[term.variable.index] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean isPinned(Constraint market) {
        boolean capped = false;
        boolean floored = market.lower != market.upper && point.y[market.index] == 0;
        for (Term term : market.terms) {
            Variable variable = term.variable;
            if (term.coefficient != 0 && !variable.scaffold && point.isTight(variable) && othersAreDetermined(term)) {
                boolean canRise = point.x[variable.index] < variable.upper;
                boolean canFall = point.x[variable.index] > variable.lower;
                capped |= term.coefficient > 0 ? canRise : canFall;
                floored |= term.coefficient > 0 ? canFall : canRise;
            }
        }
        return capped && floored;
    }

    private boolean othersAreDetermined(Term own) {
        return own.variable.terms.stream()
                .allMatch(
                        term -> term.constraint.index == own.constraint.index || determined.get(term.constraint.index));
    }
}
