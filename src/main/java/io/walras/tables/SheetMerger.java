package io.walras.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays the sheets of one table over each other, lowest first. */
final class SheetMerger {
    private static final int SKIPPED = -1;

    private final String name;
    private final @Nullable TableSchema schema;
    private final List<Column> identity;
    private final Problems problems;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<MergedRow> rows = new ArrayList<>();
    private final Set<MergedRow> removed = new HashSet<>();
    private final Map<List<String>, MergedRow> beneath = new HashMap<>();

    /** A table that is not known has no schema, and its rows are only carried along. */
    SheetMerger(String name, @Nullable TableSchema schema, Problems problems) {
        this.name = name;
        this.schema = schema;
        this.identity = schema == null ? List.of() : schema.identity();
        this.problems = problems;
    }

    MergedSheet result() {
        return new MergedSheet(
                name,
                columns,
                removed.isEmpty()
                        ? rows
                        : rows.stream().filter(row -> !removed.contains(row)).toList());
    }

    void lay(Sheet sheet, Cell table) {
        if (sheet.rows().isEmpty() && !rows.isEmpty()) {
            return;
        }
        int[] targets = placeColumns(sheet, table);
        int removeColumn = schema == null ? SKIPPED : sheet.indexOf(CoreTables.REMOVE.name());
        Map<String, Integer> sources = new HashMap<>();
        identity.forEach(column -> sources.put(column.name(), sheet.indexOf(column.name())));
        Map<List<String>, Row> seen = new HashMap<>();
        for (Row row : sheet.rows()) {
            if (row.cells().stream().allMatch(String::isBlank)) {
                continue;
            }
            Cell at = new Cell(table.layer(), name, row.number(), "");
            List<String> key =
                    Overlay.identity(identity, column -> row.cell(sources.getOrDefault(column.name(), SKIPPED)));
            Row twin = key.isEmpty() || key.get(0).isEmpty() ? row : seen.putIfAbsent(key, row);
            if (twin != null) {
                reportTwin(at, twin, key);
                add(row, targets, at);
            } else if (removes(row.cell(removeColumn).strip(), at)) {
                remove(key, at);
            } else if (beneath.containsKey(key)) {
                change(beneath.get(key), row, targets, at);
            } else {
                beneath.put(key, add(row, targets, at));
            }
        }
    }

    /** For each column of the sheet, its position in the merged table. */
    private int[] placeColumns(Sheet sheet, Cell table) {
        int[] targets = new int[sheet.columns().size()];
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < targets.length; i++) {
            String header = sheet.columns().get(i).strip();
            Column column = schema == null ? null : schema.column(header).orElse(null);
            String title = column == null ? header : column.name();
            String folded = Names.fold(title);
            if (!seen.add(folded)) {
                folded += " " + i;
                if (column != null) {
                    problems.error(table.in(title), "There are two columns named " + title + ". Remove or rename one.");
                }
            } else if (schema != null && column == null) {
                Problem unknown = Problem.warning(
                        table.in(title),
                        Names.quote(title) + " is not a known column and is not used. "
                                + Names.suggest(
                                        title,
                                        schema.columnNames(),
                                        "The columns are " + String.join(", ", schema.columnNames()) + "."));
                problems.add(
                        unknown,
                        Names.nearest(title, schema.columnNames())
                                .filter(meant -> isBlank(sheet, sheet.indexOf(meant)))
                                .map(meant -> new Correction(unknown.at(), title, meant)));
            }
            targets[i] = CoreTables.REMOVE.equals(column)
                    ? SKIPPED
                    : positions.computeIfAbsent(folded, unused -> {
                        columns.add(title);
                        return columns.size() - 1;
                    });
        }
        return targets;
    }

    private static boolean isBlank(Sheet sheet, int column) {
        return sheet.rows().stream().allMatch(row -> row.cell(column).isBlank());
    }

    private void reportTwin(Cell at, Row twin, List<String> key) {
        if (twin.number() != at.row()) {
            String what = key.stream()
                    .filter(part -> !part.isEmpty())
                    .map(Names::quote)
                    .collect(Collectors.joining(", "));
            problems.error(
                    at.in(identity.get(0).name()),
                    what + " is in row " + problems.rowLabel(new Cell(at.layer(), name, twin.number(), ""))
                            + " already. Remove one of the rows, or tell them apart by "
                            + identity.stream().map(Column::name).collect(Collectors.joining(", ")) + ".");
        }
    }

    private boolean removes(String mark, Cell at) {
        if (mark.isEmpty()) {
            return false;
        }
        CoreTables.REMOVE.fault(mark).ifPresent(fault -> problems.error(at.in(CoreTables.REMOVE.name()), fault));
        return Type.Flag.parse(mark).orElse(false);
    }

    private void remove(List<String> key, Cell at) {
        MergedRow row = beneath.remove(key);
        if (row == null) {
            problems.warning(
                    at.in(CoreTables.REMOVE.name()),
                    "No row beneath has the same "
                            + identity.stream().map(Column::name).collect(Collectors.joining(", "))
                            + ", so nothing is removed. Check the spelling.");
        } else {
            removed.add(row);
        }
    }

    private MergedRow add(Row row, int[] targets, Cell at) {
        String[] texts = new String[columns.size()];
        Arrays.fill(texts, "");
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] != SKIPPED) {
                texts[targets[i]] = cleared(row.cell(i).strip());
            }
        }
        MergedRow merged = new MergedRow(at, texts);
        rows.add(merged);
        return merged;
    }

    private void change(MergedRow merged, Row row, int[] targets, Cell at) {
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] != SKIPPED && !row.cell(i).isBlank()) {
                merged.replace(targets[i], cleared(row.cell(i).strip()), at);
            }
        }
    }

    private static String cleared(String text) {
        return text.equalsIgnoreCase(CoreTables.BLANK) ? "" : text;
    }
}
