package io.walras.workspace;

import io.walras.access.Caller;
import io.walras.access.Handover;
import io.walras.access.Membership;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.engine.Example;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import java.util.List;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes, finds and deletes scenarios. A scenario may be stored with mistakes in it; {@link Checks} finds them. */
@Service
public class Scenarios {
    public static final String MOVED = "moved";

    private static final int DEEPEST = 100;

    private final ScenarioStore store;
    private final Rights rights;
    private final Teams teams;
    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;

    Scenarios(ScenarioStore store, Rights rights, Teams teams, JdbcClient jdbc, ApplicationEventPublisher events) {
        this.store = store;
        this.rights = rights;
        this.teams = teams;
        this.jdbc = jdbc;
        this.events = events;
    }

    /** The channel that tells of any change to this scenario, its parents or its variants. */
    public static String channel(ScenarioInfo scenario) {
        return "scenario:" + scenario.root();
    }

    /** The channel that tells when a team's scenarios come, go or change their names. */
    public static String listChannel(UUID team) {
        return "scenarios:" + team;
    }

    /** The channel that says {@link #MOVED} when this scenario goes to another team. */
    public static String moveChannel(UUID scenario) {
        return "move:" + scenario;
    }

    /** A name for uploaded files: the one in their settings, or else their own. */
    public static String nameOf(Layer files) {
        String name = files.sheet(CoreTables.SETTINGS.name()).stream()
                .flatMap(sheet -> sheet.rows().stream()
                        .filter(row -> Names.same(row.cell(sheet.indexOf("setting")), "Name"))
                        .map(row -> row.cell(sheet.indexOf("value"))))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse(files.name().isBlank() ? "Uploaded scenario" : files.name());
        return StringUtils.abbreviate(name, Sql.LONGEST_NAME);
    }

    /** The name as it would be stored, for work that should not find out only at its end that it is refused. */
    public static String checkedName(String typed) {
        return Sql.name(typed);
    }

    /** A copy of an example, with its variants beneath it. */
    @Transactional
    public UUID create(Caller caller, UUID team, Example example) {
        UUID root = create(caller, team, example.scenario());
        example.variants().forEach(variant -> createVariant(caller, root, variant));
        return root;
    }

    /** The scenario takes the layer's name. */
    @Transactional
    public UUID create(Caller caller, UUID team, Layer layer) {
        Caller.User author = rights.require(caller, team, TeamRole.EDITOR);
        return store.create(author, team, null, Sql.name(layer.name()), SheetImport.store(layer));
    }

    /** The layer holds the differences from the parent, and gives the variant its name. */
    @Transactional
    public UUID createVariant(Caller caller, UUID parent, Layer layer) {
        ScenarioInfo beneath = lock(caller, parent);
        if (beneath.lineage().size() > DEEPEST) {
            throw new RefusedException("Variants nest at most " + DEEPEST + " deep. Make a copy, and vary that.");
        }
        return store.create(caller.user(), beneath.team(), beneath, Sql.name(layer.name()), SheetImport.store(layer));
    }

    /** The scenario as it is now. One in the bin is not found. */
    public Snapshot open(Caller caller, UUID id) {
        return store.snapshot(info(caller, id));
    }

    public ScenarioInfo info(Caller caller, UUID id) {
        return outsideBin(find(caller, id, TeamRole.VIEWER));
    }

    /** Those of all the caller's teams, the last edited first. */
    public List<ScenarioInfo> list(Caller caller) {
        return all(caller).stream().filter(info -> info.deletedAt() == null).toList();
    }

    public List<ScenarioInfo> bin(Caller caller) {
        return all(caller).stream().filter(info -> info.deletedAt() != null).toList();
    }

    @Transactional
    public void rename(Caller caller, UUID id, String name) {
        ScenarioInfo scenario = lock(caller, id);
        jdbc.sql("update scenarios set name = ? where id = ?")
                .params(Sql.name(name), id)
                .update();
        store.announceListing(scenario);
    }

    /**
     * Gives it to another team, with its variants and all that belongs to them. As its team loses it for good, that takes
     * an owner there.
     */
    @Transactional
    public void move(Caller caller, UUID id, UUID team) {
        ScenarioInfo scenario = lock(caller, id);
        if (scenario.team().equals(team)) {
            return;
        }
        rights.require(caller, scenario.team(), TeamRole.OWNER);
        rights.require(caller, team, TeamRole.EDITOR);
        if (scenario.parent() != null) {
            throw new RefusedException("A variant belongs to its parent's team. Move "
                    + Names.quote(store.info(scenario.root()).name()) + ", which takes its variants along.");
        }
        List<UUID> family = store.move(scenario, team);
        events.publishEvent(new Handover(family, scenario.team(), team));
    }

    /** Moves it to the bin, with its variants. */
    @Transactional
    public void delete(Caller caller, UUID id) {
        ScenarioInfo scenario = lock(caller, id);
        jdbc.sql(
                        "update scenarios set deleted_at = now() where team_id = ? and ? = any (lineage) and deleted_at is null")
                .params(scenario.team(), id)
                .update();
        store.announceListing(scenario);
    }

    /** Takes it out of the bin, with the variants that went with it and the parents that it needs. */
    @Transactional
    public void restore(Caller caller, UUID id) {
        ScenarioInfo scenario = store.lock(find(caller, id, TeamRole.EDITOR));
        jdbc.sql("""
                        update scenarios s set deleted_at = null from scenarios this
                        where this.id = ? and s.team_id = this.team_id
                            and (s.id = any (this.lineage) or (this.id = any (s.lineage) and s.deleted_at = this.deleted_at))""").param(id).update();
        store.announceListing(scenario);
    }

    /** Deletes what is in the bin for good, with its variants and history. Only an owner may. */
    @Transactional
    public void purge(Caller caller, UUID id) {
        ScenarioInfo scenario = store.lock(find(caller, id, TeamRole.OWNER));
        if (scenario.deletedAt() == null) {
            throw new RefusedException("Move the scenario to the bin first.");
        }
        jdbc.sql("delete from scenarios where id = ?").param(id).update();
        store.announceListing(scenario);
    }

    /** For an editor, inside a transaction. */
    ScenarioInfo lock(Caller caller, UUID id) {
        return outsideBin(store.lock(find(caller, id, TeamRole.EDITOR)));
    }

    private ScenarioInfo find(Caller caller, UUID id, TeamRole role) {
        ScenarioInfo scenario = store.info(id);
        rights.require(caller, scenario.team(), role);
        return scenario;
    }

    private List<ScenarioInfo> all(Caller caller) {
        return store.ofTeams(teams.of(caller).stream().map(Membership::team).toList());
    }

    private static ScenarioInfo outsideBin(ScenarioInfo scenario) {
        if (scenario.deletedAt() != null) {
            throw new NotFoundException(
                    "This scenario is in the bin. An editor can restore it from the list of scenarios.");
        }
        return scenario;
    }
}
