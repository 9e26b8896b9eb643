package io.walras.testing;

import io.walras.access.Accounts;
import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.NewAccount;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** An account on the {@link TestServer}. */
public record Person(Caller.User caller, String username) {
    public static final String PASSWORD = "correct horse battery";
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** A new account with this name, a username that no other has, and a team of its own. */
    public static Person create(String name) {
        String username = "person" + COUNT.incrementAndGet();
        Caller admin = TestServer.admin().caller();
        return new Person(
                TestServer.bean(Accounts.class).create(admin, new NewAccount(username, name, PASSWORD)), username);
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
