package io.walras.runs;

import io.walras.access.Caller;
import io.walras.runs.child.Job;
import io.walras.study.StudyPlan;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of studies. */
@Component
public final class StudyStore {
    private static final String STUDIES = """
            select studies.*, scenarios.name as scenario_name, accounts.name as author,
                (select coalesce(json_agg(json_build_object(
                    'run', id, 'status', status, 'steps', steps, 'message', message) order by member), '[]')
                 from runs where study_id = studies.id) as parts
            from studies
            join scenarios on scenarios.id = scenario_id
            join accounts on accounts.id = created_by
            """;

    private final JdbcClient jdbc;

    StudyStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void insert(Submissions.Origin origin, long revision, String name, StudyPlan plan) {
        jdbc.sql("""
                insert into studies (id, team_id, scenario_id, revision, name, plan, created_by, created_at)
                values (?, (select team_id from scenarios where id = ? for key share), ?, ?, ?, ?::json, ?, now())""")
                .param(origin.study())
                .params(origin.scenario(), origin.scenario(), revision, name)
                .params(JsonColumns.write(plan), origin.author().id())
                .update();
    }

    public Optional<Study> find(UUID id) {
        return jdbc.sql(STUDIES + "where studies.id = ?")
                .param(id)
                .query(StudyStore::toStudy)
                .optional();
    }

    /** What a run's child is to do, if the run is part of a study. */
    public Optional<Job.StudyPart> partOf(UUID run) {
        return jdbc.sql(
                        "select study_id, plan, member from runs join studies on studies.id = study_id where runs.id = ?")
                .param(run)
                .query((row, n) -> new Job.StudyPart(row.getObject(1, UUID.class), row.getString(2), row.getInt(3)))
                .optional();
    }

    List<Study> list(List<UUID> teams, @Nullable UUID scenario, int offset, int limit) {
        return jdbc.sql(STUDIES + """
                where studies.team_id = any(:teams) and scenarios.deleted_at is null
                    and (:scenario::uuid is null or scenario_id = :scenario)
                order by studies.created_at desc offset :offset limit :limit""")
                .params(Map.of("teams", teams.toArray(UUID[]::new), "offset", offset, "limit", limit))
                .param("scenario", scenario)
                .query(StudyStore::toStudy)
                .list();
    }

    /** The samples with the same draws of a scenario's whole family, newest first. */
    List<Study> pairedWith(UUID id) {
        return jdbc.sql(STUDIES + """
                , (select root.lineage[1] as root, plan from studies own join scenarios root on root.id = scenario_id
                   where own.id = :id) this
                where studies.id <> :id and scenarios.lineage[1] = this.root and scenarios.deleted_at is null
                    and studies.plan ->> 'draws' = this.plan ->> 'draws' and studies.plan ->> 'seed' = this.plan ->> 'seed'
                order by studies.created_at desc limit 100""")
                .param("id", id)
                .query(StudyStore::toStudy)
                .list();
    }

    public void setVariant(UUID id, UUID variant) {
        jdbc.sql("update studies set variant_id = ? where id = ?")
                .params(variant, id)
                .update();
    }

    void delete(UUID id) {
        jdbc.sql("delete from studies where id = ?").param(id).update();
    }

    private static Study toStudy(ResultSet row, int number) throws SQLException {
        return new Study(
                row.getObject("id", UUID.class),
                row.getObject("team_id", UUID.class),
                row.getObject("scenario_id", UUID.class),
                row.getString("scenario_name"),
                row.getLong("revision"),
                row.getString("name"),
                JsonColumns.read(row.getString("plan"), JsonColumns.STUDY_PLAN),
                row.getObject("variant_id", UUID.class),
                new Caller.User(row.getObject("created_by", UUID.class), row.getString("author")),
                row.getTimestamp("created_at").toInstant(),
                JsonColumns.read(row.getString("parts"), JsonColumns.PARTS));
    }
}
