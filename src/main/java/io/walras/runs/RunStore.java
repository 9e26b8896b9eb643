package io.walras.runs;

import io.walras.access.NotFoundException;
import io.walras.engine.Progress.Phase;
import io.walras.engine.SolveOptions.Method;
import io.walras.tables.Problem;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads runs. {@link Submissions} and {@link Transitions} write them. */
@Component
public final class RunStore {
    private static final String RUNS = """
            select runs.id, runs.team_id, scenario_id, scenario.name as scenario_name, label, settings, method,
                sweep_id, study_id, status, message, accounts.name as author, runs.created_at, started_at, finished_at,
                runs.version, inputs_hash, reused, coalesce(summary, '{}') as summary,
                coalesce((select name from scenarios root
                    where root.id = scenario.lineage[1] and root.id <> scenario.id), '') as family
            from runs
            join scenarios scenario on scenario.id = scenario_id
            join accounts on accounts.id = runs.created_by
            left join results on results.id = result_id
            """;
    private static final String FILTER = """
            where runs.team_id = any(:teams) and scenario.deleted_at is null and study_id is null
                and (:scenario::uuid is null or scenario_id = :scenario)
                and (:sweep::uuid is null or sweep_id = :sweep)
                and (:status::text is null or status = :status)
                and (:members or sweep_id is null)
            """;

    private final JdbcClient jdbc;

    RunStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Run get(UUID id) {
        return get(List.of(id)).stream().findFirst().orElseThrow(NotFoundException::new);
    }

    /** A scenario's runs and sweeps go to the bin with it, so that their read-only links stop too. */
    void requireOutsideBin(UUID scenario) {
        if (jdbc.sql("select exists (select from scenarios where id = ? and deleted_at is not null)")
                .param(scenario)
                .query(Boolean.class)
                .single()) {
            throw new NotFoundException(
                    "This is in the bin, with its scenario. An editor can restore it from the list of scenarios.");
        }
    }

    /** A run with the other parts of its study, which are of no use without it. */
    List<UUID> withItsStudy(UUID id) {
        return jdbc.sql("select id from runs where id = :id or study_id = (select study_id from runs where id = :id)")
                .param("id", id)
                .query((row, n) -> row.getObject(1, UUID.class))
                .list();
    }

    /** Those that still exist, with a sweep's members in their order. */
    public List<Run> get(List<UUID> ids) {
        return jdbc.sql(RUNS + "where runs.id = any(?) order by member")
                .param(ids.toArray(UUID[]::new))
                .query(RunStore::toRun)
                .list();
    }

    List<Run> list(List<UUID> teams, RunFilter filter, int offset, int limit) {
        return filtered(
                        RUNS + FILTER + "order by runs.created_at desc, member offset :offset limit :limit",
                        teams,
                        filter)
                .param("offset", offset)
                .param("limit", limit)
                .query(RunStore::toRun)
                .list();
    }

    int count(List<UUID> teams, RunFilter filter) {
        return filtered(
                        "select count(*) from runs join scenarios scenario on scenario.id = scenario_id " + FILTER,
                        teams,
                        filter)
                .query(Integer.class)
                .single();
    }

    private JdbcClient.StatementSpec filtered(String sql, List<UUID> teams, RunFilter filter) {
        RunStatus status = filter.status();
        return jdbc.sql(sql)
                .param("teams", teams.toArray(UUID[]::new))
                .param("scenario", filter.scenario())
                .param("sweep", filter.sweep())
                .param("status", status == null ? null : status.name())
                .param("members", filter.members());
    }

    List<Problem> findings(UUID id) {
        return jdbc.sql("select findings from runs where id = ?")
                .param(id)
                .query((row, n) -> JsonColumns.read(row.getString(1), JsonColumns.FINDINGS))
                .optional()
                .orElseThrow(NotFoundException::new);
    }

    public RunProgress progress(UUID id, int place) {
        return jdbc.sql(
                        "select status, worker, attempts, phase, iterations, search, stopped, log from runs where id = ?")
                .param(id)
                .query((row, n) -> new RunProgress(
                        RunStatus.valueOf(row.getString("status")),
                        place,
                        row.getString("worker"),
                        row.getInt("attempts"),
                        row.getString("phase") == null ? null : Phase.valueOf(row.getString("phase")),
                        JsonColumns.read(row.getString("iterations"), JsonColumns.ITERATIONS),
                        row.getString("search") == null
                                ? null
                                : JsonColumns.read(row.getString("search"), JsonColumns.SEARCH),
                        row.getBoolean("stopped"),
                        JsonColumns.read(row.getString("log"), JsonColumns.LOG)))
                .optional()
                .orElseThrow(NotFoundException::new);
    }

    private static Run toRun(ResultSet row, int number) throws SQLException {
        return new Run(
                row.getObject("id", UUID.class),
                row.getObject("team_id", UUID.class),
                row.getObject("scenario_id", UUID.class),
                row.getString("scenario_name"),
                row.getString("family"),
                row.getString("label"),
                JsonColumns.read(row.getString("settings"), JsonColumns.TEXTS_BY_NAME),
                Method.valueOf(row.getString("method")),
                row.getObject("sweep_id", UUID.class),
                row.getObject("study_id", UUID.class),
                RunStatus.valueOf(row.getString("status")),
                row.getString("message"),
                row.getString("author"),
                row.getTimestamp("created_at").toInstant(),
                instant(row.getTimestamp("started_at")),
                instant(row.getTimestamp("finished_at")),
                row.getString("version"),
                row.getString("inputs_hash"),
                row.getBoolean("reused"),
                JsonColumns.read(row.getString("summary"), JsonColumns.TEXTS_BY_NAME));
    }

    private static @Nullable Instant instant(@Nullable Timestamp time) {
        return time == null ? null : time.toInstant();
    }
}
