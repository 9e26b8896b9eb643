package io.walras.ui.run.tables;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.walras.analysis.TableQuery;
import io.walras.runs.RunResults;
import io.walras.tables.ResultTable;
import io.walras.ui.run.common.OpenRun;
import java.time.Duration;
import java.util.UUID;

/** A result table under a query. It holds no rows: those of recent views are kept once, for all who look at them. */
record QueriedTable(OpenRun run, String table, TableQuery query) {
    private static final int MOST_CELLS_KEPT = 8_000_000;

    private static final Cache<Key, ResultTable> RECENT = Caffeine.newBuilder()
            .maximumWeight(MOST_CELLS_KEPT)
            .<Key, ResultTable>weigher(
                    (key, rows) -> rows.size() * rows.columns().size() + 1_000)
            .expireAfterAccess(Duration.ofMinutes(5))
            .build();

    private record Key(UUID results, String table, TableQuery query) {}

    ResultTable read() {
        RunResults tables = run.tables();
        return query.isPlain()
                ? tables.table(table)
                : RECENT.get(
                        new Key(tables.id(), table, query), key -> query.apply(tables.table(table), run.results()));
    }
}
