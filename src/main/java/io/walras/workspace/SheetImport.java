package io.walras.workspace;

import io.walras.engine.Engine;
import io.walras.tables.Column;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes in what was read from files, mistakes and all. */
final class SheetImport {
    private SheetImport() {}

    /** Rows keep their line numbers as ids, so that a problem found in the file names the same row in the grid. */
    static StoredLayer store(Layer layer) {
        StoredLayer stored = StoredLayer.EMPTY;
        for (Sheet sheet : tidy(layer)) {
            boolean numbered = sheet.rows().stream()
                            .mapToInt(Row::number)
                            .filter(number -> number > 0)
                            .distinct()
                            .count()
                    == sheet.rows().size();
            List<StoredRow> rows = new ArrayList<>();
            for (Row row : sheet.rows()) {
                int number = numbered ? row.number() : rows.size() + 2;
                List<String> cells = row.cells().stream()
                        .limit(sheet.columns().size())
                        .map(String::strip)
                        .toList();
                rows.add(new StoredRow(number, BigDecimal.valueOf(rows.size() + 2L), cells));
            }
            int last = rows.stream().mapToInt(StoredRow::number).max().orElse(0);
            stored = stored.with(new StoredTable(sheet.name(), sheet.columns(), rows, last));
        }
        return stored;
    }

    /** Known tables and columns get their declared names, and those that are blank or repeated get one of their own. */
    static List<Sheet> tidy(Layer layer) {
        Set<String> tables = new HashSet<>();
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet sheet : layer.sheets()) {
            Optional<TableSchema> schema = Engine.catalog().table(sheet.name());
            Set<String> taken = new HashSet<>();
            List<String> columns = new ArrayList<>();
            for (String header : sheet.columns()) {
                String name = schema.flatMap(known -> known.column(header))
                        .map(Column::name)
                        .orElse(header);
                columns.add(unique(name, "column", taken));
            }
            String name = unique(schema.map(TableSchema::name).orElse(sheet.name()), "table", tables);
            sheets.add(new Sheet(name, List.copyOf(columns), sheet.rows()));
        }
        return sheets;
    }

    /** Each row's cells that are not blank, by column. */
    static List<Map<String, String>> cells(Sheet sheet) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int i = 0; i < sheet.columns().size(); i++) {
                if (!row.cell(i).isBlank()) {
                    cells.put(sheet.columns().get(i), row.cell(i).strip());
                }
            }
            if (!cells.isEmpty()) {
                rows.add(cells);
            }
        }
        return rows;
    }

    private static String unique(String wanted, String ifBlank, Set<String> taken) {
        String stem = Names.fold(wanted).isBlank() ? ifBlank : wanted.strip();
        String name = stem;
        for (int nth = 2; !taken.add(Names.fold(name)); nth++) {
            name = stem + " (" + nth + ")";
        }
        return name;
    }
}
