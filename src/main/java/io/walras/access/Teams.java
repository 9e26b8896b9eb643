package io.walras.access;

import io.walras.database.Notifications;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Teams and their members. Owners manage their team, and admins any team. */
@Service
@Transactional
public class Teams {
    private final TeamRepository teams;
    private final MemberRepository members;
    private final AccountRepository accounts;
    private final Rights rights;
    private final Notifications notifications;

    /** A member as the team's page lists them. Nobody leaves, or stops owning, their own team. */
    public record Seat(Profile account, TeamRole role, boolean ownTeam) {}

    public record Summary(UUID id, String name) {}

    Teams(
            TeamRepository teams,
            MemberRepository members,
            AccountRepository accounts,
            Rights rights,
            Notifications notifications) {
        this.teams = teams;
        this.members = members;
        this.accounts = accounts;
        this.rights = rights;
        this.notifications = notifications;
    }

    /** The channel that tells when a team's name or members change. */
    public static String channel(UUID team) {
        return "team:" + team;
    }

    /** The team that the caller's account came with, where their work goes unless they say otherwise. */
    public UUID own(Caller caller) {
        return accounts.of(caller).ownTeamId;
    }

    /** The caller's teams: their own, then the rest by name. */
    public List<Membership> of(Caller caller) {
        Account account = accounts.of(caller);
        return members.findByAccount(account).stream()
                .map(member -> new Membership(member.team.id, member.team.name, member.role))
                .sorted(Comparator.comparing((Membership team) -> !team.team().equals(account.ownTeamId))
                        .thenComparing(Membership::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The caller's team of this id or name; their own when none is given. */
    public UUID find(Caller caller, @Nullable String idOrName) {
        if (idOrName == null || idOrName.isBlank()) {
            return own(caller);
        }
        List<UUID> matches = of(caller).stream()
                .filter(team -> idOrName.strip().equalsIgnoreCase(team.name())
                        || idOrName.strip().equalsIgnoreCase(team.team().toString()))
                .map(Membership::team)
                .toList();
        if (matches.isEmpty()) {
            throw new NotFoundException("You are in no team with the id or name \"" + idOrName + "\".");
        }
        if (matches.size() > 1) {
            throw new RefusedException("Several of your teams are named \"" + idOrName + "\". Give the team's id.");
        }
        return matches.get(0);
    }

    public List<Summary> all(Caller admin) {
        rights.requireAdmin(admin);
        return teams.findAll().stream()
                .map(team -> new Summary(team.id, team.name))
                .sorted(Comparator.comparing(Summary::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public UUID create(Caller caller, String name) {
        Account founder = accounts.of(caller);
        Team team = teams.saveAndFlush(new Team(NameRules.label(name)));
        members.saveAndFlush(new Member(team, founder, TeamRole.OWNER));
        return team.id;
    }

    public String name(Caller caller, UUID team) {
        rights.requireOrAdmin(caller, team, TeamRole.VIEWER);
        return teams.require(team).name;
    }

    public void rename(Caller caller, UUID team, String name) {
        managed(caller, team).name = NameRules.label(name);
        announce(team);
    }

    /** Owners first, then by name. */
    public List<Seat> members(Caller caller, UUID team) {
        rights.requireOrAdmin(caller, team, TeamRole.VIEWER);
        return members.findByTeam(teams.require(team)).stream()
                .map(member -> new Seat(member.account.profile(), member.role, member.account.ownTeamId.equals(team)))
                .sorted(Comparator.comparing(Seat::role, Comparator.reverseOrder())
                        .thenComparing(seat -> seat.account().name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public void add(Caller caller, UUID id, String username, TeamRole role) {
        Team team = managed(caller, id);
        Account account = accounts.named(username)
                .orElseThrow(() -> new RefusedException(
                        "No account has the username \"" + username + "\". Check it, or send an invitation link."));
        if (members.findByTeamAndAccount(team, account).isPresent()) {
            throw new RefusedException(account.name + " is in this team already.");
        }
        admit(team, account, role);
    }

    public void setRole(Caller caller, UUID team, UUID account, TeamRole role) {
        Member member = member(managed(caller, team), account);
        if (role != TeamRole.OWNER) {
            endOwnership(member);
        }
        member.role = role;
        rights.announceChange(account);
        announce(team);
    }

    /** Any member may remove themselves. */
    public void remove(Caller caller, UUID id, UUID account) {
        Team team = teams.lock(id);
        rights.requireOrAdmin(caller, id, caller.user().id().equals(account) ? TeamRole.VIEWER : TeamRole.OWNER);
        Member member = member(team, account);
        endOwnership(member);
        members.delete(member);
        announce(id);
        rights.announceChange(account);
    }

    /** Adds a member, or raises one to the role. */
    void admit(Team team, Account account, TeamRole role) {
        Member member = members.findByTeamAndAccount(team, account)
                .orElseGet(() -> members.saveAndFlush(new Member(team, account, role)));
        if (!member.role.atLeast(role)) {
            member.role = role;
        }
        rights.announceChange(account.id);
        announce(team.id);
    }

    private void announce(UUID team) {
        notifications.publish(channel(team), "changed");
    }

    private void endOwnership(Member member) {
        if (member.role != TeamRole.OWNER) {
            return;
        }
        if (member.account.ownTeamId.equals(member.team.id)) {
            throw new RefusedException("This is " + member.account.name + "'s own team, so they stay its owner.");
        }
        if (members.countByTeamAndRole(member.team, TeamRole.OWNER) == 1) {
            throw new RefusedException("A team needs an owner. Make someone else an owner first.");
        }
    }

    /** Locks before it checks, so that two owners cannot remove each other at once. */
    private Team managed(Caller caller, UUID id) {
        Team team = teams.lock(id);
        rights.requireOrAdmin(caller, id, TeamRole.OWNER);
        return team;
    }

    private Member member(Team team, UUID account) {
        return members.findByTeamAndAccount(team, accounts.require(account)).orElseThrow(NotFoundException::new);
    }
}
