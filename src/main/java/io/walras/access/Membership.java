package io.walras.access;

import java.util.UUID;

/** One of a caller's teams, and their role in it. */
public record Membership(UUID team, String name, TeamRole role) {}
