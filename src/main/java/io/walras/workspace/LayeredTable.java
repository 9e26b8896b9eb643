package io.walras.workspace;

import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Overlay;
import io.walras.tables.TableSchema;
import io.walras.workspace.Line.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * One table with its variants laid over it, for editing.
 *
 * <p>It holds what {@link Overlay} gives the engine, and also what an editor needs: blank rows, the rows that this
 * variant removes and the parent's value of each cell. It copies no cell and looks up only the keys that variants name,
 * so a deep variant of a long table costs little more than its root.
 */
public final class LayeredTable {
    private final String name;
    private final @Nullable TableSchema schema;
    private final List<StoredTable> layers;

    /** The same rows in the same order, before this variant's renames. */
    private final List<StoredTable> unrenamed;

    private final List<Column> columns;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Line> lines;
    private final Supplier<Map<RowId, RowId>> changedLines = SingletonSupplier.of(this::findChangedLines);

    /** The renames are the top layer's, and apply to those beneath it. */
    LayeredTable(String name, @Nullable TableSchema schema, List<StoredTable> stored, Renames renames) {
        this.name = name;
        this.schema = schema;
        this.unrenamed = stored;
        this.layers = IntStream.range(0, stored.size())
                .mapToObj(layer -> layer == stored.size() - 1 ? stored.get(layer) : renames.applyTo(stored.get(layer)))
                .toList();
        this.columns = gatherColumns();
        columns.forEach(column -> indexes.put(column.name(), indexes.size()));
        this.lines = replacesWhole() ? topmost() : merged(IntStream.range(0, layers.size()));
    }

    public String name() {
        return name;
    }

    /** Empty for a table that is not known. */
    public Optional<TableSchema> schema() {
        return Optional.ofNullable(schema);
    }

    /** The declared columns, whether used or not, and then the others that were typed. */
    public List<Column> columns() {
        return columns;
    }

    /** The position of a column, whatever its case, spaces or underscores; -1 when there is none. */
    public int indexOf(String column) {
        Integer exact = indexes.get(column);
        return exact != null
                ? exact
                : columns.stream()
                        .map(known -> Names.fold(known.name()))
                        .toList()
                        .indexOf(Names.fold(column));
    }

    /** In order, with those that this variant removes. */
    public List<Line> lines() {
        return lines;
    }

    /** The lines that count. */
    public Stream<Line> live() {
        return lines.stream().filter(line -> !line.isRemoved());
    }

    public String text(Line line, String column) {
        return line.text(indexOf(column));
    }

    /** A line's cells by column, in order. */
    public Map<String, String> cells(Line line) {
        Map<String, String> cells = new LinkedHashMap<>();
        columns.forEach(column -> cells.put(column.name(), line.text(cells.size())));
        return cells;
    }

    /** The distinct texts of a column, in order. */
    public List<String> values(String column) {
        int index = indexOf(column);
        return live().map(line -> line.text(index))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The line that any layer's row with this id is part of. */
    public Optional<Line> find(RowId id) {
        return lines.stream().filter(line -> line.has(id)).findFirst();
    }

    /** The lines with these ids, in order, in one pass. */
    public Map<RowId, Line> findAll(Collection<RowId> ids) {
        Set<RowId> wanted = new HashSet<>(ids);
        Map<RowId, Line> found = new LinkedHashMap<>();
        IntPredicate numbered = StoredRow.among(ids.stream().mapToInt(RowId::number));
        for (Line line : lines) {
            if (numbered.test(line.id().number()) && wanted.contains(line.id())) {
                found.put(line.id(), line);
            }
        }
        return found;
    }

    /** What names a line to a reader, as in "Afar, teff, 2016". */
    public String label(Line line) {
        List<Column> identity = schema == null ? List.of() : schema.identity();
        return Difference.label(
                identity.stream().map(column -> text(line, column.name())).toList(),
                line.id().number());
    }

    /** Whether its first column gives entities their names, as that of nodes does. */
    public boolean givesNames() {
        return schema != null && NameKind.isGivenIn(schema);
    }

    /** Whether it is a variant's, and any line is not as the parent has it. */
    public boolean differs() {
        return ownLayer() > 0
                && (hasOwnRows() || inheritsRenamed())
                && lines.stream().anyMatch(line -> line.state() != Line.State.SAME);
    }

    /** The id of the line that a layer's row is part of. */
    RowId lineId(RowId part) {
        return replacesWhole()
                ? new RowId(0, part.number())
                : changedLines.get().getOrDefault(part, part);
    }

    private Map<RowId, RowId> findChangedLines() {
        Map<RowId, RowId> found = new HashMap<>();
        lines.forEach(line -> line.parts().stream()
                .filter(part -> !part.equals(line.id()))
                .forEach(part -> found.put(part, line.id())));
        return found;
    }

    boolean inheritsRenamed() {
        return !layers.equals(unrenamed);
    }

    /** Whether a parent has a row with this in its first column, even one that is removed. */
    boolean inheritsName(String name) {
        return layers.subList(0, ownLayer()).stream()
                .anyMatch(table -> table.holds(columns.get(0).name(), name));
    }

    /** Whether the scenario itself, and no parent, stores anything of this table. */
    boolean hasOwnRows() {
        return !own().rows().isEmpty();
    }

    /** Whether the column is stored, even wholly blank. */
    public boolean stores(String column) {
        return counted().stream().anyMatch(table -> table.slot(column) >= 0);
    }

    boolean parentStores(String column) {
        return !replacesWhole() && layers.subList(0, ownLayer()).stream().anyMatch(table -> table.slot(column) >= 0);
    }

    /** Whether a variant holds this table whole rather than its differences. */
    boolean replacesWhole() {
        return schema == null || schema.equals(CoreTables.PERIODS);
    }

    int ownLayer() {
        return layers.size() - 1;
    }

    StoredTable own() {
        return layers.get(ownLayer());
    }

    /** Of a table that is replaced whole, the one that counts. */
    StoredTable topTable() {
        return layers.get(top(layers.size()));
    }

    List<String> key(Line line) {
        return key(column -> text(line, column));
    }

    List<String> key(Function<String, String> cell) {
        return schema == null ? List.of() : Overlay.identity(schema, column -> cell.apply(column.name()));
    }

    /** The first line that counts of each key. */
    Map<List<String>, Line> byKey() {
        Map<List<String>, Line> found = new HashMap<>();
        live().filter(line -> !line.isStray()).forEach(line -> found.putIfAbsent(key(line), line));
        found.keySet().removeIf(key -> !names(key));
        return found;
    }

    /** Whether a variant can name the row with this key. */
    static boolean names(List<String> key) {
        return !key.isEmpty() && !key.get(0).isEmpty();
    }

    private List<StoredTable> counted() {
        return replacesWhole() ? List.of(topTable()) : layers;
    }

    private List<Column> gatherColumns() {
        Map<String, Column> found = new LinkedHashMap<>();
        schema().ifPresent(known -> known.columns().forEach(column -> found.put(Names.fold(column.name()), column)));
        for (StoredTable table : counted()) {
            for (String header : table.columns()) {
                if (!header.isEmpty() && !found.containsKey(Names.fold(header))) {
                    Column column = schema().flatMap(known -> known.column(header))
                            .orElseGet(() -> Column.text(header, "Not a known column: it is kept, but not used."));
                    if (!column.equals(CoreTables.REMOVE) || hasFaultyMark(table)) {
                        found.put(Names.fold(header), column);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** The marks of removal show as a line's state, and as a column only where one needs mending. */
    private static boolean hasFaultyMark(StoredTable table) {
        int slot = table.slot(CoreTables.REMOVE.name());
        return table.rows().stream()
                .map(row -> row.cell(slot))
                .anyMatch(
                        mark -> !mark.isEmpty() && CoreTables.REMOVE.fault(mark).isPresent());
    }

    private List<Line> linesOf(int layer) {
        StoredTable table = layers.get(layer);
        if (table.rows().isEmpty()) {
            return List.of();
        }
        List<String> headers = table.columns().stream().map(Names::fold).toList();
        Source source = new Source(
                layer,
                layer == ownLayer(),
                replacesWhole(),
                columns.stream()
                        .mapToInt(column -> headers.indexOf(Names.fold(column.name())))
                        .toArray(),
                schema == null ? -1 : table.slot(CoreTables.REMOVE.name()));
        List<StoredRow> rows = table.rows();
        List<StoredRow> originals = unrenamed.get(layer).rows();
        return IntStream.range(0, rows.size())
                .filter(i -> source.own || !rows.get(i).cells().isEmpty())
                .mapToObj(i -> new Line(source, rows.get(i), originals.get(i)))
                .toList();
    }

    /** The highest layer below this one that has rows. */
    private int top(int below) {
        return IntStream.range(0, below)
                .filter(layer -> !layers.get(layer).rows().isEmpty())
                .max()
                .orElse(below - 1);
    }

    private List<Line> topmost() {
        int top = top(layers.size());
        if (top == 0 || top < ownLayer()) {
            return merged(IntStream.of(top));
        }
        Function<Line, Object> match = line -> schema == null ? line.id() : key(line);
        Map<Object, Line> parents = merged(IntStream.of(top(top))).stream()
                .collect(Collectors.toMap(match, line -> line, (one, twin) -> one));
        return merged(IntStream.of(top)).stream()
                .map(line -> line.over(parents.get(match.apply(line))))
                .toList();
    }

    private List<Line> merged(IntStream which) {
        List<List<Line>> stack =
                which.mapToObj(this::linesOf).filter(layer -> !layer.isEmpty()).toList();
        Set<String> named = Stream.concat(
                        stack.stream().limit(1).flatMap(List::stream).filter(Line::mayBeMarked),
                        stack.stream().skip(1).flatMap(List::stream))
                .map(line -> line.text(0))
                .collect(Collectors.toSet());
        boolean anySpelling = CoreTables.SETTINGS.equals(schema);
        if (stack.size() == 1 && named.isEmpty() && !anySpelling) {
            return stack.get(0);
        }
        List<@Nullable Line> merged =
                new ArrayList<>(stack.stream().mapToInt(List::size).sum());
        Map<List<String>, Integer> places = new HashMap<>();
        for (List<Line> layer : stack) {
            Set<List<String>> seen = new HashSet<>();
            for (Line line : layer) {
                if (!anySpelling && !named.contains(line.text(0))) {
                    merged.add(line);
                    continue;
                }
                List<String> key = key(line);
                if (!names(key) || !seen.add(key)) {
                    merged.add(line.asStray());
                    continue;
                }
                Integer place = places.putIfAbsent(key, merged.size());
                Line laid = place == null ? line : line.over(merged.get(place));
                Line shown = laid.isRemoved() && laid.own() == null ? null : laid;
                if (place == null) {
                    merged.add(shown);
                } else {
                    merged.set(place, shown);
                }
                if (shown == null) {
                    places.remove(key);
                }
            }
        }
        return merged.stream().filter(Objects::nonNull).toList();
    }
}
