package io.walras.market;

import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;

/** Shorthand for declaring result tables, and those that several agents fill. */
public final class Results {
    public static final Column PERIOD = label("period", "The period.");
    public static final Column NODE = label("node", "The node.");
    public static final Column PLACE = label("place", "The node or zone.");
    public static final Column COMMODITY = label("commodity", "The commodity.");
    public static final Column FIRM = label("firm", "The firm.");

    public static final Measure FLOW =
            Measure.of("flow", Aggregation.AMOUNT, "unit", "What is sent; negative from the end to the start.");
    public static final Measure FLOW_CAPACITY =
            Measure.of("capacity", Aggregation.LEVEL, "unit", "The limit in that direction; blank for none.");
    public static final Measure FLOW_SHADOW_PRICE = Measure.of(
            "shadow_price",
            Aggregation.PRICE,
            "money/unit",
            "What one more unit of room is worth; above 0 when it is full.");
    public static final ResultSchema FLOWS = ResultSchema.of(
                    "flows", "What moves on roads, lines, pipes and cattle routes.")
            .keyedBy(PERIOD, label("kind", "road, line, pipe or cattle route."), label("link", "Its name."), COMMODITY)
            .labelled(label("from", "Where it starts."), label("to", "Where it ends."))
            .with(FLOW, FLOW_CAPACITY, FLOW_SHADOW_PRICE);

    public static final Measure LEVEL = Measure.of("level", Aggregation.LEVEL, "stock unit", "The stock.")
            .charted(ChartSpec.of(Form.STACK, "name")
                    .per("kind")
                    .in("Storage", ChartSpec.RISK)
                    .titled("{kind} levels, {commodity}"));
    public static final Measure STOCK_CAPACITY =
            Measure.of("capacity", Aggregation.LEVEL, "stock unit", "The most it can hold; blank for no limit.");
    public static final Measure STOCK_VALUE = Measure.of(
                    "value",
                    Aggregation.PRICE,
                    "money/stock unit",
                    "What one more unit in it is worth: a water value, or a store's retail price.")
            .explainedAs("water value")
            .explainedAs("retail price", "store")
            .charted(ChartSpec.of(Form.LINES, "name")
                    .per("kind")
                    .in("Storage")
                    .titled("{price} in each {kind}, {commodity}"));
    public static final ResultSchema STOCKS = ResultSchema.of(
                    "stocks", "What stores, reservoirs and dams hold at the end of each period.")
            .keyedBy(
                    PERIOD,
                    label("kind", "store, reservoir or dam."),
                    label("name", "Its name; a store has its node's."),
                    NODE,
                    COMMODITY)
            .with(LEVEL, STOCK_CAPACITY, STOCK_VALUE);

    private Results() {}

    public static Column label(String name, String help) {
        return Column.text(name, help);
    }

    /** No limit is a blank cell. */
    public static double orBlank(double limit) {
        return Double.isInfinite(limit) ? Double.NaN : limit;
    }
}
