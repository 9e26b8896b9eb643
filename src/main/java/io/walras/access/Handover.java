package io.walras.access;

import java.util.List;
import java.util.UUID;

/**
 * An event: these subjects, such as scenarios or runs, now belong to another team. Whatever keeps a team's id beside a
 * subject listens, and follows in the same transaction.
 */
public record Handover(List<UUID> subjects, UUID from, UUID to) {
    /** For {@code = any (?)} in SQL. */
    public UUID[] ids() {
        return subjects.toArray(UUID[]::new);
    }
}
