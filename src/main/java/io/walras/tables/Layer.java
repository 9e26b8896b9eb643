package io.walras.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A scenario or one variant of it, as typed. In a list of layers the scenario comes first. */
public record Layer(String name, List<Sheet> sheets) {
    /** The name of a last layer that holds one run's own settings, and so is no variant in its own right. */
    public static final String RUN_SETTINGS = "run settings";

    /** A variant that only changes settings. */
    public static Layer ofSettings(String name, Map<String, String> settings) {
        List<List<String>> rows = new TreeMap<>(settings)
                .entrySet().stream()
                        .map(setting -> List.of(setting.getKey(), setting.getValue()))
                        .toList();
        TableSchema schema = CoreTables.SETTINGS;
        return new Layer(name, List.of(Sheet.of(schema.name(), schema.columnNames(), rows)));
    }

    public Optional<Sheet> sheet(String table) {
        return sheets.stream().filter(sheet -> Names.same(sheet.name(), table)).findFirst();
    }
}
