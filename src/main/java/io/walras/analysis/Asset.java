package io.walras.analysis;

import io.walras.tables.ResultSchema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An agent that has a capacity, as the table that reports it describes it. Parts that do not apply are blank.
 *
 * @param places its node, or the two ends of a link
 * @param unit of its capacity
 */
public record Asset(String kind, String name, String technology, List<String> places, String unit) {
    /** The declared unit of a measure that is in each asset's own. */
    static final String UNITS = "units of capacity";

    private static final String CAPACITY = "capacity";

    /** By name. A table names them in a column that is called after their kind, or in the one that follows {@code kind}. */
    static Map<String, Asset> ofKind(SolvedRun run, String kind) {
        Map<String, Asset> assets = new HashMap<>();
        for (ResultSchema table : run.catalog().tables()) {
            List<String> key = table.key().stream().map(column -> column.name()).toList();
            if (table.measure(CAPACITY).isPresent() && run.has(table.name())) {
                TableRows rows = run.rows(table.name());
                Map<String, TableRows> named = key.contains(kind)
                        ? rows.groups(kind)
                        : key.contains("kind")
                                ? rows.where("kind", kind).groups(key.get(key.indexOf("kind") + 1))
                                : Map.of();
                named.forEach((name, own) -> assets.put(name, described(kind, name, own)));
            }
        }
        return assets;
    }

    /** Rows that name assets by {@code kind} and {@code name}, apart by their {@link #group}, under one asset of it. */
    static Map<Asset, TableRows> groups(SolvedRun run, TableRows rows) {
        Map<Asset, TableRows> groups = new LinkedHashMap<>();
        rows.groups("kind").forEach((kind, own) -> {
            Map<String, Asset> assets = ofKind(run, kind);
            Function<String, Asset> named = name -> assets.getOrDefault(name, unknown(kind, name));
            Set<String> units = new HashSet<>();
            own.distinct("name").stream()
                    .map(named)
                    .filter(asset -> units.add(asset.unit))
                    .forEach(asset -> groups.put(
                            asset,
                            own.where("name", name -> named.apply(name).unit.equals(asset.unit))));
        });
        return groups;
    }

    /** One that no table describes. */
    static Asset unknown(String kind, String name) {
        return new Asset(kind, name, "", List.of(), "");
    }

    private static Asset described(String kind, String name, TableRows rows) {
        return new Asset(
                kind,
                name,
                rows.has("technology") ? rows.firstText("technology") : "",
                Stream.of("node", "from", "to")
                        .filter(rows::has)
                        .map(rows::firstText)
                        .toList(),
                rows.measure(CAPACITY).unit());
    }

    public boolean isLink() {
        return places.size() > 1;
    }

    /** The name of the assets whose capacities can be added to its own, such as "Line, MW". */
    public String group() {
        return Wording.capitalised(kind) + (unit.isEmpty() ? "" : ", " + unit);
    }
}
