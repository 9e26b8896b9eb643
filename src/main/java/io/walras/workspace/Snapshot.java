package io.walras.workspace;

import io.walras.engine.Engine;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Overlay;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario and its parents as they stood at one moment. It never changes. */
public final class Snapshot {
    /** One scenario of the lineage, with its tables at a revision. */
    record Member(ScenarioInfo info, long revision, StoredLayer layer) {}

    private final List<Member> members;
    private final List<Renames> renames;
    private final Map<String, LayeredTable> views = new ConcurrentHashMap<>();

    Snapshot(List<Member> members) {
        this.members = List.copyOf(members);
        this.renames =
                members.stream().map(member -> Renames.storedIn(member.layer())).toList();
    }

    public ScenarioInfo info() {
        return own().info();
    }

    public UUID id() {
        return info().id();
    }

    public UUID team() {
        return info().team();
    }

    public String name() {
        return info().name();
    }

    public boolean isVariant() {
        return members.size() > 1;
    }

    /** Grows with every edit of this scenario or of a parent. */
    public long revision() {
        return members.stream().mapToLong(Member::revision).sum();
    }

    /** The revision of each scenario, root first, by which {@link EditHistory#at} finds this moment again. */
    public List<Long> revisions() {
        return members.stream().map(Member::revision).toList();
    }

    /** Root first. */
    public List<ScenarioInfo> lineage() {
        return members.stream().map(Member::info).toList();
    }

    /** Root first. */
    public List<UUID> scenarioIds() {
        return info().lineage();
    }

    /** Root first, with the names that this scenario gives. A row's number is its id within its layer and table. */
    public List<Layer> layers() {
        List<StoredLayer> layers = storedLayers();
        return IntStream.range(0, members.size())
                .mapToObj(i -> layers.get(i).toLayer(members.get(i).info().name()))
                .toList();
    }

    /** A variant as files to lay over its parent. Files cannot rename, so a row with a new key is removed and added. */
    public Layer differences() {
        StoredLayer own = own().layer();
        Snapshot parents = with(StoredLayer.EMPTY);
        for (String table : tableNames()) {
            if (table(table).inheritsRenamed()) {
                TableEditor editor = new TableEditor(parents.table(table));
                Sheet wanted = flattened().sheet(table).orElseThrow();
                editor.replace(wanted.columns(), SheetImport.cells(wanted));
                own = own.with(editor.result());
            }
        }
        return own.toLayer(name());
    }

    /** In all its layers together. */
    public int storedRows() {
        return members.stream().mapToInt(member -> member.layer().rowCount()).sum();
    }

    /** Its tables, with its parents' laid under them. */
    public Layer flattened() {
        return Overlay.flatten(Engine.catalog(), layers());
    }

    /** The tables that it or a parent stores: the known ones in their order, then the rest. */
    public List<String> tableNames() {
        List<String> stored = members.stream()
                .flatMap(member -> member.layer().visible())
                .map(StoredTable::name)
                .toList();
        return Stream.concat(Engine.catalog().tableNames().stream().filter(stored::contains), stored.stream())
                .distinct()
                .toList();
    }

    /** Whether a table is known or stored. */
    public boolean knows(String table) {
        return Engine.catalog().table(table).isPresent() || tableNames().contains(table);
    }

    /** A table that nothing was typed into is there too, with no lines. */
    public LayeredTable table(String name) {
        Optional<TableSchema> schema = Engine.catalog().table(name);
        return views.computeIfAbsent(
                schema.map(TableSchema::name).orElse(name),
                table -> new LayeredTable(
                        table,
                        schema.orElse(null),
                        IntStream.range(0, members.size())
                                .mapToObj(layer -> inParent(layer, table))
                                .toList(),
                        renames.get(members.size() - 1)));
    }

    /** A layer's table under the names that the parent has. */
    private StoredTable inParent(int layer, String table) {
        StoredTable stored = members.get(layer).layer().table(table);
        for (int above = layer + 1; above < members.size() - 1; above++) {
            stored = renames.get(above).applyTo(stored);
        }
        return stored;
    }

    /** Root first, with the names that this scenario gives. */
    List<StoredLayer> storedLayers() {
        List<StoredLayer> layers = new ArrayList<>();
        for (Member member : members) {
            layers.replaceAll(renames.get(layers.size())::applyTo);
            layers.add(member.layer());
        }
        return layers;
    }

    /** The number that the grid shows beside a cell's row. A variant's change has that of the row that it changes. */
    public String rowLabel(Cell cell) {
        return cell.layer() == 0 || cell.layer() >= members.size()
                ? Integer.toString(cell.row())
                : table(cell.table())
                        .lineId(new RowId(cell.layer(), cell.row()))
                        .label();
    }

    /** As {@link Cell#describe()}, with the row that the grid shows. */
    public String describe(Cell cell) {
        return cell.describe(rowLabel(cell));
    }

    /** The line that a problem or a finding points at, unless it is gone. */
    public Optional<Line> lineAt(Cell cell) {
        return table(cell.table()).find(new RowId(cell.layer(), cell.row()));
    }

    /** The line of the settings table that gives a setting. */
    public Optional<Line> settingLine(String setting) {
        return table(CoreTables.SETTINGS.name())
                .live()
                .filter(line -> Names.same(line.text(0), setting))
                .findFirst();
    }

    /** A setting as typed; blank for its default. */
    public String setting(String setting) {
        return settingLine(setting).map(line -> line.text(1)).orElse("");
    }

    /** What it would be after an edit, which is not stored. */
    public Snapshot preview(Consumer<ScenarioDraft> edit) {
        ScenarioDraft draft = new ScenarioDraft(this);
        edit.accept(draft);
        return draft.snapshot();
    }

    Member own() {
        return members.get(members.size() - 1);
    }

    List<Member> members() {
        return members;
    }

    /** With other tables of its own, as the revision after this one. */
    Snapshot with(StoredLayer layer) {
        List<Member> changed = new ArrayList<>(members);
        changed.set(members.size() - 1, new Member(info(), info().revision() + 1, layer));
        return new Snapshot(changed);
    }
}
