package io.walras.market;

/**
 * Names a price within a period.
 *
 * @param sort such as "price", "retail price" or "water value"
 */
public record PriceName(String sort, String place, String commodity) {
    public static final String WHOLESALE = "price";
    public static final String RETAIL = "retail price";
    public static final String FARM = "farm price";
    public static final String WATER_VALUE = "water value";
}
