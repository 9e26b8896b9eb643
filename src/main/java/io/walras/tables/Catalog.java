package io.walras.tables;

import java.util.List;
import java.util.Optional;

/** Every table and setting that a scenario may hold, in the order in which they are shown. */
public record Catalog(List<TableSchema> tables, List<Setting> settings) {
    public Optional<TableSchema> table(String name) {
        return tables.stream().filter(table -> Names.same(table.name(), name)).findFirst();
    }

    public Optional<Setting> setting(String name) {
        return settings.stream()
                .filter(setting -> Names.same(setting.name(), name))
                .findFirst();
    }

    public List<String> tableNames() {
        return tables.stream().map(TableSchema::name).toList();
    }
}
