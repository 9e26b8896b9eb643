package io.walras.workspace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.walras.access.NotFoundException;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.workspace.TableChange.RowChange;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Scenarios' rows: in the database as they are now, and through the log as they were at any revision. */
@Component
final class RowStore {
    private static final int ROWS_A_STATEMENT = 10_000;
    /** The name is part of a key, and an entry of PostgreSQL's index holds about 2,700 bytes. */
    private static final int LONGEST_TABLE_NAME = 500;

    private record Loaded(long revision, StoredLayer layer) {}

    private final JdbcClient jdbc;
    private final EditLog log;
    /** Holds only what is committed. An entry may be out of date, and the log then says by what. */
    private final Cache<UUID, Loaded> cache = Caffeine.newBuilder()
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(15))
            .build();

    RowStore(JdbcClient jdbc, EditLog log) {
        this.jdbc = jdbc;
        this.log = log;
    }

    StoredLayer read(UUID scenario, long revision) {
        Loaded known = Objects.requireNonNullElseGet(cache.getIfPresent(scenario), () -> load(scenario));
        StoredLayer layer = known.layer().with(log.changes(scenario, known.revision(), revision));
        Loaded latest = revision > known.revision() ? new Loaded(revision, layer) : known;
        cache.asMap().merge(scenario, latest, (one, other) -> one.revision() >= other.revision() ? one : other);
        return layer;
    }

    /** Takes no lock: whatever was written meanwhile is in the log, and applying it again does no harm. */
    private Loaded load(UUID scenario) {
        long before = revision(scenario);
        Map<String, List<StoredRow>> rows = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        jdbc.sql("select table_name, number, position, cells from scenario_rows where scenario_id = ?")
                .param(scenario)
                .query(row -> {
                    String[] cells = (String[]) row.getArray(4).getArray();
                    for (int i = 0; i < cells.length; i++) {
                        // Names come back in row after row, and one copy of each will do.
                        cells[i] = cells[i].isEmpty() || Character.isLetter(cells[i].charAt(0))
                                ? texts.computeIfAbsent(cells[i], text -> text)
                                : cells[i];
                    }
                    rows.computeIfAbsent(row.getString(1), table -> new ArrayList<>())
                            .add(new StoredRow(row.getInt(2), row.getBigDecimal(3), List.of(cells)));
                });
        rows.values().forEach(table -> table.sort(StoredRow.ORDER));
        StoredLayer layer = StoredLayer.EMPTY;
        for (StoredTable table : jdbc.sql("select * from scenario_tables where scenario_id = ?")
                .param(scenario)
                .query((row, n) -> new StoredTable(
                        row.getString("name"),
                        Sql.array(row, "columns", String[].class),
                        rows.getOrDefault(row.getString("name"), List.of()),
                        row.getInt("last_number")))
                .list()) {
            layer = layer.with(table);
        }
        long after = revision(scenario);
        return new Loaded(after, layer.with(log.changes(scenario, before, after)));
    }

    private long revision(UUID scenario) {
        return jdbc.sql("select revision from scenarios where id = ?")
                .param(scenario)
                .query(Long.class)
                .optional()
                .orElseThrow(NotFoundException::new);
    }

    /** Stores the changes that led to this layer. */
    void write(UUID scenario, List<TableChange> changes, StoredLayer layer) {
        if (layer.rowCount() > Limits.ROWS) {
            throw new BadInputException(Cell.NOWHERE, "A scenario holds at most " + Limits.ROWS + " rows.");
        }
        for (TableChange change : changes) {
            StoredTable table = layer.table(change.table());
            if (table.name().length() > LONGEST_TABLE_NAME) {
                throw new BadInputException(
                        Cell.NOWHERE,
                        "The table name %s is longer than %d characters. Shorten it."
                                .formatted(Names.quote(table.name()), LONGEST_TABLE_NAME));
            }
            requireStorable(table.name(), Cell.NOWHERE);
            table.columns().forEach(column -> requireStorable(column, Cell.of(table.name())));
            jdbc.sql("""
                            insert into scenario_tables (scenario_id, name, columns, last_number) values (?, ?, ?, ?)
                            on conflict (scenario_id, name) do update set columns = excluded.columns,
                                last_number = greatest(scenario_tables.last_number, excluded.last_number)""")
                    .params(scenario, table.name(), table.columns().toArray(String[]::new), table.lastNumber())
                    .update();
            for (int from = 0; from < change.rows().size(); from += ROWS_A_STATEMENT) {
                int to = Math.min(change.rows().size(), from + ROWS_A_STATEMENT);
                writeRows(scenario, table, change.rows().subList(from, to));
            }
        }
    }

    private void writeRows(UUID scenario, StoredTable table, List<RowChange> changes) {
        int[] old = changes.stream()
                .filter(change -> change.before() != null)
                .mapToInt(RowChange::number)
                .toArray();
        List<StoredRow> rows =
                changes.stream().map(RowChange::after).filter(Objects::nonNull).toList();
        if (old.length > 0) {
            // One look-up for each number, whatever the planner believes about a table that was just filled.
            jdbc.sql("""
                            delete from scenario_rows where ctid = any (array(
                                select (select ctid from scenario_rows
                                        where scenario_id = ? and table_name = ? and number = wanted)
                                from unnest(?::integer[]) as wanted))""").params(scenario, table.name(), old).update();
        }
        jdbc.sql("""
                        insert into scenario_rows (scenario_id, table_name, number, position, cells)
                        select ?, ?, number, position::numeric, cells::text[]
                        from unnest(?::integer[], ?::text[], ?::text[]) as given (number, position, cells)""")
                .params(
                        scenario,
                        table.name(),
                        rows.stream().mapToInt(StoredRow::number).toArray(),
                        rows.stream()
                                .map(StoredRow::position)
                                .map(BigDecimal::toPlainString)
                                .toArray(String[]::new),
                        rows.stream().map(row -> literal(table, row)).toArray(String[]::new))
                .update();
    }

    /** A row's cells as PostgreSQL writes an array, since it has no arrays of arrays that differ in length. */
    private static String literal(StoredTable table, StoredRow row) {
        for (int slot = 0; slot < row.cells().size(); slot++) {
            requireStorable(
                    row.cell(slot),
                    new Cell(0, table.name(), row.number(), table.columns().get(slot)));
        }
        return row.cells().stream()
                .map(cell -> '"' + cell.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static void requireStorable(String text, Cell at) {
        if (text.length() > Limits.CELL_LENGTH) {
            throw new BadInputException(
                    at, Names.quote(text) + " is longer than " + Limits.CELL_LENGTH + " characters. Shorten it.");
        }
        if (text.indexOf('\0') >= 0 || text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new BadInputException(
                    at, Names.quote(text.replace('\0', '?')) + " holds a character that is not text. Remove it.");
        }
    }
}
