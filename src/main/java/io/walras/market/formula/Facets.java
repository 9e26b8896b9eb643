package io.walras.market.formula;

import io.walras.market.world.InputRow;
import io.walras.market.world.LabelledRows;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.tables.ResultSchema;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * All that a filter can ask of a thing in a result table: its labels, the text in its own table, and where it is.
 *
 * @param texts by column
 * @param regions its share in each
 * @param periods those in which all that holds
 */
record Facets(Map<String, String> texts, Map<String, Parameter> regions, PeriodSet periods) {
    static final String REGION = "region";
    private static final String KIND = "kind";
    private static final List<String> PLACES = List.of("node", "place");

    /** A thing that moves or changes hands has several. */
    static List<Facets> of(World world, ResultSchema table, LabelledRows thing) {
        Map<String, String> labels = new LinkedHashMap<>();
        table.naming()
                .forEach(column -> labels.put(column.name(), thing.labels().get(labels.size())));
        List<Facets> all = new ArrayList<>();
        PeriodSet rest = thing.periods();
        for (InputRow own : ownRows(world, table, labels)) {
            PeriodSet during = table.hasPeriods() ? rest.and(own.periods()) : rest;
            Map<String, String> texts = new LinkedHashMap<>(labels);
            TableSchema schema = own.entity().schema();
            Stream.concat(schema.key().stream(), schema.values().stream())
                    .filter(column -> !column.isNumber())
                    .forEach(column -> texts.putIfAbsent(column.name(), own.text(column)));
            all.add(new Facets(texts, regions(world, texts), during));
            rest = rest.without(during);
        }
        all.add(new Facets(labels, regions(world, labels), rest));
        all.removeIf(facets -> facets.periods.isEmpty());
        return all;
    }

    /** A table with a column for the kind holds things of any input table, whose noun that is. */
    private static List<InputRow> ownRows(World world, ResultSchema table, Map<String, String> labels) {
        for (TableSchema own : world.scenario().catalog().tables()) {
            if (table.things().contains(own.name()) || own.noun().equals(labels.get(KIND))) {
                List<InputRow> rows = world.find(
                        own,
                        own.key().stream()
                                .map(column -> key(column.name(), labels))
                                .toArray(String[]::new));
                if (!rows.isEmpty()) {
                    return rows;
                }
            }
        }
        return List.of();
    }

    /** The label of the same name; for a node or a place either of those; else the one that names the thing. */
    private static String key(String column, Map<String, String> labels) {
        return Stream.of(
                        Stream.of(column),
                        PLACES.stream().filter(place -> PLACES.contains(column)),
                        labels.keySet().stream().filter(label -> !label.equals(KIND)))
                .flatMap(names -> names)
                .map(labels::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static Map<String, Parameter> regions(World world, Map<String, String> texts) {
        String own = texts.get(REGION);
        if (own != null) {
            return Map.of(own, Parameter.ONE);
        }
        List<String> sites = filled(texts, PLACES);
        sites = sites.isEmpty() ? filled(texts, List.of("from", "to")) : sites.subList(0, 1);
        return sites.isEmpty() ? Map.of() : world.places().regionsOf(sites);
    }

    private static List<String> filled(Map<String, String> texts, List<String> columns) {
        return columns.stream()
                .map(column -> texts.getOrDefault(column, ""))
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
