package io.walras.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Links that let one person into a team, with or without an account, and the link that makes the first account. */
@Service
@Transactional
public class Invitations {
    private static final Duration LIFE = Duration.ofDays(7);

    private final Store store;
    private final Rights rights;
    private final Accounts accounts;
    private final Teams teams;

    /** What a link offers. Without a team, it offers the first account. */
    public record Offer(@Nullable String team, TeamRole role) {}

    public record Pending(UUID id, TeamRole role, Instant expiresAt) {}

    Invitations(Store store, Rights rights, Accounts accounts, Teams teams) {
        this.store = store;
        this.rights = rights;
        this.accounts = accounts;
        this.teams = teams;
    }

    /** A token that makes the first admin, as long as there is no account. */
    public Optional<String> inviteFirstAdmin() {
        if (hasAccounts()) {
            return Optional.empty();
        }
        String token = Secrets.create();
        store.add(new Invitation(token, TeamRole.OWNER, Instant.now().plus(LIFE)));
        return Optional.of(token);
    }

    public boolean hasAccounts() {
        return !store.all(Account.class, Map.of("admin", true)).isEmpty();
    }

    /** Returns the link's token, which is not kept. */
    public String create(Caller caller, UUID team, TeamRole role) {
        rights.requireOrAdmin(caller, team, TeamRole.OWNER);
        String token = Secrets.create();
        Invitation invitation = new Invitation(token, role, Instant.now().plus(LIFE));
        invitation.teamId = store.get(Team.class, team).id;
        invitation.createdBy = caller.user().id();
        store.add(invitation);
        return token;
    }

    public List<Pending> pending(Caller caller, UUID team) {
        rights.requireOrAdmin(caller, team, TeamRole.OWNER);
        return store.all(Invitation.class, Map.of("teamId", team)).stream()
                .filter(this::holds)
                .map(invitation -> new Pending(invitation.id, invitation.role, invitation.expiresAt))
                .sorted(Comparator.comparing(Pending::expiresAt))
                .toList();
    }

    public void revoke(Caller caller, UUID team, UUID id) {
        rights.requireOrAdmin(caller, team, TeamRole.OWNER);
        store.one(Invitation.class, Map.of("id", id, "teamId", team)).ifPresent(store::remove);
    }

    public Offer offer(String token) {
        Invitation invitation = find(token);
        UUID team = invitation.teamId;
        return new Offer(team == null ? null : store.get(Team.class, team).name, invitation.role);
    }

    /** Joins with the account that the caller has. */
    public void accept(Caller caller, String token) {
        admit(use(token), store.accountOf(caller));
    }

    /** Joins with a new account. */
    public Login register(String token, NewAccount wanted) {
        Invitation invitation = use(token);
        Account account = accounts.add(wanted);
        admit(invitation, account);
        return account.login();
    }

    private void admit(Invitation invitation, Account account) {
        if (invitation.teamId == null) {
            account.admin = true;
        } else {
            teams.admit(store.lock(Team.class, invitation.teamId), account, invitation.role);
        }
    }

    private Invitation use(String token) {
        store.lockAccounts();
        Invitation invitation = find(token);
        store.remove(invitation);
        return invitation;
    }

    private Invitation find(String token) {
        return store.one(Invitation.class, Map.of("tokenHash", Secrets.hash(token)))
                .filter(this::holds)
                .orElseThrow(() -> new NotFoundException(
                        "This invitation has been used, was withdrawn or has expired. Ask for a new one."));
    }

    /** An invitation lapses with its maker's right to invite, or an owner could keep a way back in. */
    private boolean holds(Invitation invitation) {
        if (invitation.expiresAt.isBefore(Instant.now())) {
            return false;
        }
        if (invitation.teamId == null || invitation.createdBy == null) {
            return !hasAccounts();
        }
        Caller maker = store.get(Account.class, invitation.createdBy).caller();
        return rights.isAdmin(maker) || rights.allows(maker, invitation.teamId, TeamRole.OWNER);
    }
}
