package io.walras.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.testing.Person;
import io.walras.testing.TestServer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;

class AccountsIT {
    private final Accounts accounts = TestServer.bean(Accounts.class);
    private final Logins logins = TestServer.bean(Logins.class);
    private final ApiTokens tokens = TestServer.bean(ApiTokens.class);
    private final Caller.User admin = TestServer.admin().caller();
    private final Person ada = Person.create("Ada");

    @Test
    void passwordsAndTokensAreStoredOnlyAsHashes() {
        Caller.User made = accounts.create(admin, new NewAccount("hashed", "Hashed", Person.PASSWORD));
        String token = tokens.issue(made, "laptop").token();

        String stored = TestServer.database()
                .jdbc()
                .sql("select a::text || t::text from accounts a join api_tokens t on account_id = a.id where a.id = ?")
                .param(made.id())
                .query(String.class)
                .single();

        assertThat(stored)
                .contains("{bcrypt}$2a$10$")
                .doesNotContain(Person.PASSWORD)
                .doesNotContain(token.substring(10));
    }

    @Test
    void aUsernameIsTheSameInAnyCase() {
        assertThat(signIn(" " + ada.username().toUpperCase(Locale.ROOT), Person.PASSWORD))
                .isPresent();
    }

    @Test
    void oddInputIsRefusedInWords() {
        assertThat(signIn("nul\0", "nul\0")).isEmpty();
        assertThat(signIn(ada.username(), "x".repeat(1000))).isEmpty();
        assertThatThrownBy(() -> accounts.create(admin, new NewAccount("two words", "", Person.PASSWORD)))
                .hasMessageContaining("no spaces");
        assertThatThrownBy(() -> accounts.create(admin, new NewAccount("short", "", "1234567")))
                .hasMessageContaining("at least 8");
        assertThatThrownBy(() -> accounts.create(admin, new NewAccount("long", "", "é".repeat(37))))
                .hasMessageContaining("at most 72 bytes");
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsOtherSessions() {
        Login before = signIn(ada.username(), Person.PASSWORD).orElseThrow();

        assertThatThrownBy(() -> logins.changePassword(ada.caller(), "a guess", "a new password"))
                .hasMessage("That is not your current password.");
        Login after = logins.changePassword(ada.caller(), Person.PASSWORD, "a new password");

        assertThat(logins.isCurrent(before)).isFalse();
        assertThat(logins.isCurrent(after)).isTrue();
        assertThat(signIn(ada.username(), Person.PASSWORD)).isEmpty();
    }

    @Test
    void anAdminsResetAlsoRevokesTokens() {
        String token = tokens.issue(ada.caller(), "laptop").token();

        accounts.resetPassword(admin, ada.caller().id(), "a new password");

        assertThat(tokens.holder(token)).isEmpty();
        assertThat(signIn(ada.username(), "a new password")).isPresent();
    }

    @Test
    void aDeactivatedAccountCanDoNothingUntilActivated() {
        String token = tokens.issue(ada.caller(), "laptop").token();
        UUID team = ada.team();

        accounts.setActive(admin, ada.caller().id(), false);

        assertThat(signIn(ada.username(), Person.PASSWORD)).isEmpty();
        assertThat(tokens.holder(token)).isEmpty();
        assertThat(TestServer.bean(Rights.class).allows(ada.caller(), team, TeamRole.VIEWER))
                .isFalse();
        accounts.setActive(admin, ada.caller().id(), true);
        assertThat(tokens.holder(token)).contains(ada.caller());
    }

    @Test
    void onlyAdminsManageAccountsAndNeverTheirOwnStanding() {
        Caller.User user = ada.caller();

        assertThat(List.<ThrowableAssert.ThrowingCallable>of(
                        () -> accounts.list(user),
                        () -> accounts.create(user, new NewAccount("friend", "", Person.PASSWORD)),
                        () -> accounts.resetPassword(user, admin.id(), "a new password"),
                        () -> accounts.setAdmin(user, user.id(), true),
                        () -> accounts.setActive(user, admin.id(), false),
                        () -> TestServer.bean(Teams.class).all(user)))
                .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(ForbiddenException.class));
        assertThatThrownBy(() -> accounts.setAdmin(admin, admin.id(), false)).hasMessageContaining("your own account");
    }

    @Test
    void theConfiguredAdminNeverTakesOverAnAccount() {
        accounts.createConfiguredAdmin(ada.username(), "the operator's password");

        assertThat(accounts.profile(ada.caller()).admin()).isFalse();
        assertThat(signIn(ada.username(), "the operator's password")).isEmpty();
        assertThat(TestServer.bean(Invitations.class).inviteFirstAdmin()).isEmpty();
    }

    private Optional<Login> signIn(String username, String password) {
        return logins.withPassword(username, password, "desk");
    }
}
