package io.walras.access;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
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

    private final InvitationRepository invitations;
    private final AccountRepository accountRepository;
    private final TeamRepository teamRepository;
    private final Rights rights;
    private final Accounts accounts;
    private final Teams teams;

    /** What a link offers. Without a team, it offers the first account. */
    public record Offer(@Nullable String team, TeamRole role) {}

    public record Pending(UUID id, TeamRole role, Instant expiresAt) {}

    Invitations(
            InvitationRepository invitations,
            AccountRepository accountRepository,
            TeamRepository teamRepository,
            Rights rights,
            Accounts accounts,
            Teams teams) {
        this.invitations = invitations;
        this.accountRepository = accountRepository;
        this.teamRepository = teamRepository;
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
        invitations.saveAndFlush(
                new Invitation(token, TeamRole.OWNER, Instant.now().plus(LIFE)));
        return Optional.of(token);
    }

    public boolean hasAccounts() {
        return accountRepository.existsByAdminTrue();
    }

    /** Returns the link's token, which is not kept. */
    public String create(Caller caller, UUID team, TeamRole role) {
        rights.requireOrAdmin(caller, team, TeamRole.OWNER);
        String token = Secrets.create();
        Invitation invitation = new Invitation(token, role, Instant.now().plus(LIFE));
        invitation.teamId = teamRepository.require(team).id;
        invitation.createdBy = caller.user().id();
        invitations.saveAndFlush(invitation);
        return token;
    }

    public List<Pending> pending(Caller caller, UUID team) {
        rights.requireOrAdmin(caller, team, TeamRole.OWNER);
        return invitations.findByTeamIdOrderByExpiresAt(team).stream()
                .filter(this::holds)
                .map(invitation -> new Pending(invitation.id, invitation.role, invitation.expiresAt))
                .toList();
    }

    public void revoke(Caller caller, UUID team, UUID id) {
        rights.requireOrAdmin(caller, team, TeamRole.OWNER);
        invitations.deleteByIdAndTeamId(id, team);
    }

    public Offer offer(String token) {
        Invitation invitation = find(token);
        UUID team = invitation.teamId;
        return new Offer(team == null ? null : teamRepository.require(team).name, invitation.role);
    }

    /** Joins with the account that the caller has. */
    public void accept(Caller caller, String token) {
        admit(use(token), accountRepository.of(caller));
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
            teams.admit(teamRepository.lock(invitation.teamId), account, invitation.role);
        }
    }

    private Invitation use(String token) {
        accountRepository.lockAll();
        Invitation invitation = find(token);
        invitations.delete(invitation);
        return invitation;
    }

    private Invitation find(String token) {
        return invitations
                .findByTokenHash(Secrets.hash(token))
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
        Caller maker = accountRepository.require(invitation.createdBy).caller();
        return rights.isAdmin(maker) || rights.allows(maker, invitation.teamId, TeamRole.OWNER);
    }
}
