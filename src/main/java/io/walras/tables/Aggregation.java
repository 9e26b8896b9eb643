package io.walras.tables;

/** How the cells of a measure combine, over the rows of one period and then over periods. Nothing is discounted. */
public enum Aggregation {
    /** An amount in each period. Rows add up; periods add up by weight, times hours if the commodity is a rate. */
    AMOUNT,
    /** An amount in each hour, such as MW. Rows add up; periods add up by weight × hours. */
    RATE,
    /** A stock or a capacity. Rows add up; periods are averaged by weight × hours. */
    LEVEL,
    /** A price, or another figure per unit. Rows are averaged; periods are averaged by weight × hours. */
    PRICE,
    /** What happens once whatever its period's weight, such as an order. Rows and periods add up. */
    EVENT,
    /** Already weighted, by probability too, such as a profit. Its cells add up as they are. */
    TOTAL,
    /** Its cells do not combine: a latitude, a row's number. */
    NONE;

    /** Whether periods are averaged, not added. */
    public boolean isMean() {
        return this == LEVEL || this == PRICE;
    }
}
