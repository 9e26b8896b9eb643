package io.walras.analysis;

import io.walras.analysis.PriceChain.Step;
import io.walras.analysis.PriceChain.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why a mean price is what it is. Each period's terms add up to its price, so their means add up to the mean.
 *
 * @param parts the largest first
 * @param periods those that have a price; none when the mean is not determined
 */
public record MeanPrice(List<Part> parts, List<Period> periods) {
    private static final int MOST_PARTS = 12;

    /**
     * One term, averaged over all the periods, as zero where it is absent.
     *
     * @param via the other price that it is, over the same span
     * @param share of the time in which it is a term; NaN for a sum of several
     */
    public record Part(String name, @Nullable Price via, double amount, double share) {}

    /** One period's price, and its share of the mean's weight. */
    public record Period(String name, double price, double share) {}

    private record Cause(String name, @Nullable Price via) {}

    public static MeanPrice of(SolvedRun results, Price price, TimeSpan span) {
        Map<String, TableRows> byPeriod = results.rows("price_terms")
                .where("place", price.place())
                .where(TableRows.COMMODITY, price.commodity())
                .groups(TableRows.PERIOD);
        List<String> names = results.periods().names();
        Map<Step, Double> weights = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .filter(period -> span.weight(period) > 0)
                .forEach(period -> PriceChain.firstStep(byPeriod, price.in(names.get(period)))
                        .ifPresent(step -> weights.put(step, span.weight(period))));
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();

        List<Period> periods = new ArrayList<>();
        Map<Cause, Double> amounts = new LinkedHashMap<>();
        Map<Cause, Double> shares = new HashMap<>();
        weights.forEach((step, weight) -> {
            double share = weight / total;
            periods.add(new Period(step.price().period(), step.value(), share));
            Set<Cause> causes = new HashSet<>();
            for (Term term : step.terms()) {
                Cause cause = cause(term, step.price().in(span.name()));
                amounts.merge(cause, share * term.amount(), Double::sum);
                causes.add(cause);
            }
            causes.forEach(cause -> shares.merge(cause, share, Double::sum));
        });
        List<Part> parts = amounts.entrySet().stream()
                .map(part -> new Part(
                        part.getKey().name(),
                        part.getKey().via(),
                        part.getValue(),
                        shares.getOrDefault(part.getKey(), 0.0)))
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.amount())))
                .toList();
        return new MeanPrice(few(parts), periods);
    }

    private static Cause cause(Term term, Price mean) {
        if (term.via() == null) {
            return new Cause(term.name(), null);
        }
        Price via = term.via().in(mean.period());
        return via.equals(mean)
                ? new Cause(via.sort() + " in other periods", null)
                : new Cause((via.sort().equals(mean.sort()) ? via.sort() + " " : "") + via.describeAfter(mean), via);
    }

    private static List<Part> few(List<Part> parts) {
        if (parts.size() <= MOST_PARTS) {
            return parts;
        }
        List<Part> small = parts.subList(MOST_PARTS - 1, parts.size());
        Part rest = new Part(
                small.size() + " other parts",
                null,
                small.stream().mapToDouble(Part::amount).sum(),
                Double.NaN);
        return Stream.concat(parts.stream().limit(MOST_PARTS - 1), Stream.of(rest))
                .toList();
    }

    public double value() {
        return parts.stream().mapToDouble(Part::amount).sum();
    }
}
