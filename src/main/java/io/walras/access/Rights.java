package io.walras.access;

import io.walras.database.Notifications;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Decides who may do what. Every answer is read from the database, past any cache, so a withdrawal holds at once. */
@Service
public final class Rights {
    private final JdbcClient jdbc;
    private final Notifications notifications;

    Rights(JdbcClient jdbc, Notifications notifications) {
        this.jdbc = jdbc;
        this.notifications = notifications;
    }

    /**
     * Returns the caller's account, if it has at least this role in the team.
     *
     * @throws NotFoundException for anyone outside the team
     * @throws ForbiddenException for a member in a lower role
     */
    public Caller.User require(Caller caller, UUID team, TeamRole needed) {
        TeamRole held = roleIn(caller, team).orElseThrow(NotFoundException::new);
        if (!held.atLeast(needed)) {
            throw new ForbiddenException("This needs %s of the team, and you are %s. Ask an owner."
                    .formatted(needed.withArticle(), held.withArticle()));
        }
        return caller.user();
    }

    /** For showing or hiding a control. The service behind the control still calls {@link #require}. */
    public boolean allows(Caller caller, UUID team, TeamRole needed) {
        return roleIn(caller, team).filter(held -> held.atLeast(needed)).isPresent();
    }

    /** Lets in the team's members, and visitors with a live link to this very subject. */
    public void requireRead(Caller caller, UUID team, UUID subject) {
        boolean allowed = caller instanceof Caller.Visitor visitor
                ? jdbc.sql("""
                                select exists (select from share_links where id = ? and team_id = ? and subject_id = ?
                                    and (expires_at is null or expires_at > clock_timestamp()))""")
                        .params(visitor.link(), team, subject)
                        .query(Boolean.class)
                        .single()
                : allows(caller, team, TeamRole.VIEWER);
        if (!allowed) {
            throw new NotFoundException();
        }
    }

    /** Admins manage accounts and teams. They read a team's work only as its members. */
    public boolean isAdmin(Caller caller) {
        return caller instanceof Caller.User user
                && jdbc.sql("select exists (select from accounts where id = ? and admin and active)")
                        .param(user.id())
                        .query(Boolean.class)
                        .single();
    }

    /** The {@link Notifications} channel that tells of changes to the rights of this account or link. */
    public static String channel(UUID holder) {
        return "rights:" + holder;
    }

    void announceChange(UUID holder) {
        notifications.publish(channel(holder), "changed");
    }

    void requireAdmin(Caller caller) {
        if (!isAdmin(caller)) {
            throw new ForbiddenException("Only an admin can do this.");
        }
    }

    void requireOrAdmin(Caller caller, UUID team, TeamRole needed) {
        if (!isAdmin(caller)) {
            require(caller, team, needed);
        }
    }

    private Optional<TeamRole> roleIn(Caller caller, UUID team) {
        if (!(caller instanceof Caller.User user)) {
            return Optional.empty();
        }
        return jdbc.sql("""
                        select role from members join accounts on accounts.id = account_id
                        where account_id = ? and team_id = ? and active""").params(user.id(), team).query(TeamRole.class).optional();
    }
}
