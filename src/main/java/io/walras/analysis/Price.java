package io.walras.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Names one price of a run, as the table {@code price_terms} does.
 *
 * @param sort such as "price" for a market's own, "farm price" or "water value"
 */
public record Price(String sort, String period, String place, String commodity) {
    public static final String WHOLESALE = "price";
    public static final String RETAIL = "retail price";
    public static final String WATER_VALUE = "water value";
    static final String CATTLE = "cattle";

    /** The sort of price that the numbers of a column are, by table and column. */
    static final Map<String, Map<String, String>> COLUMNS = Map.of(
            "prices", Map.of("price", WHOLESALE, "retail_price", RETAIL),
            "mean_prices", Map.of("price", WHOLESALE, "retail_price", RETAIL),
            "consumption", Map.of("price", "consumer price"),
            "crops", Map.of("price", "farm price"),
            "herds", Map.of("price", "cattle price"),
            "stocks", Map.of("value", WATER_VALUE));

    public static boolean areIn(String table, String column) {
        return COLUMNS.getOrDefault(table, Map.of()).containsKey(column);
    }

    /**
     * The price in a cell of a result table, if it holds one.
     *
     * @param row gives the row's label in a column; blank if the table has no such column
     */
    public static Optional<Price> at(String table, String column, UnaryOperator<String> row) {
        boolean store = row.apply("kind").equals("store");
        String place = Stream.of(store ? "node" : "name", "place", "node")
                .map(row)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String commodity = table.equals("herds") ? CATTLE : row.apply("commodity");
        return Optional.ofNullable(COLUMNS.getOrDefault(table, Map.of()).get(column))
                .map(sort -> new Price(store ? RETAIL : sort, row.apply("period"), place, commodity));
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
        return Words.capitalised(what) + (place.isEmpty() ? "" : " at " + place);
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
