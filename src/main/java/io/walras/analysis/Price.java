package io.walras.analysis;

import io.walras.tables.Measure;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Names one price of a run, as the table {@code price_terms} does.
 *
 * @param sort such as "price" for a market's own, "farm price" or "water value"
 * @param period or for a mean, the name of its {@link TimeSpan}
 */
public record Price(String sort, String period, String place, String commodity) {
    public static final String WHOLESALE = "price";
    public static final String RETAIL = "retail price";

    /**
     * The price in a cell of this measure, if it holds one. Its commodity is blank where the table names none.
     *
     * @param row gives the row's label in a column; blank if the table has no such column
     */
    public static Optional<Price> at(Measure measure, UnaryOperator<String> row) {
        Map<String, String> sorts = measure.explanations();
        String place = Stream.of("name", "place", "node")
                .map(row)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String period = row.apply(TableRows.PERIOD).isEmpty()
                ? TimeSpan.ofSeason(row.apply("season"))
                : row.apply(TableRows.PERIOD);
        return Optional.ofNullable(sorts.getOrDefault(row.apply("kind"), sorts.get("")))
                .map(sort -> new Price(sort, period, place, row.apply(TableRows.COMMODITY)));
    }

    public Price in(String otherPeriod) {
        return new Price(sort, otherPeriod, place, commodity);
    }

    public static Price wholesale(String period, String node, String commodity) {
        return new Price(WHOLESALE, period, node, commodity);
    }

    /** For example "Teff at Addis Ababa" or "Water value at Luleå". */
    public String describe() {
        String what = sort.equals(WHOLESALE)
                ? commodity
                : sort
                        + (commodity.isEmpty() || !sort.endsWith("price") || sort.startsWith(commodity)
                                ? ""
                                : " of " + commodity);
        return Wording.capitalised(what) + (place.isEmpty() ? "" : " at " + place);
    }

    /** Only what tells this price from one that the reader has in mind: "at Bahir Dar", "retail price in 2016". */
    public String describeAfter(Price known) {
        String what = (sort.equals(known.sort) ? "" : sort.equals(WHOLESALE) ? "market price" : sort)
                + (commodity.equals(known.commodity) || commodity.isEmpty() || known.commodity.isEmpty()
                        ? ""
                        : (sort.equals(known.sort) ? "for " : " of ") + commodity);
        return (what
                        + (place.equals(known.place) || place.isEmpty() ? "" : " at " + place)
                        + (period.equals(known.period) || period.isEmpty() ? "" : " in " + period))
                .strip();
    }
}
