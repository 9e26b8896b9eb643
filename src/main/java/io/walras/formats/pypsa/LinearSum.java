package io.walras.formats.pypsa;

import java.util.List;
import java.util.stream.Stream;

/** One of PyPSA's linear expressions, in the measures of the converted tables: Σ coefficient × measure + constant. */
record LinearSum(List<Summand> summands, double constant) {
    static final LinearSum ZERO = of(0);

    /** The measures that can be summed, each with the start of the filter that names one thing. */
    enum Quantity {
        OUTPUT("generation.output[plant="),
        PLANT_EMISSIONS("generation.emissions[plant="),

        ACTIVITY("processes.activity[process="),
        PROCESS_EMISSIONS("processes.emissions[process="),
        PROCESS_CAPACITY("processes.capacity[process="),
        FLOW("flows.flow[link="),
        LEVEL("stocks.level[name="),
        PLANT_BUILT("investments.built[kind=plant, name="),
        PROCESS_BUILT("investments.built[kind=process, name="),
        LINE_BUILT("investments.built[kind=line, name="),
        STORAGE_BUILT("investments.built[kind=storage unit, name=");

        final String opening;

        Quantity(String opening) {
            this.opening = opening;
        }

        boolean isOrder() {
            return opening.startsWith("investments");
        }
    }

    record Summand(Quantity quantity, String thing, PeriodValues coefficient) {}

    static LinearSum of(double constant) {
        return new LinearSum(List.of(), constant);
    }

    static LinearSum of(Quantity quantity, String thing) {
        return new LinearSum(List.of(new Summand(quantity, thing, PeriodValues.of(1))), 0);
    }

    static LinearSum of(Stream<LinearSum> parts) {
        List<LinearSum> all = parts.toList();
        return new LinearSum(
                all.stream().flatMap(part -> part.summands.stream()).toList(),
                all.stream().mapToDouble(LinearSum::constant).sum());
    }

    LinearSum plus(LinearSum other) {
        return of(Stream.of(this, other));
    }

    LinearSum minus(LinearSum other) {
        return plus(other.times(-1));
    }

    LinearSum times(double factor) {
        return new LinearSum(weighted(PeriodValues.of(factor)).summands, factor == 0 ? 0 : constant * factor);
    }

    /** For a sum without a constant. */
    LinearSum weighted(PeriodValues weights) {
        return new LinearSum(
                summands.stream()
                        .map(part -> new Summand(part.quantity, part.thing, part.coefficient.times(weights)))
                        .filter(part -> !part.coefficient.isAlways(0))
                        .toList(),
                0);
    }
}
