package io.walras.access;

import java.io.Serializable;
import java.security.Principal;

/** What a browser session holds once signed in. It lapses when the account's generation moves on. */
public record Login(Caller.User user, int generation) implements Principal, Serializable {
    @Override
    public String getName() {
        return user.id().toString();
    }
}
