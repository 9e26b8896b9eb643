package io.walras.workspace;

import io.walras.access.Caller;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of edits. */
@Component
final class EditLog {
    private static final int SAMPLE = 3;
    private static final String EDITS = """
            select e.id, scenario_id, revisions, a.name, made_at, summary, reversals, undone, size, sample
            from scenario_edits e join accounts a on a.id = author_id
            """;

    /** Who made an edit, and why. */
    record Reason(
            Caller.User author,
            String summary,
            int reversals,
            @Nullable UUID cause) {}

    private final JdbcClient jdbc;

    EditLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    UUID add(
            UUID scenario,
            List<Long> revisions,
            Reason reason,
            List<TableChange> changes,
            List<Difference> differences) {
        UUID id = UUID.randomUUID();
        jdbc.sql("""
                        insert into scenario_edits (id, scenario_id, revision, revisions, author_id, made_at, summary,
                            reversals, cause_id, changes, size, sample)
                        values (?, ?, ?, ?, ?, clock_timestamp(), ?, ?, ?, ?::json, ?, ?::json)""")
                .params(
                        id,
                        scenario,
                        revisions.get(revisions.size() - 1),
                        revisions.toArray(Long[]::new),
                        reason.author().id(),
                        reason.summary(),
                        reason.reversals(),
                        reason.cause(),
                        Sql.toJson(changes),
                        differences.size(),
                        Sql.toJson(differences.stream().limit(SAMPLE).toList()))
                .update();
        return id;
    }

    /** What leads from one revision to another, forwards or backwards. */
    List<TableChange> changes(UUID scenario, long from, long to) {
        if (from == to) {
            return List.of();
        }
        return jdbc
                .sql("""
                        select changes from scenario_edits where scenario_id = ? and revision > ? and revision <= ?
                        order by revision * ?""")
                .params(scenario, Math.min(from, to), Math.max(from, to), Long.signum(to - from))
                .query((row, n) -> Sql.json(row, "changes", TableChange[].class))
                .list()
                .stream()
                .flatMap(List::stream)
                .map(change -> from < to ? change : change.inverse())
                .toList();
    }

    List<TableChange> changes(Edit edit) {
        return changes(edit.scenario(), edit.revision() - 1, edit.revision());
    }

    /** Latest first. */
    List<Edit> list(UUID scenario, int offset, int limit) {
        return jdbc.sql(EDITS + "where scenario_id = ? order by revision desc offset ? limit ?")
                .params(scenario, offset, limit)
                .query(EditLog::edit)
                .list();
    }

    Optional<Edit> find(UUID scenario, long revision) {
        return jdbc.sql(EDITS + "where scenario_id = ? and revision = ?")
                .params(scenario, revision)
                .query(EditLog::edit)
                .optional();
    }

    /** The author's latest edit that still stands. */
    Optional<Edit> lastToUndo(UUID scenario, UUID author) {
        return jdbc.sql(EDITS + """
                        where scenario_id = ? and author_id = ? and revision > 0
                            and cause_id is null and not undone and reversals % 2 = 0
                        order by revision desc limit 1""")
                .params(scenario, author)
                .query(EditLog::edit)
                .optional();
    }

    /** The author's latest undoing that still stands, unless they have made a fresh edit since. */
    Optional<Edit> lastToRedo(UUID scenario, UUID author) {
        return jdbc.sql(EDITS + """
                        where scenario_id = ? and author_id = ? and cause_id is null
                            and (reversals = 0 or (not undone and reversals % 2 = 1))
                        order by revision desc limit 1""")
                .params(scenario, author)
                .query(EditLog::edit)
                .optional()
                .filter(edit -> edit.reversals() > 0);
    }

    /** The edits of variants that follow from a span of this scenario's revisions, latest first. */
    List<Edit> followers(UUID scenario, long after, long upTo) {
        return jdbc.sql(EDITS + """
                        where cause_id in (
                            select id from scenario_edits where scenario_id = ? and revision > ? and revision <= ?)
                        order by made_at desc""")
                .params(scenario, after, upTo)
                .query(EditLog::edit)
                .list();
    }

    void markUndone(Edit edit) {
        jdbc.sql("update scenario_edits set undone = true where id = ?")
                .param(edit.id())
                .update();
    }

    private static Edit edit(ResultSet row, int n) throws SQLException {
        return new Edit(
                Sql.id(row, "id"),
                Sql.id(row, "scenario_id"),
                Sql.array(row, "revisions", Long[].class),
                row.getString("name"),
                Sql.time(row, "made_at"),
                row.getString("summary"),
                row.getInt("reversals"),
                row.getBoolean("undone"),
                row.getInt("size"),
                Sql.json(row, "sample", Difference[].class));
    }
}
