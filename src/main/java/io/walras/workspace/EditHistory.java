package io.walras.workspace;

import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import io.walras.tables.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who changed what and when, and the scenario as it was. */
@Service
public class EditHistory {
    /** A moment with a name. It holds the parents' revisions too, so it stays the same when they move on. */
    public record Version(UUID id, String name, List<Long> revisions, String author, Instant at) {
        public long revision() {
            return revisions.get(revisions.size() - 1);
        }
    }

    private final Scenarios scenarios;
    private final ScenarioStore store;
    private final EditLog log;
    private final JdbcClient jdbc;

    EditHistory(Scenarios scenarios, ScenarioStore store, EditLog log, JdbcClient jdbc) {
        this.scenarios = scenarios;
        this.store = store;
        this.log = log;
        this.jdbc = jdbc;
    }

    /** Latest first. There is one more than the scenario's revision, for its making. */
    public List<Edit> edits(Caller caller, UUID id, int offset, int limit) {
        return log.list(scenarios.info(caller, id).id(), offset, limit);
    }

    /** Every difference that one edit made. */
    public List<Difference> differences(Caller caller, UUID id, long revision) {
        Edit edit = log.find(scenarios.info(caller, id).id(), revision).orElseThrow(NotFoundException::new);
        List<Long> before = new ArrayList<>(edit.revisions());
        before.set(before.size() - 1, Math.max(0, revision - 1));
        return EditEffects.of(at(caller, id, before), at(caller, id, edit.revisions()), log.changes(edit));
    }

    /** The scenario at the moment that {@link Snapshot#revisions()} gave. */
    public Snapshot at(Caller caller, UUID id, List<Long> revisions) {
        List<ScenarioInfo> lineage = store.lineage(scenarios.info(caller, id));
        if (revisions.size() != lineage.size()
                || IntStream.range(0, lineage.size())
                        .anyMatch(i -> revisions.get(i) < 0
                                || revisions.get(i) > lineage.get(i).revision())) {
            throw new NotFoundException("This scenario has no such version.");
        }
        return store.snapshot(lineage, revisions);
    }

    /** Latest first. */
    public List<Version> versions(Caller caller, UUID id) {
        return jdbc.sql("""
                        select v.*, a.name as author from scenario_versions v join accounts a on a.id = author_id
                        where scenario_id = ? order by made_at desc""")
                .param(scenarios.info(caller, id).id())
                .query((row, n) -> new Version(
                        Sql.id(row, "id"),
                        row.getString("name"),
                        Sql.array(row, "revisions", Long[].class),
                        row.getString("author"),
                        Sql.time(row, "made_at")))
                .list();
    }

    /** Names the scenario as it is now. */
    @Transactional
    public void nameVersion(Caller caller, UUID id, String name) {
        ScenarioInfo scenario = scenarios.lock(caller, id);
        Long[] revisions =
                store.lineage(scenario).stream().map(ScenarioInfo::revision).toArray(Long[]::new);
        int added = jdbc.sql("""
                        insert into scenario_versions (id, scenario_id, name, revisions, author_id, made_at)
                        values (?, ?, ?, ?, ?, clock_timestamp()) on conflict do nothing""")
                .params(
                        UUID.randomUUID(),
                        id,
                        Sql.name(name),
                        revisions,
                        caller.user().id())
                .update();
        if (added == 0) {
            throw new RefusedException("A version is named " + Names.quote(name) + " already. Give another name.");
        }
        store.announce(scenario);
    }

    /** Forgets the name. The moment stays in the history. */
    @Transactional
    public void forgetVersion(Caller caller, UUID id, UUID version) {
        ScenarioInfo scenario = scenarios.lock(caller, id);
        jdbc.sql("delete from scenario_versions where scenario_id = ? and id = ?")
                .params(id, version)
                .update();
        store.announce(scenario);
    }
}
