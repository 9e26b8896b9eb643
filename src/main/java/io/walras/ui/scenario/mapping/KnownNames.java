package io.walras.ui.scenario.mapping;

import io.walras.engine.Engine;
import io.walras.formats.mapping.ColumnMapping;
import io.walras.formats.mapping.ColumnTemplate;
import io.walras.formats.mapping.TableMapping;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.List;
import java.util.stream.Stream;

/** The names that a scenario has already, where a mapping would put a source's. */
record KnownNames(Layer scenario) {
    List<String> periods() {
        return in(CoreTables.PERIODS.name()).toList();
    }

    /** For the names in a column of the source. */
    List<String> matching(String sourceColumn, List<TableMapping> tables) {
        return tables.stream()
                .flatMap(table -> Engine.catalog().table(table.table()).stream()
                        .flatMap(schema ->
                                table.columns().stream().flatMap(column -> candidates(sourceColumn, schema, column))))
                .distinct()
                .toList();
    }

    private Stream<String> candidates(String sourceColumn, TableSchema schema, ColumnMapping mapping) {
        if (Names.same(mapping.column(), ColumnTemplate.of(sourceColumn))) {
            return schema.equals(CoreTables.SERIES)
                    ? scenario.sheet(schema.name()).stream()
                            .flatMap(sheet -> sheet.columns().stream())
                            .filter(name -> !Names.same(name, CoreTables.PERIOD.name()))
                    : schema.values().stream().filter(Column::isNumber).map(Column::name);
        }
        return schema.column(mapping.column()).filter(column -> Names.same(mapping.from(), sourceColumn)).stream()
                .flatMap(column -> column.type() instanceof Type.Reference reference
                        ? reference.tables().stream()
                        : Stream.of(schema.name()).filter(table -> schema.key().equals(List.of(column))))
                .flatMap(this::in);
    }

    private Stream<String> in(String table) {
        String key = Engine.catalog().table(table).orElseThrow().key().get(0).name();
        return scenario.sheet(table).stream()
                .flatMap(sheet -> {
                    int column = sheet.indexOf(key);
                    return sheet.rows().stream().map(row -> row.cell(column));
                })
                .filter(name -> !name.isEmpty());
    }
}
