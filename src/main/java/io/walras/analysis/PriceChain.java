package io.walras.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Why a price is what it is: its terms, then the terms of the largest other price among them, and so on. The agents
 * declared the terms, so nothing here knows a sector.
 *
 * @param steps none when the price is not determined
 */
public record PriceChain(List<Step> steps) {
    private static final int MOST_STEPS = 16;
    private static final int MOST_NAMED = 3;

    /** Other prices, the largest first, then the rest as the agent declared them. */
    private static final Comparator<Term> PRICES_FIRST =
            Comparator.comparingDouble(term -> term.via() == null ? 1 : -Math.abs(term.amount()));

    /**
     * One part of a price.
     *
     * @param via when not null, the amount is {@code factor} × that price
     */
    public record Term(
            String name,
            double amount,
            double factor,
            @Nullable Price via) {
        boolean isWholePrice() {
            return via != null && Math.abs(factor - 1) < 1e-9;
        }
    }

    /** A price, the agent that sets it, and the terms that add up to it. */
    public record Step(Price price, String agent, List<Term> terms) {
        public double value() {
            return terms.stream().mapToDouble(Term::amount).sum();
        }

        /** The decimals for the value and all of its terms. */
        public int decimals() {
            return Digits.decimals(TimeSeries.reach(
                    DoubleStream.concat(DoubleStream.of(value()), terms.stream().mapToDouble(Term::amount))
                            .toArray()));
        }

        /** For example "transport", "price at Bahir Dar", or "1.053 × price at Bahir Dar". */
        public String describe(Term term) {
            Price via = term.via();
            if (via == null) {
                return term.name();
            }
            String other = (via.sort().equals(price.sort()) ? via.sort() + " " : "") + via.describeAfter(price);
            return term.isWholePrice() ? other : Digits.of(term.factor()) + " × " + other;
        }

        private Optional<Price> source() {
            return Optional.ofNullable(terms.get(0).via());
        }

        private boolean isAnotherPrice() {
            return terms.size() == 1 && terms.get(0).isWholePrice();
        }

        /** What follows the price in a sentence. A price can be a blend of many others, of which the small are summed. */
        private String rightSide() {
            if (terms.size() == 1 && terms.get(0).via() == null && value() == 0) {
                return ", as " + terms.get(0).name();
            }
            if (terms.size() == 1 && terms.get(0).via() != null) {
                return " = " + (isAnotherPrice() ? describe(terms.get(0)) : product(terms.get(0)));
            }
            List<Term> prices =
                    terms.stream().filter(term -> term.via() != null).toList();
            List<Term> small =
                    prices.subList(prices.size() > MOST_NAMED ? MOST_NAMED - 1 : prices.size(), prices.size());
            List<Term> named = new ArrayList<>(terms);
            named.removeAll(small);
            if (!small.isEmpty()) {
                double sum = small.stream().mapToDouble(Term::amount).sum();
                named.add(MOST_NAMED - 1, new Term("from " + small.size() + " other prices", sum, Double.NaN, null));
            }
            StringBuilder text = new StringBuilder();
            for (Term term : named) {
                text.append(
                        text.isEmpty()
                                ? " = " + round(term.amount())
                                : (term.amount() < 0 ? " − " : " + ") + round(Math.abs(term.amount())));
                text.append(' ').append(afterAmount(term));
            }
            return text.toString();
        }

        /** For example "at Bahir Dar", or "(1.053 × 513 at Bahir Dar)" for a price after losses. */
        private String afterAmount(Term term) {
            Price via = term.via();
            if (via == null) {
                return term.name();
            }
            return term.isWholePrice() ? via.describeAfter(price) : "(" + product(term) + ")";
        }

        private String product(Term term) {
            return "%s × %s %s"
                    .formatted(
                            Digits.of(term.factor()),
                            Digits.of(term.amount() / term.factor()),
                            Objects.requireNonNull(term.via()).describeAfter(price));
        }

        private String round(double number) {
            return Digits.of(Math.rint(number * Math.pow(10, decimals())) / Math.pow(10, decimals()));
        }
    }

    public static PriceChain of(SolvedRun results, Price price) {
        Map<String, TableRows> byPeriod = results.rows("price_terms").groups("period");
        List<Step> steps = new ArrayList<>();
        Set<Price> seen = new HashSet<>();
        Optional<Step> next = firstStep(byPeriod, price);
        while (next.isPresent()
                && steps.size() < MOST_STEPS
                && seen.add(next.get().price())) {
            steps.add(next.get());
            next = next.get().source().flatMap(source -> step(byPeriod, source));
        }
        return new PriceChain(steps);
    }

    /** Without a store, the retail price is the market's. */
    static Optional<Step> firstStep(Map<String, TableRows> byPeriod, Price price) {
        return step(byPeriod, price)
                .or(() -> price.sort().equals(Price.RETAIL)
                        ? step(byPeriod, Price.wholesale(price.period(), price.place(), price.commodity()))
                        : Optional.empty());
    }

    private static Optional<Step> step(Map<String, TableRows> byPeriod, Price price) {
        return Optional.ofNullable(byPeriod.get(price.period()))
                .map(rows -> rows.stream()
                        .filter(row -> row.text("place").equals(price.place())
                                && row.text("price").equals(price.sort())
                                && row.text("commodity").equals(price.commodity()))
                        .toList())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> new Step(
                        price,
                        rows.get(0).text("agent"),
                        rows.stream().map(PriceChain::term).sorted(PRICES_FIRST).toList()));
    }

    private static Term term(TableRows.Row row) {
        Price via = row.text("via_price").isEmpty()
                ? null
                : new Price(
                        row.text("via_price"),
                        row.text("via_period"),
                        row.text("via_place"),
                        row.text("via_commodity"));
        return new Term(row.text("term"), row.number("amount"), row.number("factor"), via);
    }

    /**
     * The chain in words, clause by clause: "Teff at Addis Ababa, 612 = 540 at Bahir Dar + 72 transport;" and "at Bahir
     * Dar, 540 = 410 growing cost + 130 land rent."
     */
    public List<String> sentence() {
        List<String> clauses = new ArrayList<>();
        StringBuilder clause = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (clause.isEmpty()) {
                clause.append(
                        i == 0
                                ? step.price().describe()
                                : step.price().describeAfter(steps.get(i - 1).price()));
                clause.append(", ").append(step.round(step.value()));
            }
            clause.append(step.rightSide());
            boolean last = i == steps.size() - 1;
            if (last || !step.isAnotherPrice()) {
                clauses.add(clause + (last ? "." : ";"));
                clause.setLength(0);
            }
        }
        return clauses;
    }
}
