package io.walras.market.model;

import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One choice of one agent through time, such as a level, whichever variable holds it in each period. In a period that
 * is past, it is fixed at what was chosen.
 */
public final class Decision implements Expression {
    /** A named agent may move or change hands. */
    record Key(String kind, String who, String commodity, String label) {
        Key(AgentId agent, String label) {
            this(agent.kind(), agent.name().isEmpty() ? agent.place() : agent.name(), agent.commodity(), label);
        }
    }

    private final Economy economy;
    private final AgentId agent;
    private final String label;
    private final History.Choices past;
    private final List<Variable> variables = new ArrayList<>(1);
    private Map<Period, Variable> recalled = Map.of();
    private Map<Period, Integer> sharedColumns = Map.of();

    Decision(Economy economy, AgentId agent, String label, History.Choices past) {
        this.economy = economy;
        this.agent = agent;
        this.label = label;
        this.past = past;
    }

    void add(Variable variable) {
        variables.add(variable);
    }

    /** The column that the siblings of this eldest one share, which is the one offered if they have none yet. */
    int shareColumn(Period eldest, int offered) {
        sharedColumns = sharedColumns.isEmpty() ? new HashMap<>() : sharedColumns;
        return sharedColumns.computeIfAbsent(eldest, unused -> offered);
    }

    /** The variable that holds it in a period in view. */
    public Optional<Variable> in(Period period) {
        for (int k = 0; k < variables.size(); k++) {
            if (variables.get(k).periods().contains(period)) {
                return Optional.of(variables.get(k));
            }
        }
        return Optional.empty();
    }

    public boolean existsIn(Period period) {
        return in(period).isPresent() || past.has(period);
    }

    @Override
    public void expand(Period period, double factor, Summands summands) {
        Variable variable = holder(period);
        if (variable != null) {
            variable.expand(period, factor, summands);
        }
    }

    @Override
    public double differentiate(Period period, double seed, IntToDoubleFunction weightOfColumn, Partials partials) {
        Variable variable = holder(period);
        return variable == null ? 0 : variable.differentiate(period, seed, weightOfColumn, partials);
    }

    private @Nullable Variable holder(Period period) {
        Variable variable = in(period).orElse(null);
        return variable == null && past.has(period) ? recall(period) : variable;
    }

    /** Only those past choices that something refers to get a column. */
    private Variable recall(Period period) {
        recalled = recalled.isEmpty() ? new HashMap<>() : recalled;
        return recalled.computeIfAbsent(
                period,
                unused -> economy.place(economy.agent(agent, PeriodSet.of(period)), label, this, false)
                        .fixedAt(past.get(period)));
    }

    void settle(Valuation answer, PeriodSet periods) {
        for (Variable variable : variables) {
            for (Period period : variable.periods().and(periods)) {
                past.put(period, answer, variable.column(period));
            }
        }
    }
}
