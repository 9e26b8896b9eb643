package io.walras.testing;

import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.Logins;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** An account on the {@link TestServer}. */
public record Person(Caller.User caller, String username) {
    public static final String PASSWORD = "correct horse battery";
    /** At bcrypt's lowest cost, since a real hash takes a tenth of a second to make and as long at each sign-in. */
    private static final String QUICK_HASH = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);

    private static final AtomicInteger COUNT = new AtomicInteger();

    /** A new account with this name, a username that no other has, and a team of its own. */
    public static Person create(String name) {
        String username = "person" + COUNT.incrementAndGet();
        Caller.User caller = TestServer.bean(Logins.class)
                .withOpenId("tests", username, username, name)
                .orElseThrow()
                .user();
        TestServer.bean(JdbcClient.class)
                .sql("update accounts set openid = null, password_hash = ? where id = ?")
                .params(QUICK_HASH, caller.id())
                .update();
        return new Person(caller, username);
    }

    public UUID team() {
        return TestServer.bean(Teams.class).own(caller);
    }

    public Person join(UUID team, TeamRole role) {
        TestServer.bean(Teams.class).add(TestServer.admin().caller(), team, username, role);
        return this;
    }

    /** A read-only link, with no end, to a run or sweep of this person's own team. */
    public ShareLinks.Link share(UUID subject) {
        return TestServer.bean(ShareLinks.class).create(caller, team(), subject, null);
    }

    /** A client with a new token. */
    public ApiClient api() {
        return new ApiClient(
                TestServer.url(""),
                TestServer.bean(ApiTokens.class).issue(caller, "test").token());
    }
}
