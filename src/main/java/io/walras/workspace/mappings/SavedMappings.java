package io.walras.workspace.mappings;

import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.MappingFile;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** A team's import mappings, by name. Viewers may read them, and editors change them. */
@Service
public final class SavedMappings {
    /** One mapping, with who saved it last. */
    public record Saved(String name, String savedBy, ImportMapping mapping) {}

    private final JdbcClient jdbc;
    private final Rights rights;

    SavedMappings(JdbcClient jdbc, Rights rights) {
        this.jdbc = jdbc;
        this.rights = rights;
    }

    /** The last saved first. */
    public List<Saved> list(Caller caller, UUID team) {
        rights.require(caller, team, TeamRole.VIEWER);
        return jdbc.sql("""
                        select m.name, a.name as author, body from import_mappings m join accounts a on a.id = saved_by
                        where team_id = ? order by saved_at desc""")
                .param(team)
                .query((row, n) -> new Saved(
                        row.getString("name"), row.getString("author"), MappingFile.parse(row.getString("body"))))
                .list();
    }

    /** Replaces one of the same name, and gives the name as it is stored. */
    public String save(Caller caller, UUID team, String name, ImportMapping mapping) {
        Caller.User author = rights.require(caller, team, TeamRole.EDITOR);
        String stored = Scenarios.checkedName(name);
        String body = MappingFile.write(mapping);
        if (body.length() > MappingFile.LONGEST) {
            throw new RefusedException("The mapping is too long to save. Match fewer names, or split it in two.");
        }
        jdbc.sql("""
                        insert into import_mappings (team_id, name, body, saved_by, saved_at) values (?, ?, ?, ?, clock_timestamp())
                        on conflict (team_id, name)
                        do update set body = excluded.body, saved_by = excluded.saved_by, saved_at = excluded.saved_at""").params(team, stored, body, author.id()).update();
        return stored;
    }

    public void delete(Caller caller, UUID team, String name) {
        rights.require(caller, team, TeamRole.EDITOR);
        jdbc.sql("delete from import_mappings where team_id = ? and name = ?")
                .params(team, name)
                .update();
    }
}
