package io.walras.analysis.drivers;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.analysis.TradePattern.Link;
import io.walras.analysis.drivers.DriverRanking.Driver;
import io.walras.analysis.drivers.DriverRanking.Group;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The effects of one column's cells, added up at each node or on each link that they belong to. */
public record PlacedEffects(Map<String, Double> atNodes, Map<Link, Double> onLinks) {
    private static final String NODES = "nodes";

    /** Whether the rows of a group's table have a place. */
    public static boolean fit(Group group, TypedRows inputs) {
        TableSchema table = inputs.schema(group.table());
        return linkTable(table, inputs).isPresent() || nodeColumn(table).isPresent();
    }

    /** A place that is no node, such as a zone, is left out. */
    public static PlacedEffects of(Group group, TypedRows inputs, SolvedRun run) {
        TableSchema table = inputs.schema(group.table());
        Optional<TableSchema> links = linkTable(table, inputs);
        if (links.isPresent()) {
            Map<String, Double> byName = sums(group, inputs, table.key().get(0));
            List<Link> ofKind = TradePattern.links(run).stream()
                    .filter(link -> link.kind().equals(links.get().noun()))
                    .toList();
            return new PlacedEffects(Map.of(), among(ofKind, Link::name, byName));
        }
        Map<String, Double> byNode =
                nodeColumn(table).map(column -> sums(group, inputs, column)).orElse(Map.of());
        return new PlacedEffects(among(run.rows(NODES).distinct("node"), node -> node, byNode), Map.of());
    }

    /** The table itself if its rows are links, or the one that its first column names, as a cargo names its road. */
    private static Optional<TableSchema> linkTable(TableSchema table, TypedRows inputs) {
        return Stream.concat(
                        Stream.of(table), referred(table.key().get(0)).stream().map(inputs::schema))
                .filter(one -> one.column("from")
                        .filter(end -> referred(end).contains(NODES))
                        .isPresent())
                .findFirst();
    }

    private static Optional<Column> nodeColumn(TableSchema table) {
        return table.columns().stream()
                .filter(column -> table.name().equals(NODES) || referred(column).contains(NODES))
                .findFirst();
    }

    private static List<String> referred(Column column) {
        return column.type() instanceof Type.Reference reference ? reference.tables() : List.of();
    }

    /** By the folded name that each cell's thing has in a column. A row for some periods alone may leave it blank. */
    private static Map<String, Double> sums(Group group, TypedRows inputs, Column column) {
        TableSchema table = inputs.schema(group.table());
        Map<String, String> places = new HashMap<>();
        inputs.rows(table)
                .filter(row -> !row.apply(column.name()).isEmpty())
                .forEach(row -> places.putIfAbsent(
                        Names.fold(
                                TypedRows.names(table.key()).stream().map(row).collect(Collectors.joining("/"))),
                        Names.fold(row.apply(column.name()))));
        Map<String, Double> sums = new HashMap<>();
        for (Driver driver : group.drivers()) {
            if (Double.isFinite(driver.effect())) {
                sums.merge(places.getOrDefault(Names.fold(driver.name()), ""), driver.effect(), Double::sum);
            }
        }
        return sums;
    }

    private static <K> Map<K, Double> among(List<K> places, Function<K, String> name, Map<String, Double> sums) {
        Map<K, Double> found = new LinkedHashMap<>();
        places.forEach(place ->
                Optional.ofNullable(sums.get(Names.fold(name.apply(place)))).ifPresent(sum -> found.put(place, sum)));
        return found;
    }

    public boolean isEmpty() {
        return atNodes.isEmpty() && onLinks.isEmpty();
    }
}
