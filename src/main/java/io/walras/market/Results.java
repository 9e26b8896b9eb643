package io.walras.market;

import io.walras.tables.Column;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;

/** Shorthand for declaring result tables, and those that several agents fill. */
public final class Results {
    public static final Column PERIOD = label("period", "The period.");
    public static final Column NODE = label("node", "The node.");
    public static final Column PLACE = label("place", "The node or zone.");
    public static final Column COMMODITY = label("commodity", "The commodity.");
    public static final Column FIRM = label("firm", "The firm.");

    public static final TableSchema FLOWS = table(
                    Sector.TRADE, "flows", "What moves on roads, lines, pipes and cattle routes.")
            .keyedBy(PERIOD, label("kind", "road, line, pipe or cattle route."), label("link", "Its name."), COMMODITY)
            .with(
                    label("from", "Where it starts."),
                    label("to", "Where it ends."),
                    figure("flow", "unit", "What is sent; negative from the end to the start."),
                    figure("capacity", "unit", "The limit in that direction; blank for none."),
                    figure(
                            "shadow_price",
                            "money/unit",
                            "What one more unit of room is worth; above 0 when it is full."));

    public static final TableSchema STOCKS = table(
                    Sector.TRADE, "stocks", "What stores, reservoirs and dams hold at the end of each period.")
            .keyedBy(
                    PERIOD,
                    label("kind", "store, reservoir or dam."),
                    label("name", "Its name; a store has its node's."),
                    NODE,
                    COMMODITY)
            .with(
                    figure("level", "unit", "The stock."),
                    figure("capacity", "unit", "The most it can hold; blank for no limit."),
                    figure(
                            "value",
                            "money/unit",
                            "What one more unit in it is worth: a water value, or a store's retail price."));

    private Results() {}

    public static TableSchema table(Sector sector, String name, String help) {
        return TableSchema.of(sector, name, "result", help);
    }

    public static Column label(String name, String help) {
        return Column.text(name, help);
    }

    public static Column figure(String name, String unit, String help) {
        return Column.number(name, Type.Range.ANY, unit, help);
    }

    /** No limit is a blank cell. */
    public static double orBlank(double limit) {
        return Double.isInfinite(limit) ? Double.NaN : limit;
    }
}
