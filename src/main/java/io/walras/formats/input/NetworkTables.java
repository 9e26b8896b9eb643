package io.walras.formats.input;

import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Collects the tables that another tool's network turns into. A table has the columns that some row fills. */
public final class NetworkTables {
    public static final String ELECTRICITY = "electricity";

    private final ImportContext reading;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<List<String>, Integer> namesTaken = new HashMap<>();

    private record Table(String name, Map<String, Integer> columns, List<NewRow> rows) {}

    public final class NewRow {
        private final Table table;
        private String[] cells = {};

        private NewRow(Table table) {
            this.table = table;
        }

        public NewRow set(String column, String text) {
            if (!text.isEmpty()) {
                int index = table.columns()
                        .computeIfAbsent(column, unused -> table.columns().size());
                reading.spendCells(Cell.of(table.name()), 1, text.length());
                reading.spendMemory(Grid.BYTES_PER_TEXT + text.length());
                cells = index < cells.length
                        ? cells
                        : Arrays.copyOf(
                                cells, Math.max(2 * index, table.columns().size()));
                cells[index] = text;
            }
            return this;
        }

        /** NaN leaves the cell blank. */
        public NewRow set(String column, double number) {
            return set(column, Decimals.text(number));
        }

        public NewRow setUnlessZero(String column, double number) {
            return number == 0 ? this : set(column, number);
        }

        private List<String> toList() {
            return IntStream.range(0, table.columns().size())
                    .mapToObj(i -> i < cells.length && cells[i] != null ? cells[i] : "")
                    .toList();
        }
    }

    public NetworkTables(ImportContext reading) {
        this.reading = reading;
    }

    /** A power network, whose angles are bounded only by its lines' limits. */
    public static NetworkTables ofPower(String name, ImportContext reading) {
        NetworkTables tables = new NetworkTables(reading);
        tables.add("commodities")
                .set("commodity", ELECTRICITY)
                .set("kind", ELECTRICITY)
                .set("unit", "MWh");
        tables.setting("Name", name);
        tables.setting("AngleLimit", "none");
        return tables;
    }

    public NewRow add(String table) {
        Table known = tables.computeIfAbsent(table, name -> new Table(name, new LinkedHashMap<>(), new ArrayList<>()));
        NewRow row = new NewRow(known);
        known.rows().add(row);
        return row;
    }

    public void setting(String name, String value) {
        add(CoreTables.SETTINGS.name()).set("setting", name).set("value", value);
    }

    public int size(String table) {
        return tables.containsKey(table) ? tables.get(table).rows().size() : 0;
    }

    /** The name, with a number after it if another of this kind has it already. */
    public String unique(String kind, String name) {
        int copy = namesTaken.merge(List.of(kind, Names.fold(name)), 1, Integer::sum);
        return copy == 1 ? name : unique(kind, name + " #" + copy);
    }

    public List<Sheet> sheets() {
        return tables.values().stream()
                .map(table -> Sheet.of(
                        table.name(),
                        List.copyOf(table.columns().keySet()),
                        table.rows().stream().map(NewRow::toList).toList()))
                .toList();
    }
}
