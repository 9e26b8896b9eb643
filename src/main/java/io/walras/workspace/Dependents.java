package io.walras.workspace;

import io.walras.engine.Engine;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What would be left naming nothing if some rows went: a node's roads, those roads' cargo, and so on. */
public final class Dependents {
    private final Snapshot snapshot;
    private final Map<String, Set<Line>> going = new LinkedHashMap<>();

    private Dependents(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** By table, without the rows themselves. */
    public static Map<String, List<Line>> of(Snapshot snapshot, String table, Collection<RowId> rows) {
        LayeredTable view = snapshot.table(table);
        Set<Line> first = new HashSet<>(view.findAll(rows).values());
        Dependents search = new Dependents(snapshot);
        search.follow(view, first);
        Map<String, List<Line>> found = new LinkedHashMap<>();
        search.going.forEach((name, lines) -> found.put(
                name, lines.stream().filter(line -> !first.contains(line)).toList()));
        found.values().removeIf(List::isEmpty);
        return found;
    }

    private void follow(LayeredTable view, Collection<Line> lines) {
        Set<Line> gone = going.computeIfAbsent(view.name(), table -> new LinkedHashSet<>());
        TableSchema schema = view.schema().filter(NameKind::isGivenIn).orElse(null);
        if (!gone.addAll(lines) || schema == null) {
            return;
        }
        Set<String> names = new HashSet<>();
        lines.forEach(line -> names.add(line.text(0)));
        view.live().filter(line -> !gone.contains(line)).forEach(line -> names.remove(line.text(0)));
        names.remove("");
        for (TableSchema other : Engine.catalog().tables()) {
            List<String> columns = new NameKind(schema).usesIn(other);
            // Series may keep periods that are gone.
            if (!columns.isEmpty() && !names.isEmpty() && !other.equals(CoreTables.SERIES)) {
                LayeredTable user = snapshot.table(other.name());
                follow(
                        user,
                        user.live()
                                .filter(line ->
                                        columns.stream().anyMatch(column -> names.contains(user.text(line, column))))
                                .toList());
            }
        }
    }
}
