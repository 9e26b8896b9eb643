package io.walras.market.equilibrium;

import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Valuation;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An economy's endogenous parameters in all of their periods, as one vector. */
public final class Beliefs {
    private final Economy economy;
    private final Map<EndogenousParameter, Integer> firsts = new HashMap<>();
    private final List<EndogenousParameter> parameters = new ArrayList<>();
    private final List<Period> periods = new ArrayList<>();

    public Beliefs(Economy economy) {
        this.economy = economy;
        for (EndogenousParameter parameter : economy.beliefs()) {
            firsts.put(parameter, periods.size());
            for (Period period : parameter.periods()) {
                parameters.add(parameter);
                periods.add(period);
            }
        }
    }

    public int size() {
        return periods.size();
    }

    /** −1 for one of another economy. */
    public int indexOf(EndogenousParameter parameter, Period period) {
        Integer first = firsts.get(parameter);
        return first == null ? -1 : first + parameter.periods().indexOf(period);
    }

    EndogenousParameter parameter(int belief) {
        return parameters.get(belief);
    }

    public Period period(int belief) {
        return periods.get(belief);
    }

    /** For each belief, what is 0 in its period when it has come true. */
    public List<Parameter> misses(Valuation answer) {
        return bind(parameter -> parameter.miss(answer));
    }

    double[] held() {
        return values(parameter -> parameter);
    }

    double[] truths(Valuation answer) {
        return values(parameter -> parameter.truth().in(answer));
    }

    double[] values(Function<EndogenousParameter, Parameter> which) {
        List<Parameter> bound = bind(which);
        return IntStream.range(0, size())
                .mapToDouble(k -> bound.get(k).at(periods.get(k)))
                .toArray();
    }

    private List<Parameter> bind(Function<EndogenousParameter, Parameter> which) {
        return economy.beliefs().stream()
                .flatMap(parameter -> Collections.nCopies(parameter.periods().size(), which.apply(parameter)).stream())
                .toList();
    }

    /** Gives the economy, whose models hold these values from now on. */
    Economy believe(double[] values) {
        for (int k = 0; k < values.length; k++) {
            parameters.get(k).believe(periods.get(k), values[k]);
        }
        return economy;
    }
}
