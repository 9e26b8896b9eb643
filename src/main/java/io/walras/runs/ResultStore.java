package io.walras.runs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.walras.access.NotFoundException;
import io.walras.runs.format.ColumnFormat;
import io.walras.runs.format.TableOutline;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Labels;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stored results, a row for each column of each table, and the one cache through which this process reads them. */
@Component
public final class ResultStore {
    private static final long CACHED_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);
    private static final int BATCH_BYTES = 1 << 20;
    private static final String SUMMARY = "summary";
    private static final String SETTINGS = "settings";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final LoadingCache<Key, ResultColumn> cache;

    /** Gives the encoded columns, in the order of the outlines. */
    public interface Columns {
        byte[] next() throws IOException;
    }

    private record Key(UUID result, String table, String column) {}

    ResultStore(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.cache = Caffeine.newBuilder()
                .maximumWeight(CACHED_BYTES)
                .weigher((Key key, ResultColumn column) -> bytesOf(column))
                .expireAfterAccess(Duration.ofMinutes(5))
                .scheduler(Scheduler.systemScheduler())
                .build(this::load);
    }

    /** Call it in a transaction. It takes no lock that another attempt could wait for. */
    public UUID write(List<TableOutline> tables, Columns columns) throws IOException {
        UUID id = UUID.randomUUID();
        jdbc.sql("insert into results values (?, ?::json, '{}')")
                .params(id, JsonColumns.write(tables))
                .update();
        List<ResultColumn> summary = new ArrayList<>();
        List<ResultColumn> settings = new ArrayList<>();
        List<Object[]> batch = new ArrayList<>();
        long pending = 0;
        for (TableOutline table : tables) {
            for (String column : table.columns()) {
                byte[] content = columns.next();
                if (table.name().equals(SUMMARY)) {
                    summary.add(ColumnFormat.decode(content));
                } else if (table.name().equals(SETTINGS)) {
                    settings.add(ColumnFormat.decode(content));
                }
                batch.add(new Object[] {id, table.name(), column, content});
                pending += content.length;
                if (pending > BATCH_BYTES) {
                    flush(batch);
                    pending = 0;
                }
            }
        }
        flush(batch);
        keepSummary(id, byName(summary), byName(settings).getOrDefault("Currency", ""));
        return id;
    }

    private void flush(List<Object[]> batch) {
        batches.batchUpdate("insert into result_columns values (?, ?, ?, ?)", batch);
        batch.clear();
    }

    /** Empty for a table that is absent, as the settings are from an infeasible run. */
    private static Map<String, String> byName(List<ResultColumn> namesAndValues) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int row = 0;
                !namesAndValues.isEmpty() && row < namesAndValues.get(0).size();
                row++) {
            values.put(namesAndValues.get(0).text(row), namesAndValues.get(1).text(row));
        }
        return values;
    }

    /** Lists of runs show the summary, so it has a copy where one join finds it. */
    private void keepSummary(UUID id, Map<String, String> summary, String currency) {
        summary.put(Run.CURRENCY, currency);
        jdbc.sql("update results set summary = ?::json where id = ?")
                .params(JsonColumns.write(summary), id)
                .update();
    }

    /** By run, for those of these runs that have results. */
    Map<UUID, RunResults> of(List<UUID> runs) {
        Map<UUID, RunResults> found = new LinkedHashMap<>();
        jdbc.sql(
                        "select runs.id, results.id, contents from runs join results on results.id = result_id where runs.id = any(?)")
                .param(runs.toArray(UUID[]::new))
                .query(row -> {
                    List<TableOutline> tables = JsonColumns.read(row.getString(3), JsonColumns.CONTENTS);
                    found.put(row.getObject(1, UUID.class), new RunResults(row.getObject(2, UUID.class), tables, this));
                });
        return found;
    }

    ResultColumn column(UUID result, String table, String column) {
        return cache.get(new Key(result, table, column));
    }

    private ResultColumn load(Key key) {
        return jdbc.sql("select content from result_columns where result_id = ? and table_name = ? and column_name = ?")
                .params(key.result(), key.table(), key.column())
                .query((row, n) -> row.getBytes(1))
                .optional()
                .map(ColumnFormat::decode)
                .orElseThrow(NotFoundException::new);
    }

    private static int bytesOf(ResultColumn column) {
        int entry = 256;
        int label = 64;
        return column instanceof Labels labels
                ? entry
                        + Integer.BYTES * labels.size()
                        + label * labels.dictionary().size()
                : entry + Double.BYTES * column.size();
    }
}
