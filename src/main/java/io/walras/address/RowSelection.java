package io.walras.address;

import io.walras.market.formula.Filters;
import io.walras.market.world.Places;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Moment;
import io.walras.tables.Narrowing;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.FormulaException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The entities of a table, and their periods, that the filters of an address keep. */
final class RowSelection {
    private record TimePart(String column, int bit, Function<Moment, String> text) {}

    private static final List<TimePart> TIME = List.of(
            new TimePart("year", Narrowing.YEAR, Moment::year),
            new TimePart("season", Narrowing.SEASON, Moment::season),
            new TimePart("period", Narrowing.PERIOD, Moment::name));
    private static final String REGION = Places.REGION.name();

    /** From a cargo to its road, from a place to its zone's rows, and from there to a node. */
    private static final int MOST_STEPS_TO_A_NODE = 3;

    private final TypedTables tables;
    private final TableSchema table;
    private final Filters filters;
    private final List<Column> filtered;
    private final Map<EntityRows, Boolean> inRegion = new HashMap<>();

    /** @throws FormulaException if a filter names what is not there */
    RowSelection(TypedTables tables, TableSchema table, List<Formula.Filter> typed) {
        this.tables = tables;
        this.table = table;
        filters = new Filters(table.name(), typed, typed.isEmpty() ? Map.of() : names(tables, table));
        if (!filters.faults().isEmpty()) {
            throw filters.faults().get(0);
        }
        filtered = labels(table)
                .filter(column -> filters.columns().contains(column.name()))
                .toList();
        if (filters.columns().contains(REGION) && table.column(REGION).isEmpty()) {
            tables.entities(table)
                    .forEach(entity -> inRegion.put(
                            entity,
                            regions(table, entity, MOST_STEPS_TO_A_NODE)
                                    .anyMatch(region -> filters.keeps(REGION, region))));
        }
    }

    /** By column, the names by which a table can be filtered. */
    static Map<String, Set<String>> names(TypedTables tables, TableSchema table) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        labels(table).forEach(column -> names.put(column.name(), texts(tables, table, column)));
        if (table.varying() || isKeyedByPeriod(table)) {
            TIME.forEach(part -> names.putIfAbsent(
                    part.column(),
                    tables.moments().stream().map(part.text()).collect(Collectors.toCollection(LinkedHashSet::new))));
        }
        if (labels(table).anyMatch(column -> column.type() instanceof Type.Reference)) {
            names.putIfAbsent(REGION, texts(tables, Places.NODES, Places.REGION));
        }
        return names;
    }

    private static Stream<Column> labels(TableSchema table) {
        return Stream.concat(table.key().stream(), table.values().stream().filter(column -> !column.isNumber()));
    }

    private static Set<String> texts(TypedTables tables, TableSchema table, Column column) {
        return tables.entities(table).stream()
                .flatMap(entity -> entity.texts(column))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean isKeyedByPeriod(TableSchema table) {
        return table.key().get(0).name().equals(CoreTables.PERIOD.name());
    }

    /** The regions of all the nodes that an entity refers to, so a link is in those of both its ends. */
    private Stream<String> regions(TableSchema of, EntityRows entity, int steps) {
        if (of.name().equals(Places.NODES.name())) {
            return entity.texts(Places.REGION);
        }
        return steps == 0 ? Stream.empty() : labels(of).flatMap(column -> regionsThrough(column, entity, steps - 1));
    }

    private Stream<String> regionsThrough(Column column, EntityRows entity, int steps) {
        if (!(column.type() instanceof Type.Reference reference)) {
            return Stream.empty();
        }
        Set<String> named = entity.texts(column).collect(Collectors.toSet());
        return reference.tables().stream()
                .flatMap(name -> tables.catalog().table(name).stream())
                .flatMap(other -> tables.entities(other).stream()
                        .filter(each -> named.contains(each.key().get(0)))
                        .flatMap(each -> regions(other, each, steps)));
    }

    /** The parts of time to which the filters narrow a row. */
    int parts() {
        return TIME.stream()
                .filter(part -> table.varying() && filters.columns().contains(part.column()))
                .mapToInt(TimePart::bit)
                .sum();
    }

    boolean keeps(EntityRows entity, Moment moment) {
        return entity.broadest(moment).isPresent()
                && inRegion.getOrDefault(entity, true)
                && filtered.stream().allMatch(column -> filters.keeps(column.name(), entity.text(column, moment)))
                && keepsTime(entity, moment);
    }

    private boolean keepsTime(EntityRows entity, Moment moment) {
        if (!table.varying() && !isKeyedByPeriod(table)) {
            return true;
        }
        return tables.moment(table.varying() ? moment.name() : entity.key().get(0))
                .filter(own -> TIME.stream()
                        .allMatch(
                                part -> filters.keeps(part.column(), part.text().apply(own))))
                .isPresent();
    }

    List<FormulaException> doubts() {
        return filters.doubts();
    }
}
