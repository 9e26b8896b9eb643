package io.walras.runs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.walras.access.NotFoundException;
import io.walras.runs.child.Job.PackedLayer;
import io.walras.runs.format.LayerFormat;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Runs' inputs. Each layer is stored once, by its hash, so a sweep of 200 runs holds one copy of its scenario. */
@Component
public final class InputStore {
    private static final long CACHED_CELLS = 1_500_000;

    private final JdbcClient jdbc;
    private final LoadingCache<String, List<Sheet>> cache;

    InputStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.cache = Caffeine.newBuilder()
                .maximumWeight(CACHED_CELLS)
                .weigher((String hash, List<Sheet> sheets) -> sheets.stream()
                        .mapToInt(sheet ->
                                (sheet.rows().size() + 1) * (sheet.columns().size() + 1))
                        .sum())
                .expireAfterAccess(Duration.ofMinutes(5))
                .scheduler(Scheduler.systemScheduler())
                .build(this::load);
    }

    /** Call it under {@link Housekeeping#holdOff}, in the transaction that gives the layer to a run. */
    void keep(HashedLayer layer) {
        boolean stored = jdbc.sql("select exists (select from input_layers where hash = ?)")
                .param(layer.hash())
                .query(Boolean.class)
                .single();
        if (!stored) {
            jdbc.sql("insert into input_layers values (?, ?) on conflict do nothing")
                    .params(layer.hash(), LayerFormat.encode(layer.layer().sheets()))
                    .update();
        }
    }

    void assign(UUID run, List<HashedLayer> layers) {
        for (int position = 0; position < layers.size(); position++) {
            HashedLayer layer = layers.get(position);
            jdbc.sql("insert into run_layers (run_id, position, name, hash, scenario_id) values (?, ?, ?, ?, ?)")
                    .params(run, position, layer.layer().name(), layer.hash())
                    .param(layer.scenario())
                    .update();
        }
    }

    List<HashedLayer> of(UUID run) {
        record Stored(String name, String hash, UUID scenarioId) {}
        return jdbc
                .sql("select name, hash, scenario_id from run_layers where run_id = ? order by position")
                .param(run)
                .query(Stored.class)
                .list()
                .stream()
                .map(row -> new HashedLayer(new Layer(row.name(), cache.get(row.hash())), row.hash(), row.scenarioId()))
                .toList();
    }

    /** The hashes of the layers that came from scenarios. */
    List<String> scenarioHashes(UUID run) {
        return jdbc.sql("select hash from run_layers where run_id = ? and scenario_id is not null order by position")
                .param(run)
                .query((row, n) -> row.getString(1))
                .list();
    }

    public List<PackedLayer> packed(UUID run) {
        return jdbc.sql(
                        "select name, content from run_layers join input_layers using (hash) where run_id = ? order by position")
                .param(run)
                .query((row, n) -> new PackedLayer(row.getString(1), row.getBytes(2)))
                .list();
    }

    private List<Sheet> load(String hash) {
        return jdbc.sql("select content from input_layers where hash = ?")
                .param(hash)
                .query((row, n) -> LayerFormat.decode(row.getBytes(1)))
                .optional()
                .orElseThrow(NotFoundException::new);
    }
}
