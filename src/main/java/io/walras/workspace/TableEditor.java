package io.walras.workspace;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns edits of the lines that a user sees into stored rows: in a variant, into the least differences from its parent.
 * Each line may be edited once.
 */
final class TableEditor {
    private static final String REMOVE = CoreTables.REMOVE.name();

    private final LayeredTable view;
    private final TableDraft draft;
    private final List<String> identity;
    /** Whether rows are laid over a parent's. */
    private final boolean overlays;
    /** The rows of a table held whole, copied from the parent for a variant's first edit. */
    private final Map<Integer, StoredRow> copied = new HashMap<>();
    /** Rows that stand for themselves and have a new key, which a parent's row may have too. */
    private final List<StoredRow> newlyKeyed = new ArrayList<>();
    /** Keys whose row of differences may have lost its purpose. */
    private final Set<List<String>> touched = new HashSet<>();

    private @Nullable Map<List<String>, Line> inheritedByKey;

    TableEditor(LayeredTable view) {
        this.view = view;
        this.identity = view.schema().stream()
                .flatMap(schema -> schema.identity().stream())
                .map(Column::name)
                .toList();
        this.overlays = view.ownLayer() > 0 && !view.replacesWhole();
        boolean copies =
                view.replacesWhole() && !view.hasOwnRows() && !view.lines().isEmpty();
        this.draft = new TableDraft(copies ? copyOfParents() : view.own());
        view.schema().map(TableSchema::key).orElse(List.of()).forEach(column -> draft.slot(column.name()));
    }

    private StoredTable copyOfParents() {
        StoredTable parents = view.topTable();
        TableDraft copy = new TableDraft(view.own());
        copy.keepOnly(parents.toSheet().columns());
        Set<Integer> shown = new HashSet<>();
        view.lines().forEach(line -> shown.add(line.id().number()));
        for (StoredRow row : parents.rows().stream()
                .filter(any -> shown.contains(any.number()))
                .toList()) {
            Map<String, String> cells = new HashMap<>();
            parents.columns().stream()
                    .filter(header -> !header.isEmpty() && !header.equals(REMOVE))
                    .forEach(header ->
                            cells.put(header, row.cell(parents.columns().indexOf(header))));
            copied.put(row.number(), copy.write(new StoredRow(row.number(), row.position(), List.of()), cells));
        }
        return copy.result();
    }

    /** The stored rows themselves, for changes of columns. */
    TableDraft stored() {
        return draft;
    }

    /** Writes cells, by column. The id is another when a variant gives a new key to a line of its parent. */
    RowId set(Line line, Map<String, String> cells) {
        Map<String, String> all = view.cells(line);
        all.putAll(cells);
        List<String> key = view.key(column -> all.getOrDefault(column, ""));
        Line inherited = overlays ? line.inherited() : null;
        if (inherited == null) {
            StoredRow row = draft.write(own(line), cells);
            if (!key.equals(view.key(line))) {
                touched.add(view.key(line));
                newlyKeyed.add(row);
            }
            return line.id();
        }
        if (key.equals(view.key(line))) {
            draft.write(differences(line), differing(inherited, cells));
            touched.add(key);
            return line.id();
        }
        delete(line);
        return insert(null, List.of(all)).get(0);
    }

    /** Adds rows after a line; at the end if there is none, or if it is a parent's, whose order a variant follows. */
    List<RowId> insert(@Nullable Line after, List<Map<String, String>> rows) {
        List<StoredRow> blank = after == null || (overlays && after.inherited() != null)
                ? Stream.generate(draft::append).limit(rows.size()).toList()
                : draft.insertAfter(own(after), rows.size());
        List<RowId> ids = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            newlyKeyed.add(draft.write(blank.get(i), rows.get(i)));
            ids.add(new RowId(overlays ? view.ownLayer() : 0, blank.get(i).number()));
        }
        return ids;
    }

    void delete(Line line) {
        if (overlays && line.inherited() != null) {
            draft.write(differences(line), Map.of(REMOVE, "yes"));
        } else {
            draft.remove(own(line));
            touched.add(view.key(line));
        }
    }

    /** Goes back to the parent's value in these columns. A removed line returns, and an added one goes. */
    void revert(Line line, List<String> columns) {
        Line inherited = line.inherited();
        if (line.own() == null || (view.ownLayer() == 0 && !line.isRemoved())) {
            return;
        }
        if (inherited == null) {
            delete(line);
            return;
        }
        Map<String, String> cells = new HashMap<>(Map.of(REMOVE, ""));
        columns.stream()
                .filter(column -> !identity.contains(column) && !line.isRemoved())
                .forEach(column -> cells.put(column, overlays ? "" : view.text(inherited, column)));
        draft.write(own(line), cells);
        touched.add(view.key(line));
    }

    /** Makes the table hold just these rows. Where it is held whole, it takes their order and columns too. */
    void replace(List<String> columns, List<Map<String, String>> rows) {
        Map<List<String>, Line> unmatched = view.byKey();
        Set<Line> kept = new HashSet<>();
        List<Map<String, String>> added = new ArrayList<>();
        if (!overlays) {
            draft.keepOnly(columns);
        }
        BigDecimal position = BigDecimal.ONE;
        for (Map<String, String> cells : rows) {
            Line line = unmatched.remove(view.key(column -> cells.getOrDefault(column, "")));
            if (line != null) {
                kept.add(line);
            }
            if (!overlays) {
                boolean inOrder = line != null && own(line).position().compareTo(position) > 0;
                position = line != null && inOrder ? own(line).position() : position.add(BigDecimal.ONE);
                draft.write(
                        line == null
                                ? draft.add(position)
                                : new StoredRow(own(line).number(), position, List.of()),
                        cells);
            } else if (line == null) {
                added.add(cells);
            } else {
                Map<String, String> all = view.cells(line);
                all.replaceAll((column, text) -> "");
                all.putAll(cells);
                if (!all.equals(view.cells(line))) {
                    set(line, all);
                }
            }
        }
        view.live().filter(line -> !kept.contains(line)).forEach(this::delete);
        insert(null, added);
    }

    StoredTable result() {
        if (overlays) {
            keepApartFromParents();
            dropEmptyDifferences();
        }
        return draft.result();
    }

    private StoredRow own(Line line) {
        StoredRow row = line.own() == null ? copied.get(line.id().number()) : line.own();
        return Objects.requireNonNull(draft.current(Objects.requireNonNull(row)));
    }

    /** The row that holds this variant's differences from a parent's line. */
    private StoredRow differences(Line line) {
        if (line.own() != null) {
            return own(line);
        }
        List<String> key = view.key(line);
        if (!line.equals(inheritedByKey().get(key))) {
            throw new BadInputException(
                    new Cell(line.id().layer(), view.name(), line.id().number(), identity.get(0)),
                    "A variant cannot change this row, as its key is blank or used twice. Mend it in the parent.");
        }
        Map<String, String> cells = new LinkedHashMap<>();
        identity.forEach(column -> cells.put(column, view.text(line, column)));
        return draft.write(draft.prepend(), cells);
    }

    /** Cells as a variant writes them: blank where the parent agrees, and a mark where the parent's is cleared. */
    private Map<String, String> differing(Line inherited, Map<String, String> cells) {
        Map<String, String> differing = new LinkedHashMap<>();
        cells.forEach((column, typed) -> {
            String text = typed.strip();
            if (!identity.contains(column)) {
                boolean agrees = text.equals(view.text(inherited, column));
                differing.put(column, agrees ? "" : text.isEmpty() ? CoreTables.BLANK : text);
            }
        });
        return differing;
    }

    /**
     * A row that is being typed passes through keys that a parent's row may have, and would silently become a change to
     * that row. With a row of differences ahead of it, it is a duplicate instead: seen, reported and still to be edited.
     * If the variant had removed the parent's row, the new one takes its place.
     */
    private void keepApartFromParents() {
        Map<List<String>, StoredRow> ahead = new HashMap<>();
        Set<Integer> fresh = new HashSet<>();
        newlyKeyed.forEach(row -> fresh.add(row.number()));
        if (!fresh.isEmpty()) {
            draft.rows()
                    .filter(row -> !fresh.contains(row.number()))
                    .sorted(StoredRow.ORDER)
                    .forEach(row -> ahead.putIfAbsent(key(row), row));
        }
        for (StoredRow row : newlyKeyed) {
            Line line = inheritedByKey().get(key(row));
            StoredRow differences = ahead.get(key(row));
            if (line == null) {
                continue;
            }
            if (differences != null
                    && Type.Flag.parse(differences.cell(draft.find(REMOVE))).orElse(false)) {
                Map<String, String> cells = new LinkedHashMap<>();
                view.columns().forEach(column -> cells.put(column.name(), row.cell(draft.find(column.name()))));
                draft.remove(differences);
                ahead.put(key(row), draft.write(row, differing(Objects.requireNonNull(line.inherited()), cells)));
                touched.add(key(row));
            } else if (differences == null) {
                ahead.put(key(row), differences(line));
            } else if (StoredRow.ORDER.compare(differences, row) > 0) {
                ahead.put(key(row), draft.moveToFront(differences));
            }
        }
    }

    private void dropEmptyDifferences() {
        Map<List<String>, List<StoredRow>> byKey = new HashMap<>();
        touched.forEach(key -> byKey.put(key, new ArrayList<>()));
        if (!touched.isEmpty()) {
            draft.rows()
                    .forEach(row ->
                            byKey.getOrDefault(key(row), new ArrayList<>()).add(row));
        }
        byKey.forEach((key, rows) -> {
            long keyCells = key.stream().filter(part -> !part.isEmpty()).count();
            if (rows.size() == 1
                    && rows.get(0).cells().stream()
                                    .filter(cell -> !cell.isEmpty())
                                    .count()
                            == keyCells
                    && inheritedByKey().containsKey(key)) {
                draft.remove(rows.get(0));
            }
        });
    }

    private List<String> key(StoredRow row) {
        return view.key(column -> row.cell(draft.find(column)));
    }

    private Map<List<String>, Line> inheritedByKey() {
        if (inheritedByKey == null) {
            inheritedByKey = new HashMap<>();
            for (Line line : view.lines()) {
                List<String> key = line.inherited() == null || line.isStray() ? List.of() : view.key(line);
                if (LayeredTable.names(key)) {
                    inheritedByKey.putIfAbsent(key, line);
                }
            }
        }
        return inheritedByKey;
    }
}
