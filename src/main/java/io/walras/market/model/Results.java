package io.walras.market.model;

import io.walras.tables.Column;

/** The label columns that many result tables have. */
public final class Results {
    public static final Column PERIOD = label("period", "The period.");
    public static final Column NODE = label("node", "The node.");
    public static final Column PLACE = label("place", "The node or zone.");
    public static final Column COMMODITY = label("commodity", "The commodity.");
    public static final Column FIRM = label("firm", "The firm.");

    private Results() {}

    public static Column label(String name, String help) {
        return Column.text(name, help);
    }

    /** No limit is a blank cell. */
    public static double orBlank(double limit) {
        return Double.isInfinite(limit) ? Double.NaN : limit;
    }
}
