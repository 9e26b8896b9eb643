package io.walras.market;

import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Thing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of what is odd in the shape of an economy, before any solving. */
public final class Survey {
    private final Economy economy;
    private final Set<Constraint> supplied = new HashSet<>();

    private Survey(Economy economy) {
        this.economy = economy;
    }

    public static void warn(Economy economy, Problems problems) {
        Survey survey = new Survey(economy);
        survey.warnOfLoneNodes(problems);
        survey.traceSupply();
        survey.warnOfUnservedDemand(problems);
    }

    private void warnOfLoneNodes(Problems problems) {
        Places places = economy.world().places();
        Set<String> joined = economy.model
                .markets()
                .filter(market -> market.terms.stream().anyMatch(term -> term.is(Use.TRANSPORT)))
                .map(market -> market.name.place())
                .collect(Collectors.toSet());
        for (Thing node : economy.world().table(Places.NODES).things()) {
            String name = node.key().get(0);
            if (places.nodes().size() > 1
                    && !joined.contains(name)
                    && places.zonesOf(name).isEmpty()) {
                problems.warning(
                        node.origin(),
                        Names.quote(name)
                                + " is not connected: no road, line or pipe reaches it, so it trades with no other node.");
            }
        }
    }

    /** A market is supplied when someone can sell there who needs nothing from a market that is not. */
    private void traceSupply() {
        Deque<Variable> open = new ArrayDeque<>(economy.model.variables);
        while (!open.isEmpty()) {
            Variable variable = open.remove();
            for (int direction : new int[] {1, -1}) {
                if (!variable.scaffold
                        && (direction > 0 ? variable.upper > 0 : variable.lower < 0)
                        && canBuy(variable, direction)) {
                    for (Term term : variable.terms) {
                        if (term.constraint instanceof Market
                                && direction * term.coefficient > 0
                                && supplied.add(term.constraint)) {
                            term.constraint.terms.forEach(other -> open.add(other.variable));
                        }
                    }
                }
            }
        }
    }

    private boolean canBuy(Variable variable, int direction) {
        for (Term term : variable.terms) {
            if (term.constraint instanceof Market
                    && direction * term.coefficient < 0
                    && !supplied.contains(term.constraint)) {
                return false;
            }
        }
        return true;
    }

    private void warnOfUnservedDemand(Problems problems) {
        economy.model.variables.stream()
                .filter(variable -> variable.actor.role() == Role.CONSUMER
                        && variable.upper > 0
                        && variable.terms.stream().anyMatch(term -> term.constraint instanceof Market))
                .collect(Collectors.groupingBy(variable -> variable.actor, LinkedHashMap::new, Collectors.toList()))
                .forEach((consumer, purchases) -> {
                    Cell source = purchases.get(0).upperSource;
                    if (source != null && purchases.stream().noneMatch(purchase -> canBuy(purchase, 1))) {
                        problems.warning(
                                source.in(Commodities.COMMODITY.name()),
                                "No supply of " + consumer.commodity() + " can reach " + consumer.place()
                                        + ". Add a producer, or a link to a node that has one.");
                    }
                });
    }
}
