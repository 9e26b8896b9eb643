package io.walras.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Why a price is what it is: its terms, then the terms of the largest other price among them, and so on. The agents
 * declared the terms, so nothing here knows a sector.
 *
 * @param steps none when the price is not determined
 */
public record PriceChain(List<Step> steps) {
    private static final int MOST_STEPS = 8;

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

    /**
     * A price, the agent that sets it, and the terms that add up to it.
     *
     * @param carried how many periods were passed over to get here, in each of which the price was the next one's
     */
    public record Step(Price price, String agent, List<Term> terms, int carried) {
        public double value() {
            return terms.stream().mapToDouble(Term::amount).sum();
        }

        /** The decimals for the value and all of its terms. */
        public int decimals() {
            return Digits.decimals(Series.reach(
                    DoubleStream.concat(DoubleStream.of(value()), terms.stream().mapToDouble(Term::amount))
                            .toArray()));
        }

        /** For example "at Bahir Dar", or "(1.053 × 513 at Bahir Dar)" for a price after losses. */
        public String describe(Term term) {
            Price via = term.via();
            if (via == null) {
                return term.name();
            }
            String other = via.describeAfter(price);
            return term.isWholePrice()
                    ? other
                    : "(" + Digits.of(term.factor()) + " × " + Digits.of(term.amount() / term.factor()) + " " + other
                            + ")";
        }

        /** For a line of its own: "price at Bahir Dar", or "1.053 × price at Bahir Dar". */
        public String describeAlone(Term term) {
            Price via = term.via();
            if (via == null) {
                return term.name();
            }
            String other = (via.sort().equals(price.sort()) ? via.sort() + " " : "") + via.describeAfter(price);
            return term.isWholePrice() ? other : Digits.of(term.factor()) + " × " + other;
        }

        private Optional<Price> source() {
            return terms.stream()
                    .filter(term -> term.via() != null)
                    .max(Comparator.comparingDouble(term -> Math.abs(term.amount())))
                    .map(Term::via);
        }

        private boolean onlyCarries() {
            return terms.size() == 1 && source().filter(price::isSameThing).isPresent();
        }

        private String equation() {
            StringBuilder text = new StringBuilder(round(value()) + " =");
            for (int i = 0; i < terms.size(); i++) {
                double amount = terms.get(i).amount();
                text.append(i == 0 ? " " + round(amount) : (amount < 0 ? " − " : " + ") + round(Math.abs(amount)));
                text.append(' ').append(describe(terms.get(i)));
            }
            return text.toString();
        }

        private String round(double number) {
            return Digits.of(Math.rint(number * Math.pow(10, decimals())) / Math.pow(10, decimals()));
        }
    }

    public static PriceChain of(Results results, Price price) {
        Map<String, Rows> byPeriod = results.rows("price_terms").groups("period");
        List<Step> steps = new ArrayList<>();
        Set<Price> seen = new HashSet<>();
        Optional<Step> next = step(byPeriod, price, 0);
        while (next.isPresent()
                && steps.size() < MOST_STEPS
                && seen.add(next.get().price())) {
            Step step = next.get();
            boolean passOver = !steps.isEmpty()
                    && step.onlyCarries()
                    && steps.get(steps.size() - 1).onlyCarries();
            if (!passOver) {
                steps.add(step);
            }
            int carried = passOver ? step.carried() + 1 : 0;
            next = step.source().flatMap(source -> step(byPeriod, source, carried));
        }
        return new PriceChain(steps);
    }

    private static Optional<Step> step(Map<String, Rows> byPeriod, Price price, int carried) {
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
                        rows.stream()
                                .map(PriceChain::term)
                                .sorted(Comparator.comparing(term -> term.via() == null))
                                .toList(),
                        carried));
    }

    private static Term term(Rows.Row row) {
        Price via = row.text("via_price").isEmpty()
                ? null
                : new Price(
                        row.text("via_price"),
                        row.text("via_period"),
                        row.text("via_place"),
                        row.text("via_commodity"));
        return new Term(row.text("term"), row.number("amount"), row.number("factor"), via);
    }

    /** "Teff at Addis Ababa, 612 = 540 at Bahir Dar + 72 transport; at Bahir Dar, 540 = 410 cost + 130 land rent." */
    public String sentence() {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> {
                    Price price = steps.get(i).price();
                    String subject = i == 0
                            ? price.describe()
                            : price.describeAfter(steps.get(i - 1).price());
                    return subject + ", " + steps.get(i).equation();
                })
                .collect(Collectors.joining("; ", "", "."));
    }
}
