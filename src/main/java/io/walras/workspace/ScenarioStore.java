package io.walras.workspace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.database.Notifications;
import io.walras.workspace.EditLog.Reason;
import io.walras.workspace.Snapshot.Member;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads and writes scenarios, and asks for no rights: the services do. */
@Component
final class ScenarioStore {
    private static final String SCENARIOS =
            "select s.*, a.name as editor from scenarios s join accounts a on a.id = s.edited_by ";

    private final JdbcClient jdbc;
    private final RowStore rows;
    private final EditLog log;
    private final Notifications notifications;

    /** Pages and edits that are at the same moment share one snapshot, and so the views that it has built. */
    private final Cache<List<ScenarioInfo>, Snapshot> inUse =
            Caffeine.newBuilder().weakValues().build();

    ScenarioStore(JdbcClient jdbc, RowStore rows, EditLog log, Notifications notifications) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.log = log;
        this.notifications = notifications;
    }

    /** Also in the bin. */
    ScenarioInfo info(UUID id) {
        return jdbc.sql(SCENARIOS + "where s.id = ?")
                .param(id)
                .query(ScenarioStore::info)
                .optional()
                .orElseThrow(NotFoundException::new);
    }

    List<ScenarioInfo> ofTeams(List<UUID> teams) {
        return jdbc.sql(SCENARIOS + "where team_id = any (?) order by edited_at desc")
                .param(teams.toArray(UUID[]::new))
                .query(ScenarioStore::info)
                .list();
    }

    /** Its variants and theirs, in the bin too, parents first. */
    List<ScenarioInfo> descendants(ScenarioInfo of) {
        return jdbc.sql(SCENARIOS
                        + "where team_id = ? and ? = any (lineage) and s.id <> ? order by cardinality(lineage)")
                .params(of.team(), of.id(), of.id())
                .query(ScenarioStore::info)
                .list();
    }

    /** The revisions come from one statement, so they are those of one moment. */
    Snapshot snapshot(ScenarioInfo of) {
        List<ScenarioInfo> lineage = lineage(of);
        Snapshot known = inUse.getIfPresent(lineage);
        if (known != null) {
            return known;
        }
        Snapshot read =
                snapshot(lineage, lineage.stream().map(ScenarioInfo::revision).toList());
        inUse.put(lineage, read);
        return read;
    }

    Snapshot snapshot(List<ScenarioInfo> lineage, List<Long> revisions) {
        List<Member> members = new ArrayList<>();
        for (ScenarioInfo info : lineage) {
            long revision = revisions.get(members.size());
            members.add(new Member(info, revision, rows.read(info.id(), revision)));
        }
        return new Snapshot(members);
    }

    List<ScenarioInfo> lineage(ScenarioInfo of) {
        List<ScenarioInfo> lineage = jdbc.sql(SCENARIOS + "where s.id = any (?) order by cardinality(lineage)")
                .param(of.lineage().toArray(UUID[]::new))
                .query(ScenarioStore::info)
                .list();
        if (lineage.size() < of.lineage().size()) {
            throw new NotFoundException();
        }
        return lineage;
    }

    /**
     * Makes other writers of a scenario and all its variants wait until this transaction ends. One lock for the family
     * cannot deadlock, and lets an edit rely on the parents and reach the variants.
     */
    ScenarioInfo lock(ScenarioInfo scenario) {
        jdbc.sql("select from scenarios where id = ? for no key update")
                .param(scenario.root())
                .query(row -> {});
        return info(scenario.id());
    }

    UUID create(Caller.User author, UUID team, @Nullable ScenarioInfo parent, String name, StoredLayer layer) {
        UUID id = UUID.randomUUID();
        List<UUID> lineage = new ArrayList<>(parent == null ? List.of() : parent.lineage());
        lineage.add(id);
        jdbc.sql("""
                        insert into scenarios (id, team_id, parent_id, lineage, name, revision, edited_by, edited_at)
                        values (?, ?, ?, ?, ?, 0, ?, clock_timestamp())""")
                .params(id, team, parent == null ? null : parent.id(), lineage.toArray(UUID[]::new), name, author.id())
                .update();
        rows.write(id, StoredLayer.EMPTY.changesTo(layer), layer);
        ScenarioInfo info = info(id);
        List<Long> revisions =
                lineage(info).stream().map(ScenarioInfo::revision).toList();
        log.add(id, revisions, new Reason(author, "Create the scenario", 0, null), List.of(), List.of());
        announceListing(info);
        return id;
    }

    /** Gives the ids of the root and all its variants. Their lock is one that a run being submitted waits for too. */
    List<UUID> move(ScenarioInfo root, UUID team) {
        List<UUID> family = jdbc.sql("select id from scenarios where team_id = ? and lineage[1] = ? for update")
                .params(root.team(), root.id())
                .query((row, n) -> Sql.id(row, "id"))
                .list();
        jdbc.sql("update scenarios set team_id = ? where id = any (?)")
                .param(team)
                .param(family.toArray(UUID[]::new))
                .update();
        family.forEach(id -> notifications.publish(Scenarios.moveChannel(id), Scenarios.MOVED));
        Stream.of(root.team(), team).forEach(either -> notifications.publish(Scenarios.listChannel(either), "changed"));
        return family;
    }

    /** The one way in which rows change. Gives the id of the edit, or nothing if there is no change. */
    Optional<UUID> commit(Snapshot before, StoredLayer layer, Reason reason) {
        List<TableChange> changes = before.own().layer().changesTo(layer);
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        Snapshot after = before.with(layer);
        rows.write(after.id(), changes, layer);
        jdbc.sql("update scenarios set revision = ?, edited_by = ?, edited_at = clock_timestamp() where id = ?")
                .params(after.own().revision(), reason.author().id(), after.id())
                .update();
        announce(after.info());
        return Optional.of(
                log.add(after.id(), after.revisions(), reason, changes, EditEffects.of(before, after, changes)));
    }

    void announce(ScenarioInfo scenario) {
        notifications.publish(Scenarios.channel(scenario), "changed");
    }

    void announceListing(ScenarioInfo scenario) {
        announce(scenario);
        notifications.publish(Scenarios.listChannel(scenario.team()), "changed");
    }

    private static ScenarioInfo info(ResultSet row, int n) throws SQLException {
        return new ScenarioInfo(
                Sql.id(row, "id"),
                Sql.id(row, "team_id"),
                Sql.array(row, "lineage", UUID[].class),
                row.getString("name"),
                row.getLong("revision"),
                row.getString("editor"),
                Sql.time(row, "edited_at"),
                row.getObject("deleted_at") == null ? null : Sql.time(row, "deleted_at"));
    }
}
