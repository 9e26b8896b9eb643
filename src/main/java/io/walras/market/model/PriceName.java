package io.walras.market.model;

/**
 * Names a price within a period.
 *
 * @param sort such as "price", "retail price" or "water value"
 */
public record PriceName(String sort, String place, String commodity) {
    public static final String WHOLESALE = "price";
    public static final String RETAIL = "retail price";
}
