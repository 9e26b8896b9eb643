package io.walras.workspace;

import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Correction;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.workspace.Renames.Rename;
import io.walras.workspace.WriteResult.Conflict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario during one edit. Each step sees those before it, and together they are one entry of the history. */
public final class ScenarioDraft {
    private final List<Renames> renames = new ArrayList<>();
    private final Snapshot start;
    private Snapshot snapshot;

    ScenarioDraft(Snapshot snapshot) {
        this.start = snapshot;
        this.snapshot = snapshot;
    }

    /** The scenario with the steps so far. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** The {@link Snapshot#revision()} that the scenario will have once these steps are stored. */
    public long revision() {
        return start.own().layer().changesTo(snapshot.own().layer()).isEmpty() ? start.revision() : snapshot.revision();
    }

    /** Writes the cells that still hold what their writer saw. */
    public WriteResult set(String table, List<CellEdit> edits) {
        LayeredTable view = table(table);
        Map<RowId, Line> lines = view.findAll(edits.stream().map(CellEdit::row).toList());
        Map<Line, Map<String, String>> accepted = new LinkedHashMap<>();
        List<Conflict> conflicts = new ArrayList<>();
        for (CellEdit edit : edits) {
            Line line = lines.get(edit.row());
            String now = line == null || line.isRemoved() ? null : view.text(line, edit.column());
            String text = plain(edit.text());
            if (line == null || now == null || (edit.seen() != null && !now.equals(edit.seen()) && !now.equals(text))) {
                conflicts.add(new Conflict(edit, now));
            } else if (!now.equals(text)) {
                accepted.computeIfAbsent(line, unused -> new LinkedHashMap<>()).put(header(view, edit.column()), text);
            }
        }
        Map<RowId, RowId> moved = new HashMap<>();
        if (!accepted.isEmpty()) {
            change(view, editor -> accepted.forEach((line, cells) -> moved.put(line.id(), editor.set(line, cells))));
        }
        moved.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
        return new WriteResult(moved, conflicts);
    }

    /** Writes one cell. If that gives an entity a new name, whatever used the old one follows. */
    public WriteResult type(String table, CellEdit edit) {
        LayeredTable view = table(table);
        String from = view.find(edit.row())
                .filter(line -> !line.isRemoved())
                .map(line -> line.text(0))
                .orElse("");
        String to = plain(edit.text());
        boolean renaming = view.givesNames()
                && view.indexOf(edit.column()) == 0
                && (edit.seen() == null || from.equals(edit.seen()))
                && !from.isEmpty()
                && !to.isEmpty()
                && view.live().filter(line -> line.text(0).equals(from)).count() == 1
                && view.live().noneMatch(line -> line.text(0).equals(to));
        if (!renaming) {
            return set(table, List.of(edit));
        }
        rename(new Rename(view.name(), from, to));
        RowId now = table(table)
                .live()
                .filter(line -> line.text(0).equals(to))
                .findFirst()
                .orElseThrow()
                .id();
        return new WriteResult(now.equals(edit.row()) ? Map.of() : Map.of(edit.row(), now), List.of());
    }

    /** Renames an entity in all its rows and wherever it is used, in this scenario and in its variants. */
    public void rename(String table, String from, String to) {
        LayeredTable view = table(table);
        TableSchema schema = view.schema()
                .filter(NameKind::isGivenIn)
                .orElseThrow(() -> new RefusedException("The rows of " + table + " have no names of their own."));
        String name = plain(to);
        if (name.isEmpty() || view.live().anyMatch(line -> line.text(0).equals(name))) {
            throw new RefusedException("Give a name that no " + schema.noun() + " has yet.");
        }
        rename(new Rename(schema.name(), from, name));
    }

    private void rename(Rename rename) {
        Renames step = new Renames(List.of(rename));
        if (table(rename.table()).inheritsName(rename.to())) {
            rewriteUses(rename);
        } else {
            List<StoredLayer> layers = snapshot.storedLayers();
            List<StoredLayer> parents = layers.subList(0, layers.size() - 1);
            snapshot = snapshot.with(
                    step.giveIn(snapshot.own().layer(), one -> one.kind().standsIn(parents, one.from())));
        }
        renames.add(step);
    }

    /** With the name of one that the variant has removed, an entity takes the place of that one's rows. */
    private void rewriteUses(Rename rename) {
        for (TableSchema schema : Engine.catalog().tables()) {
            List<CellEdit> edits = new ArrayList<>();
            for (String column : rename.kind().placesIn(schema)) {
                LayeredTable view = table(schema.name());
                view.live()
                        .filter(line -> view.text(line, column).equals(rename.from()))
                        .forEach(line -> edits.add(new CellEdit(line.id(), column, null, rename.to())));
            }
            Mentions.columnOf(schema).ifPresent(column -> {
                LayeredTable view = table(schema.name());
                Mentions mentions = new Mentions(List.of(rename));
                view.live()
                        .forEach(line -> edits.add(new CellEdit(
                                line.id(), column, null, mentions.in(schema, name -> view.text(line, name)))));
            });
            if (!edits.isEmpty()) {
                set(schema.name(), edits);
            }
        }
    }

    /** Adds rows after one, or at the end. */
    public List<RowId> insert(String table, @Nullable RowId after, List<Map<String, String>> rows) {
        LayeredTable view = table(table);
        Line line = after == null ? null : view.find(after).orElse(null);
        List<Map<String, String>> tidy =
                rows.stream().map(row -> tidy(view, row)).toList();
        List<RowId> ids = new ArrayList<>();
        if (!rows.isEmpty()) {
            change(view, editor -> ids.addAll(editor.insert(line, tidy)));
        }
        return ids;
    }

    /** Gives copies of entities, by the names of their originals, the rows that those have in other tables. */
    public void copyParts(String table, Map<String, String> copies) {
        for (TableSchema part : table(table)
                .schema()
                .map(schema -> new NameKind(schema).parts())
                .orElse(List.of())) {
            LayeredTable view = table(part.name());
            List<Map<String, String>> rows = view.live()
                    .filter(line -> copies.containsKey(line.text(0)))
                    .map(view::cells)
                    .toList();
            rows.forEach(row -> row.computeIfPresent(part.key().get(0).name(), (column, name) -> copies.get(name)));
            insert(part.name(), null, rows);
        }
    }

    public void delete(String table, Collection<RowId> rows) {
        LayeredTable view = table(table);
        change(view, editor -> view.findAll(rows).values().forEach(editor::delete));
    }

    /** Takes back a variant's differences in these cells. A row that it removed returns, and one that it added goes. */
    public void revert(String table, Collection<RowId> rows, List<String> columns) {
        LayeredTable view = table(table);
        change(view, editor -> view.findAll(rows).values().forEach(line -> editor.revert(line, columns)));
        if (view.givesNames() && columns.stream().anyMatch(column -> view.indexOf(column) == 0)) {
            Set<String> names = view.findAll(rows).values().stream()
                    .filter(line -> !line.isRemoved() && line.differs(0))
                    .map(line -> line.text(0))
                    .collect(Collectors.toSet());
            takeBack(view.name(), rename -> names.contains(rename.to()));
        }
    }

    /** Drops all that this scenario itself stores of a table. A variant is left with its parent's. */
    public void drop(String table) {
        StoredTable own = table(table).own();
        store(new StoredTable(own.name(), own.allSlots(List.of()), List.of(), own.lastNumber()));
        takeBack(own.name(), rename -> true);
    }

    /** Goes back to the parent's names for some of a table's entities. */
    private void takeBack(String table, Predicate<Rename> which) {
        StoredLayer own = snapshot.own().layer();
        Renames given = Renames.storedIn(own).only(rename -> rename.table().equals(table) && which.test(rename));
        if (given.isEmpty()) {
            return;
        }
        Set<String> taken =
                snapshot.table(table).live().map(line -> line.text(0)).collect(Collectors.toSet());
        given.all().forEach(rename -> taken.remove(rename.to()));
        for (Rename rename : given.all()) {
            if (taken.contains(rename.from())) {
                throw new RefusedException(
                        "The parent's name " + Names.quote(rename.from()) + " is in use here. Rename that one first.");
            }
        }
        snapshot = snapshot.with(given.takeBackIn(own));
        renames.add(given.inverse());
    }

    /**
     * Writes the given cells of the row with the same key, or adds the row. One with {@code remove} set is deleted.
     */
    public void merge(String table, List<Map<String, String>> rows) {
        LayeredTable view = table(table);
        Map<List<String>, Line> lines = view.byKey();
        Set<List<String>> seen = new HashSet<>();
        List<Map<String, String>> added = new ArrayList<>();
        change(view, editor -> {
            for (Map<String, String> row : rows) {
                Map<String, String> cells = tidy(view, row);
                boolean removes = removes(cells.remove(CoreTables.REMOVE.name()));
                List<String> key = view.key(column -> cells.getOrDefault(column, ""));
                if (LayeredTable.names(key) && !seen.add(key)) {
                    throw new RefusedException("Two rows for %s are both %s. Join them, or leave one out."
                            .formatted(view.name(), Names.quote(Difference.label(key, 0))));
                }
                Line line = lines.get(key);
                if (line != null && removes) {
                    editor.delete(line);
                } else if (line != null) {
                    editor.set(line, cells);
                } else if (!removes) {
                    added.add(cells);
                }
            }
            editor.insert(null, added);
        });
    }

    /** Lays files over the tables, as a variant would be laid: a blank cell changes nothing. */
    public void merge(Layer files) {
        for (Sheet sheet : SheetImport.tidy(files)) {
            if (snapshot.table(sheet.name()).replacesWhole() && !sheet.rows().isEmpty()) {
                replace(sheet);
            } else if (!sheet.rows().isEmpty()) {
                merge(sheet.name(), SheetImport.cells(sheet));
            }
        }
    }

    /** Makes each of these tables hold just its file's rows. Rows that keep their key keep their id. */
    public void replace(Layer files) {
        SheetImport.tidy(files).forEach(this::replace);
    }

    private void replace(Sheet sheet) {
        LayeredTable view = snapshot.table(sheet.name());
        change(view, editor -> editor.replace(sheet.columns(), SheetImport.cells(sheet)));
    }

    /** Adds a column to the table of series, and a row for each period that has none. */
    public void addSeries(String name) {
        LayeredTable view = table(CoreTables.SERIES.name());
        if (!name.strip().matches("\\p{L}.*") || view.indexOf(name) >= 0) {
            throw new RefusedException("Give a name that starts with a letter, and that no series has yet.");
        }
        String period = CoreTables.PERIOD.name();
        Set<String> listed = new HashSet<>(view.values(period));
        List<Map<String, String>> rows = table(CoreTables.PERIODS.name()).values(period).stream()
                .filter(known -> !listed.contains(known))
                .map(known -> Map.of(period, known))
                .toList();
        change(view, editor -> {
            editor.stored().slot(name);
            editor.insert(null, rows);
        });
    }

    /** Renames a series wherever it is used, or gives an unknown column the name of a declared one that is empty. */
    public void renameColumn(String table, String from, String to) {
        LayeredTable view = table(table);
        requireOwn(view, from);
        requireNew(view, to);
        change(view, editor -> {
            TableDraft stored = editor.stored();
            if (stored.find(to) >= 0) {
                stored.removeColumn(stored.find(to));
            }
            stored.name(stored.slot(from), header(view, to));
        });
        if (view.schema().filter(CoreTables.SERIES::equals).isPresent()) {
            rename(new Rename(view.name(), from, to.strip()));
        }
    }

    /** Gives a table that is not known another name, as if its file had had it. */
    public void renameTable(String from, String to) {
        LayeredTable view = table(from);
        if (view.schema().isPresent() || !view.own().exists()) {
            throw new RefusedException(
                    view.schema().isPresent()
                            ? "A known table keeps its name."
                            : "The table " + from + " comes from a parent. Rename it there.");
        }
        Sheet old = view.own().toSheet();
        Sheet sheet = SheetImport.tidy(new Layer("", List.of(new Sheet(Sql.name(to), old.columns(), old.rows()))))
                .get(0);
        StoredTable target = snapshot.own().layer().table(sheet.name());
        if (!target.rows().isEmpty()) {
            throw new RefusedException(
                    "The table " + sheet.name() + " has rows already. Paste these into it, or give another name.");
        }
        TableDraft renamed = new TableDraft(target);
        renamed.keepOnly(sheet.columns());
        SheetImport.cells(sheet).forEach(cells -> renamed.write(renamed.append(), cells));
        drop(from);
        store(renamed.result());
    }

    /** Mends slips in this scenario's own tables, each throughout its column, as if they had been typed right. */
    public void correct(List<Correction> corrections) {
        Set<List<String>> done = new HashSet<>();
        for (Correction slip : corrections) {
            if (done.add(List.of(slip.at().table(), slip.at().column(), slip.from()))) {
                correct(slip.at(), slip.from(), slip.to());
            }
        }
    }

    private void correct(Cell at, String from, String to) {
        LayeredTable view = table(at.table());
        if (at.layer() != view.ownLayer()) {
            throw new RefusedException("This comes from a parent. Change it there.");
        } else if (at.column().isEmpty()) {
            renameTable(from, to);
        } else if (at.row() == 0) {
            renameColumn(at.table(), from, to);
        } else if (view.givesNames()
                && view.indexOf(at.column()) == 0
                && !view.values(at.column()).contains(to)) {
            rename(at.table(), from, to);
        } else {
            store(view.own().replacing(at.column(), from, to));
        }
    }

    public void removeColumn(String table, String column) {
        LayeredTable view = table(table);
        requireOwn(view, column);
        change(view, editor -> editor.stored().removeColumn(editor.stored().slot(column)));
    }

    /** Gives a setting a value, if it still has the one that was seen. Blank is its default. */
    public List<Conflict> setSetting(String setting, @Nullable String seen, String value) {
        String table = CoreTables.SETTINGS.name();
        if (snapshot.settingLine(setting).isEmpty()) {
            if (!value.isBlank()) {
                insert(table, null, List.of(Map.of("setting", setting, "value", value)));
            }
            return List.of();
        }
        RowId row = snapshot.settingLine(setting).orElseThrow().id();
        return set(table, List.of(new CellEdit(row, "value", seen, value))).conflicts();
    }

    /** The new names, step by step, that this scenario's variants must follow. */
    List<Renames> renames() {
        return renames;
    }

    private LayeredTable table(String table) {
        if (!snapshot.knows(table)) {
            throw new RefusedException("There is no table " + Names.quote(table) + ". "
                    + Names.suggest(table, Engine.catalog().tableNames(), "See the reference of tables."));
        }
        return snapshot.table(table);
    }

    private void change(LayeredTable view, Consumer<TableEditor> work) {
        TableEditor editor = new TableEditor(view);
        work.accept(editor);
        store(editor.result());
    }

    private void store(StoredTable table) {
        snapshot = snapshot.with(snapshot.own().layer().with(table));
    }

    private static void requireNew(LayeredTable view, String column) {
        int slot = view.own().slot(column);
        if (Names.fold(column).isBlank()
                || Names.same(column, CoreTables.REMOVE.name())
                || (view.parentStores(column)
                        && view.schema().filter(CoreTables.SERIES::equals).isPresent())
                || view.own().rows().stream().anyMatch(row -> !row.cell(slot).isEmpty())) {
            throw new RefusedException("Give a name that no column of " + view.name() + " in use has.");
        }
    }

    private static void requireOwn(LayeredTable view, String column) {
        if (view.parentStores(column)) {
            throw new RefusedException("The column " + column + " comes from a parent. Change it there.");
        }
        if (!view.stores(column)) {
            throw new RefusedException("Nothing is stored in the column " + column + ".");
        }
    }

    private static boolean removes(@Nullable String mark) {
        return mark != null
                && !mark.isEmpty()
                && Type.Flag.parse(mark)
                        .orElseThrow(() -> new RefusedException(
                                "remove: " + CoreTables.REMOVE.fault(mark).orElse("")));
    }

    private static Map<String, String> tidy(LayeredTable view, Map<String, String> row) {
        Map<String, String> cells = new LinkedHashMap<>();
        row.forEach((column, text) -> cells.put(header(view, column), plain(text)));
        return cells;
    }

    private static String header(LayeredTable view, String column) {
        int index = view.indexOf(column);
        return index >= 0
                ? view.columns().get(index).name()
                : view.schema()
                        .flatMap(schema -> schema.column(column))
                        .map(Column::name)
                        .orElse(column.strip());
    }

    private static String plain(String typed) {
        return typed.strip().equalsIgnoreCase(CoreTables.BLANK) ? "" : typed.strip();
    }
}
