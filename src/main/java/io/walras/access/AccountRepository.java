package io.walras.access;

import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;

interface AccountRepository extends EntityRepository<Account> {
    Optional<Account> findByUsername(String username);

    Optional<Account> findByOpenid(String openid);

    boolean existsByAdminTrue();

    /** Makes changes that concern all accounts, such as taking a username or losing an admin, one at a time. */
    @Modifying
    @NativeQuery("lock table accounts in share row exclusive mode")
    void lockAll();

    default Optional<Account> named(String typed) {
        return Optional.of(NameRules.fold(typed)).filter(NameRules::isUsername).flatMap(this::findByUsername);
    }

    default Account of(Caller caller) {
        Account account = require(caller.user().id());
        if (!account.active) {
            throw new ForbiddenException("Your account has been deactivated. Ask an admin.");
        }
        return account;
    }
}
