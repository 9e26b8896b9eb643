package io.walras.access;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Accounts and their passwords. An account is deactivated, never deleted, so history keeps its authors. */
@Service
@Transactional
public class Accounts {
    private final AccountRepository accounts;
    private final TeamRepository teams;
    private final MemberRepository members;
    private final ApiTokenRepository tokens;
    private final Rights rights;

    Accounts(
            AccountRepository accounts,
            TeamRepository teams,
            MemberRepository members,
            ApiTokenRepository tokens,
            Rights rights) {
        this.accounts = accounts;
        this.teams = teams;
        this.members = members;
        this.tokens = tokens;
        this.rights = rights;
    }

    /** For saying who did something that the caller may see. */
    public String nameOf(UUID account) {
        return accounts.require(account).name;
    }

    public Profile profile(Caller caller) {
        return accounts.of(caller).profile();
    }

    /** Returns the login that carries the new name. */
    public Login rename(Caller caller, String name) {
        Account account = accounts.of(caller);
        account.name = NameRules.label(name);
        return account.login();
    }

    public List<Profile> list(Caller admin) {
        rights.requireAdmin(admin);
        return accounts.findAll().stream()
                .map(Account::profile)
                .sorted(Comparator.comparing(Profile::username))
                .toList();
    }

    public Caller.User create(Caller admin, NewAccount wanted) {
        rights.requireAdmin(admin);
        return add(wanted).caller();
    }

    /** Creates the admin that the operator names, unless the username is taken. The password is theirs to judge. */
    public void createConfiguredAdmin(String username, String password) {
        accounts.lockAll();
        if (accounts.named(username).isEmpty()) {
            Account account = add(username, username);
            account.passwordHash = Passwords.hash(password);
            account.admin = true;
        }
    }

    /** Also ends the account's sessions and revokes its API tokens, as someone else may have had the password. */
    public void resetPassword(Caller admin, UUID id, String password) {
        rights.requireAdmin(admin);
        Account account = accounts.lock(id);
        account.passwordHash = Passwords.hashChosen(password);
        tokens.deleteByAccountId(id);
        endSessions(account);
    }

    public void setAdmin(Caller admin, UUID id, boolean isAdmin) {
        another(admin, id).admin = isAdmin;
        rights.announceChange(id);
    }

    public void setActive(Caller admin, UUID id, boolean active) {
        Account account = another(admin, id);
        account.active = active;
        endSessions(account);
    }

    /**
     * Gives an account the OpenID sign-in of its duplicate: the account that the same person got when their subject or
     * issuer changed. The duplicate is deactivated, and the account joins its teams, so no work is out of reach.
     */
    public void relink(Caller admin, UUID id, UUID duplicateId) {
        Account duplicate = another(admin, duplicateId);
        Account account = accounts.require(id);
        String openid = duplicate.openid;
        if (openid == null || id.equals(duplicateId)) {
            throw new RefusedException("Choose another account, one that signs in through your organisation.");
        }
        duplicate.openid = null;
        duplicate.active = false;
        // No two accounts may hold one sign-in, even for a moment.
        accounts.saveAndFlush(duplicate);
        account.openid = openid;
        for (Member held : members.findByAccount(duplicate)) {
            Member member = members.findByTeamAndAccount(held.team, account)
                    .orElseGet(() -> new Member(held.team, account, held.role));
            member.role = member.role.atLeast(held.role) ? member.role : held.role;
            members.saveAndFlush(member);
        }
        endSessions(duplicate);
        endSessions(account);
    }

    /** No admin can demote or deactivate themselves, and two cannot each other at once, so one always remains. */
    private Account another(Caller admin, UUID id) {
        accounts.lockAll();
        rights.requireAdmin(admin);
        if (admin.user().id().equals(id)) {
            throw new RefusedException("You cannot do this to your own account. Ask another admin.");
        }
        return accounts.require(id);
    }

    Login setPassword(UUID id, String hash) {
        Account account = accounts.lock(id);
        account.passwordHash = hash;
        endSessions(account);
        return account.login();
    }

    private void endSessions(Account account) {
        account.generation++;
        rights.announceChange(account.id);
    }

    Account add(NewAccount wanted) {
        String hash = Passwords.hashChosen(wanted.password());
        Account account = add(wanted.username(), wanted.name().isBlank() ? wanted.username() : wanted.name());
        account.passwordHash = hash;
        return account;
    }

    /** Every account starts with a team of its own. */
    Account add(String typedUsername, String typedName) {
        String username = NameRules.username(typedUsername);
        String name = NameRules.label(typedName);
        accounts.lockAll();
        if (accounts.named(username).isPresent()) {
            throw new RefusedException("The username \"" + username + "\" is taken. Choose another.");
        }
        Team own = teams.saveAndFlush(new Team(NameRules.fitted(name + "'s team")));
        Account account = accounts.saveAndFlush(new Account(username, name, own));
        members.saveAndFlush(new Member(own, account, TeamRole.OWNER));
        return account;
    }
}
