package io.walras.workspace;

import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.MergedRow;
import io.walras.tables.MergedSheet;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Overlay;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.workspace.Difference.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the differences between any two scenarios, which need share no history. */
final class ScenarioDiff {
    private final Catalog catalog;
    private final List<Difference> found = new ArrayList<>();

    ScenarioDiff(Catalog catalog) {
        this.catalog = catalog;
    }

    List<Difference> of(List<Layer> before, List<Layer> after) {
        List<MergedSheet> old = Overlay.merge(catalog, before, new Problems());
        List<MergedSheet> now = Overlay.merge(catalog, after, new Problems());
        Stream.concat(
                        catalog.tableNames().stream(),
                        Stream.concat(old.stream(), now.stream()).map(MergedSheet::name))
                .distinct()
                .forEach(table -> compare(new Side(table, old), new Side(table, now)));
        return List.copyOf(found);
    }

    private void compare(Side before, Side after) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.concat(before.sheet.columns().stream(), after.sheet.columns().stream())
                .forEach(name -> columns.putIfAbsent(Names.fold(name), after.column(name)));
        Map<List<String>, MergedRow> unmatched = new LinkedHashMap<>(before.rows);
        after.rows.forEach((key, row) -> {
            MergedRow was = unmatched.remove(key);
            if (was == null && !after.isSettings()) {
                found.add(Difference.ofRow(Kind.ADDED, after.table, after.label(row), after.values(row)));
                return;
            }
            for (Column column : columns.values()) {
                String old = was == null ? "" : before.text(was, column.name());
                changed(after, row, column, old, after.text(row, column.name()));
            }
        });
        for (MergedRow row : unmatched.values()) {
            if (before.isSettings()) {
                columns.values().forEach(column -> changed(before, row, column, before.text(row, column.name()), ""));
            } else {
                found.add(Difference.ofRow(Kind.REMOVED, before.table, before.label(row), before.values(row)));
            }
        }
        if (after.table.equals(CoreTables.PERIODS.name()) && !before.rows.isEmpty() && !after.rows.isEmpty()) {
            compareTime(before, after);
        }
    }

    /** A setting without a row has its default, so settings change and are never added or removed. */
    private void changed(Side side, MergedRow row, Column column, String before, String after) {
        if (before.equals(after) || side.identifies(column.name())) {
            return;
        }
        Optional<Column> setting = side.isSettings() && column.name().equals("value")
                ? catalog.setting(side.label(row)).map(known -> known.column())
                : Optional.empty();
        String old = before.isEmpty() ? setting.map(Column::fallback).orElse("") : before;
        String now = after.isEmpty() ? setting.map(Column::fallback).orElse("") : after;
        Column typed = setting.orElse(column);
        boolean same = typed.canonical(old).equals(typed.canonical(now))
                || (typed.isNumber() && Numbers.parse(old) == Numbers.parse(now));
        if (!same) {
            found.add(new Difference(Kind.CHANGED, side.table, side.label(row), column.name(), old, now));
        }
    }

    /** Periods alone have a meaning beyond their cells: their order, and whether they form a tree. */
    private void compareTime(Side before, Side after) {
        if (!before.shape().equals(after.shape())) {
            found.add(new Difference(Kind.CHANGED, after.table, "", "shape", before.shape(), after.shape()));
        }
        List<List<String>> old =
                before.rows.keySet().stream().filter(after.rows::containsKey).toList();
        List<List<String>> now =
                after.rows.keySet().stream().filter(before.rows::containsKey).toList();
        if (!old.equals(now)) {
            found.add(new Difference(Kind.CHANGED, after.table, "", "order", order(old), order(now)));
        }
    }

    private static String order(List<List<String>> keys) {
        return Names.quote(
                String.join(", ", keys.stream().map(key -> key.get(0)).toList()));
    }

    /** One table of one of the two scenarios, by key. Twins are matched in their order. */
    private final class Side {
        final String table;
        final MergedSheet sheet;
        final Map<List<String>, MergedRow> rows = new LinkedHashMap<>();
        private final Optional<TableSchema> schema;
        private final List<String> identity;
        private final Map<String, Integer> indexes = new HashMap<>();

        Side(String table, List<MergedSheet> sheets) {
            this.table = table;
            this.schema = catalog.table(table);
            this.identity = schema.stream()
                    .flatMap(known -> known.identity().stream())
                    .map(Column::name)
                    .toList();
            this.sheet = sheets.stream()
                    .filter(candidate -> candidate.name().equals(table))
                    .findFirst()
                    .orElse(new MergedSheet(table, List.of(), List.of()));
            Map<List<String>, Integer> twins = new HashMap<>();
            for (MergedRow row : sheet.rows()) {
                List<String> key = schema.map(known -> Overlay.identity(known, column -> text(row, column.name())))
                        .orElse(List.of());
                String nth = twins.merge(key, 1, Integer::sum).toString();
                rows.put(Stream.concat(key.stream(), Stream.of(nth)).toList(), row);
            }
        }

        String text(MergedRow row, String column) {
            return row.text(indexes.computeIfAbsent(
                    column,
                    name -> sheet.columns().stream().map(Names::fold).toList().indexOf(Names.fold(name))));
        }

        Column column(String name) {
            return schema.flatMap(known -> known.column(name)).orElseGet(() -> Column.text(name, ""));
        }

        boolean identifies(String column) {
            return identity.contains(column);
        }

        boolean isSettings() {
            return table.equals(CoreTables.SETTINGS.name());
        }

        String shape() {
            return sheet.columns().contains(CoreTables.PARENT.name()) ? "a tree" : "a chain";
        }

        String label(MergedRow row) {
            return Difference.label(
                    identity.stream().map(column -> text(row, column)).toList(),
                    row.origin().row());
        }

        Map<String, String> values(MergedRow row) {
            Map<String, String> values = new LinkedHashMap<>();
            sheet.columns().stream()
                    .filter(column -> !identifies(column))
                    .forEach(column -> values.put(column, text(row, column)));
            return values;
        }
    }
}
