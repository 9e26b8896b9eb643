package io.walras.address;

import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Overlay;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One table of a variant, filled in cell by cell. Rows that it starts with keep their numbers and their marks. */
final class SheetDraft {
    private record Line(int number, Map<String, String> cells) {}

    private final TableSchema table;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<List<String>, Line> lines = new LinkedHashMap<>();
    private int lastNumber = 1;

    SheetDraft(TableSchema table) {
        this.table = table;
    }

    SheetDraft startingWith(Sheet sheet) {
        sheet.columns().forEach(this::header);
        for (Row row : sheet.rows()) {
            lines.put(identity(sheet, row), new Line(row.number(), new HashMap<>()));
            lastNumber = Math.max(lastNumber, row.number());
        }
        return lay(sheet);
    }

    /** Its cells that are not blank win. */
    SheetDraft lay(Sheet sheet) {
        List<String> columns = sheet.columns().stream().map(this::header).toList();
        for (Row row : sheet.rows()) {
            Map<String, String> cells = line(identity(sheet, row)).cells();
            for (int i = 0; i < columns.size(); i++) {
                if (!row.cell(i).isBlank()) {
                    cells.put(columns.get(i), row.cell(i));
                }
            }
        }
        return this;
    }

    /** The row is given by the texts of {@link TableSchema#identity()}. */
    void put(List<String> identity, String column, String text) {
        List<Column> columns = table.identity();
        Map<String, String> cells = line(identity).cells();
        for (int i = 0; i < columns.size(); i++) {
            if (i < table.key().size() || !identity.get(i).isEmpty()) {
                cells.put(header(columns.get(i).name()), identity.get(i));
            }
        }
        cells.put(header(column), text);
    }

    Sheet build() {
        List<String> columns = new ArrayList<>(headers.values());
        return new Sheet(
                table.name(),
                columns,
                lines.values().stream()
                        .map(line -> new Row(
                                line.number(),
                                columns.stream()
                                        .map(column -> line.cells().getOrDefault(column, ""))
                                        .toList()))
                        .toList());
    }

    private Line line(List<String> identity) {
        return lines.computeIfAbsent(identity, unused -> new Line(++lastNumber, new HashMap<>()));
    }

    private String header(String name) {
        return headers.computeIfAbsent(Names.fold(name), unused -> name);
    }

    private List<String> identity(Sheet sheet, Row row) {
        return Overlay.identity(table, column -> row.cell(sheet.indexOf(column.name())));
    }
}
