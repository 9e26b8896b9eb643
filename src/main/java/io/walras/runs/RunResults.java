package io.walras.runs;

import io.walras.access.NotFoundException;
import io.walras.runs.format.TableOutline;
import io.walras.tables.Names;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A handle on a run's result tables. It holds no data: columns come from a cache that all viewers share, so take what
 * a view needs and let go of it. Asking for a table or column that is not there throws {@link NotFoundException}.
 */
public final class RunResults {
    private final UUID id;
    private final List<TableOutline> tables;
    private final ResultStore store;

    RunResults(UUID id, List<TableOutline> tables, ResultStore store) {
        this.id = id;
        this.tables = tables;
        this.store = store;
    }

    /** Names these very numbers, which never change. Identical runs share it. */
    public UUID id() {
        return id;
    }

    public List<String> tables() {
        return tables.stream().map(TableOutline::name).toList();
    }

    public boolean has(String table) {
        return tables().contains(table);
    }

    public int size(String table) {
        return outline(table).rows();
    }

    public List<String> columns(String table) {
        return outline(table).columns();
    }

    /** Every row of these columns, or of all when none is named. Nothing is copied. */
    public ResultTable table(String table, String... columns) {
        List<String> names = columns.length == 0 ? columns(table) : List.of(columns);
        return new ResultTable(
                table, names.stream().map(name -> column(table, name)).toList());
    }

    /** The rows that have each of these labels in its column. */
    public ResultTable slice(String table, Map<String, String> where, String... columns) {
        if (where.isEmpty()) {
            return table(table, columns);
        }
        IntStream rows = IntStream.range(0, size(table));
        for (Map.Entry<String, String> condition : where.entrySet()) {
            Labels labels = labelColumn(table, condition.getKey());
            int code = labels.dictionary().indexOf(condition.getValue());
            rows = rows.filter(row -> labels.code(row) == code);
        }
        return table(table, columns).select(rows.toArray());
    }

    /** A column's distinct labels, in the order in which the table first has them. */
    public List<String> labels(String table, String column) {
        return labelColumn(table, column).dictionary();
    }

    private Labels labelColumn(String table, String column) {
        if (column(table, column) instanceof Labels labels) {
            return labels;
        }
        throw new NotFoundException("Rows of %s are chosen by name, and %s holds numbers.".formatted(table, column));
    }

    private ResultColumn column(String table, String column) {
        requireAmong(columns(table), "The table " + table + " has no column", column);
        return store.column(id, table, column);
    }

    private TableOutline outline(String table) {
        List<String> names = tables();
        requireAmong(names, "This run has no table", table);
        return tables.get(names.indexOf(table));
    }

    private static void requireAmong(List<String> names, String lack, String name) {
        if (!names.contains(name)) {
            throw new NotFoundException(lack + " " + Names.quote(name) + ". "
                    + Names.suggest(name, names, "It has " + String.join(", ", names) + "."));
        }
    }
}
