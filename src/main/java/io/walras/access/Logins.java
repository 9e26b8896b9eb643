package io.walras.access;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Proving who one is. No transaction is open while a password is checked, which is slow on purpose. */
@Service
public class Logins {
    private final AccountRepository accountRepository;
    private final Accounts accounts;
    private final JdbcClient jdbc;
    private final Throttle throttle;

    Logins(AccountRepository accountRepository, Accounts accounts, JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.throttle = new Throttle(jdbc);
        this.accountRepository = accountRepository;
        this.accounts = accounts;
    }

    /**
     * Gives nothing for a wrong password, an unknown username and a deactivated account alike.
     *
     * @throws ThrottledException after too many wrong passwords for this username or from this address
     */
    public Optional<Login> withPassword(String username, String password, String address) {
        return throttle.attempt(NameRules.fitted(NameRules.fold(username)), address, () -> {
            Optional<Account> account = accountRepository.named(username).filter(found -> found.active);
            String hash = account.map(found -> found.passwordHash).orElse(null);
            return Passwords.matches(password, hash) ? account.map(Account::login) : Optional.empty();
        });
    }

    /**
     * Signs in whom an OpenID provider vouches for, making their account the first time. A matching username never
     * leads to an existing account, as a provider may let its users choose theirs.
     */
    @Transactional
    public Optional<Login> withOpenId(String issuer, String subject, String username, String name) {
        String openid = issuer + " " + subject;
        accountRepository.lockAll();
        Account account = accountRepository.findByOpenid(openid).orElseGet(() -> {
            String free = freeUsername(username);
            Account added = accounts.add(free, NameRules.fitted(name).isEmpty() ? free : NameRules.fitted(name));
            added.openid = openid;
            return added;
        });
        return account.active ? Optional.of(account.login()) : Optional.empty();
    }

    private String freeUsername(String wanted) {
        String stem = NameRules.isUsername(NameRules.fold(wanted) + "-0000") ? NameRules.fold(wanted) : "user";
        String username = stem;
        for (int n = 2; accountRepository.named(username).isPresent(); n++) {
            username = stem + "-" + n;
        }
        return username;
    }

    /** Ends the account's sessions, and returns the login with which the caller's own goes on. */
    public Login changePassword(Caller caller, String current, String chosen) {
        Account account = accountRepository.of(caller);
        String hash = Passwords.hashChosen(chosen);
        if (withPassword(account.username, current, account.id.toString()).isEmpty()) {
            throw new RefusedException("That is not your current password.");
        }
        return accounts.setPassword(account.id, hash);
    }

    /** False once the password has changed or the account has been deactivated. */
    public boolean isCurrent(Login login) {
        return jdbc.sql("select exists (select from accounts where id = ? and generation = ? and active)")
                .params(login.user().id(), login.generation())
                .query(Boolean.class)
                .single();
    }
}
