package io.walras.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a table holds.
 *
 * @param noun what one row is, as in "add a road"
 * @param key the columns that name an entity
 * @param values the other columns
 * @param varying whether rows may be narrowed by year, season and period, and numbers may name a series
 * @param condition when it does not hold, the table counts as empty
 */
public record TableSchema(
        String name,
        String noun,
        Sector sector,
        String help,
        List<Column> key,
        List<Column> values,
        boolean varying,
        @Nullable Condition condition) {

    public static TableSchema of(Sector sector, String name, String noun, String help) {
        return new TableSchema(name, noun, sector, help, List.of(), List.of(), false, null);
    }

    public TableSchema keyedBy(Column... columns) {
        return keyedBy(Stream.of(columns).map(Column::mandatory).toList());
    }

    /** A key of which some parts may be blank. */
    public TableSchema keyedBy(List<Column> columns) {
        return new TableSchema(name, noun, sector, help, columns, values, varying, condition);
    }

    public TableSchema with(Column... columns) {
        return new TableSchema(name, noun, sector, help, key, List.of(columns), varying, condition);
    }

    /** With more columns after those it has. */
    public TableSchema and(List<Column> more) {
        return new TableSchema(
                name,
                noun,
                sector,
                help,
                key,
                Stream.concat(values.stream(), more.stream()).toList(),
                varying,
                condition);
    }

    public TableSchema overTime() {
        return new TableSchema(name, noun, sector, help, key, values, true, condition);
    }

    public TableSchema onlyWith(Condition needed) {
        return new TableSchema(name, noun, sector, help, key, values, varying, needed);
    }

    /** The columns that tell one row from another: the key, then year, season and period where they apply. */
    public List<Column> identity() {
        return varying
                ? Stream.concat(key.stream(), CoreTables.NARROWING.stream()).toList()
                : key;
    }

    /** Every column: the identity, then the values. */
    public List<Column> columns() {
        return Stream.concat(identity().stream(), values.stream()).toList();
    }

    public List<String> columnNames() {
        return columns().stream().map(Column::name).toList();
    }

    /** The column that a header names. In {@code series} every header but the key names a column of numbers. */
    public Optional<Column> column(String header) {
        Optional<Column> declared = columns().stream()
                .filter(column -> Names.same(column.name(), header))
                .findFirst();
        if (declared.isPresent() || Names.same(header, CoreTables.REMOVE.name())) {
            return declared.or(() -> Optional.of(CoreTables.REMOVE));
        }
        return this.equals(CoreTables.SERIES) && !header.isBlank()
                ? Optional.of(CoreTables.series(header.strip()))
                : Optional.empty();
    }
}
