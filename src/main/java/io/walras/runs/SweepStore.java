package io.walras.runs;

import io.walras.access.NotFoundException;
import io.walras.runs.Submissions.Origin;
import io.walras.runs.sweep.SweepPlan;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of sweeps. How far one has come is counted from its runs, so it has no state of its own to go wrong. */
@Component
final class SweepStore {
    private static final String SWEEPS = """
            select sweeps.*, scenarios.name as scenario_name, accounts.name as author,
                (select coalesce(json_object_agg(status, n), '{}')
                    from (select status, count(*) as n from runs where sweep_id = sweeps.id group by status) counted) as counts
            from sweeps
            join scenarios on scenarios.id = scenario_id
            join accounts on accounts.id = created_by
            """;

    private final JdbcClient jdbc;

    SweepStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void insert(Origin origin, String name, SweepPlan plan) {
        jdbc.sql("""
                        insert into sweeps (id, team_id, scenario_id, name, plan, created_by, created_at)
                        values (?, (select team_id from scenarios where id = ? for key share), ?, ?, ?::json, ?, now())""")
                .param(origin.sweep())
                .params(
                        origin.scenario(),
                        origin.scenario(),
                        name,
                        JsonColumns.write(plan),
                        origin.author().id())
                .update();
    }

    boolean exists(UUID id) {
        return jdbc.sql("select exists (select from sweeps where id = ?)")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    Sweep get(UUID id) {
        return jdbc.sql(SWEEPS + "where sweeps.id = ?")
                .param(id)
                .query(SweepStore::toSweep)
                .optional()
                .orElseThrow(NotFoundException::new);
    }

    List<Sweep> list(List<UUID> teams, @Nullable UUID scenario, int offset, int limit) {
        return jdbc.sql(SWEEPS + """
                        where sweeps.team_id = any(:teams) and scenarios.deleted_at is null
                            and (:scenario::uuid is null or scenario_id = :scenario)
                        order by sweeps.created_at desc offset :offset limit :limit""")
                .param("teams", teams.toArray(UUID[]::new))
                .param("scenario", scenario)
                .param("offset", offset)
                .param("limit", limit)
                .query(SweepStore::toSweep)
                .list();
    }

    /** By run, in the plan's order. */
    Map<UUID, List<String>> points(UUID sweep) {
        Map<UUID, List<String>> points = new LinkedHashMap<>();
        jdbc.sql("select id, point from runs where sweep_id = ? order by member")
                .param(sweep)
                .query(row -> {
                    points.put(row.getObject(1, UUID.class), JsonColumns.read(row.getString(2), JsonColumns.TEXTS));
                });
        return points;
    }

    void delete(UUID id) {
        jdbc.sql("delete from sweeps where id = ?").param(id).update();
    }

    private static Sweep toSweep(ResultSet row, int number) throws SQLException {
        return new Sweep(
                row.getObject("id", UUID.class),
                row.getObject("team_id", UUID.class),
                row.getObject("scenario_id", UUID.class),
                row.getString("scenario_name"),
                row.getString("name"),
                JsonColumns.read(row.getString("plan"), JsonColumns.PLAN),
                row.getString("author"),
                row.getTimestamp("created_at").toInstant(),
                JsonColumns.read(row.getString("counts"), JsonColumns.COUNTS));
    }
}
