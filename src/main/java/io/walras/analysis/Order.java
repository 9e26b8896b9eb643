package io.walras.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What one asset orders and closes in a year, with the order's cost and earnings; on a tree, their expectations. */
public record Order(Asset asset, String year, double built, double closed, double cost, double earnings) {
    public static final String TABLE = "investments";

    /** Those in which something is built or closed, by year. */
    public static List<Order> in(SolvedRun run) {
        List<Order> orders = new ArrayList<>();
        run.rows(TABLE).groups("kind").forEach((kind, rows) -> {
            Map<String, Asset> assets = Asset.ofKind(run, kind);
            rows.groups("name").forEach((name, own) -> {
                Asset asset = assets.getOrDefault(name, Asset.unknown(kind, name));
                own.groups("year").forEach((year, then) -> orders.add(of(asset, year, then)));
            });
        });
        List<String> years = years(run);
        return orders.stream()
                .filter(order -> order.built + order.closed > TimeSeries.NEGLIGIBLE)
                .sorted(Comparator.comparingInt(order -> years.indexOf(order.year)))
                .toList();
    }

    /** The years in which orders could be placed. */
    public static List<String> years(SolvedRun run) {
        return run.rows(TABLE).distinct("year");
    }

    private static Order of(Asset asset, String year, TableRows rows) {
        double built = rows.measure("built").aggregate();
        double closed = rows.measure("closed").aggregate();
        return new Order(
                asset,
                year,
                Double.isNaN(built) ? 0 : built,
                Double.isNaN(closed) ? 0 : closed,
                rows.measure("cost").aggregate(),
                rows.measure("earnings").aggregate());
    }

    public double profit() {
        return earnings - cost;
    }
}
