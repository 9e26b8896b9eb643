package io.walras.access;

import java.util.UUID;

/** What is shown of an account. One that has no password signs in through OpenID Connect. */
public record Profile(
        UUID id, String username, String name, boolean admin, boolean active, boolean hasPassword, boolean hasOpenId) {}
