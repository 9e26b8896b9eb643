package io.walras.workspace;

import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.Handover;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.database.Notifications;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** A team's remarks on a scenario, a run or anything else with an id. Viewers may comment; visitors see none. */
@Service
public final class Comments {
    public static final int LONGEST = 10_000;

    /** One remark. The caller may delete their own, and an owner any. */
    public record Comment(UUID id, String author, Instant at, String text, boolean deletable) {}

    private final JdbcClient jdbc;
    private final Rights rights;
    private final Notifications notifications;

    Comments(JdbcClient jdbc, Rights rights, Notifications notifications) {
        this.jdbc = jdbc;
        this.rights = rights;
        this.notifications = notifications;
    }

    /** The channel that tells when a subject's comments change. */
    public static String channel(UUID subject) {
        return "comments:" + subject;
    }

    /** Oldest first. */
    public List<Comment> list(Caller caller, UUID team, UUID subject) {
        Caller.User reader = rights.require(caller, team, TeamRole.VIEWER);
        boolean owner = rights.allows(caller, team, TeamRole.OWNER);
        return jdbc.sql("""
                        select c.*, a.name from comments c join accounts a on a.id = author_id
                        where team_id = ? and subject_id = ? order by made_at""")
                .params(team, subject)
                .query((row, n) -> new Comment(
                        Sql.id(row, "id"),
                        row.getString("name"),
                        Sql.time(row, "made_at"),
                        row.getString("body"),
                        owner || Sql.id(row, "author_id").equals(reader.id())))
                .list();
    }

    public void add(Caller caller, UUID team, UUID subject, String text) {
        Caller.User author = rights.require(caller, team, TeamRole.VIEWER);
        jdbc.sql("""
                        insert into comments (id, team_id, subject_id, author_id, made_at, body)
                        values (?, ?, ?, ?, clock_timestamp(), ?)""")
                .params(UUID.randomUUID(), team, subject, author.id(), Sql.text(text, "a comment", LONGEST))
                .update();
        notifications.publish(channel(subject), "changed");
    }

    public void delete(Caller caller, UUID team, UUID subject, UUID comment) {
        if (list(caller, team, subject).stream().anyMatch(found -> found.id().equals(comment) && !found.deletable())) {
            throw new ForbiddenException("Only its author or an owner of the team can delete a comment.");
        }
        jdbc.sql("delete from comments where team_id = ? and subject_id = ? and id = ?")
                .params(team, subject, comment)
                .update();
        notifications.publish(channel(subject), "changed");
    }

    @EventListener
    void follow(Handover handover) {
        jdbc.sql("update comments set team_id = ? where subject_id = any (?)")
                .param(handover.to())
                .param(handover.ids())
                .update();
    }
}
