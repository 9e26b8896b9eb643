package io.walras.access;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Teams and their members. Owners manage their team, and admins any team. */
@Service
@Transactional
public class Teams {
    private final Store store;
    private final Rights rights;

    /** A member as the team's page lists them. Nobody leaves, or stops owning, their own team. */
    public record Seat(Profile account, TeamRole role, boolean ownTeam) {}

    public record Summary(UUID id, String name) {}

    Teams(Store store, Rights rights) {
        this.store = store;
        this.rights = rights;
    }

    /** The team that the caller's account came with, where their work goes unless they say otherwise. */
    public UUID own(Caller caller) {
        return store.accountOf(caller).ownTeamId;
    }

    /** The caller's teams: their own, then the rest by name. */
    public List<Membership> of(Caller caller) {
        Account account = store.accountOf(caller);
        return store.all(Member.class, Map.of("account", account)).stream()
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
        return store.all(Team.class, Map.of()).stream()
                .map(team -> new Summary(team.id, team.name))
                .sorted(Comparator.comparing(Summary::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public UUID create(Caller caller, String name) {
        Account founder = store.accountOf(caller);
        Team team = store.add(new Team(NameRules.label(name)));
        store.add(new Member(team, founder, TeamRole.OWNER));
        return team.id;
    }

    public String name(Caller caller, UUID team) {
        rights.requireOrAdmin(caller, team, TeamRole.VIEWER);
        return store.get(Team.class, team).name;
    }

    public void rename(Caller caller, UUID team, String name) {
        managed(caller, team).name = NameRules.label(name);
    }

    /** Owners first, then by name. */
    public List<Seat> members(Caller caller, UUID team) {
        rights.requireOrAdmin(caller, team, TeamRole.VIEWER);
        return store.all(Member.class, Map.of("team", store.get(Team.class, team))).stream()
                .map(member -> new Seat(member.account.profile(), member.role, member.account.ownTeamId.equals(team)))
                .sorted(Comparator.comparing(Seat::role, Comparator.reverseOrder())
                        .thenComparing(seat -> seat.account().name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public void add(Caller caller, UUID id, String username, TeamRole role) {
        Team team = managed(caller, id);
        Account account = store.accountNamed(username)
                .orElseThrow(() -> new RefusedException(
                        "No account has the username \"" + username + "\". Check it, or send an invitation link."));
        if (seat(team, account).isPresent()) {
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
    }

    /** Any member may remove themselves. */
    public void remove(Caller caller, UUID id, UUID account) {
        Team team = store.lock(Team.class, id);
        rights.requireOrAdmin(caller, id, caller.user().id().equals(account) ? TeamRole.VIEWER : TeamRole.OWNER);
        Member member = member(team, account);
        endOwnership(member);
        store.remove(member);
        rights.announceChange(account);
    }

    /** Adds a member, or raises one to the role. */
    void admit(Team team, Account account, TeamRole role) {
        Member member = seat(team, account).orElseGet(() -> store.add(new Member(team, account, role)));
        if (!member.role.atLeast(role)) {
            member.role = role;
        }
        rights.announceChange(account.id);
    }

    private void endOwnership(Member member) {
        if (member.role != TeamRole.OWNER) {
            return;
        }
        if (member.account.ownTeamId.equals(member.team.id)) {
            throw new RefusedException("This is " + member.account.name + "'s own team, so they stay its owner.");
        }
        if (store.all(Member.class, Map.of("team", member.team, "role", TeamRole.OWNER))
                        .size()
                == 1) {
            throw new RefusedException("A team needs an owner. Make someone else an owner first.");
        }
    }

    /** Locks before it checks, so that two owners cannot remove each other at once. */
    private Team managed(Caller caller, UUID id) {
        Team team = store.lock(Team.class, id);
        rights.requireOrAdmin(caller, id, TeamRole.OWNER);
        return team;
    }

    private Member member(Team team, UUID account) {
        return seat(team, store.get(Account.class, account)).orElseThrow(NotFoundException::new);
    }

    private Optional<Member> seat(Team team, Account account) {
        return store.one(Member.class, Map.of("team", team, "account", account));
    }
}
