package io.walras.workspace;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A scenario without its tables.
 *
 * @param lineage the root first, and this scenario last
 * @param revision the number of edits made to this scenario itself
 * @param deletedAt when it went to the bin; null unless it is there
 */
public record ScenarioInfo(
        UUID id,
        UUID team,
        List<UUID> lineage,
        String name,
        long revision,
        String editedBy,
        Instant editedAt,
        @Nullable Instant deletedAt) {

    public @Nullable UUID parent() {
        return lineage.size() == 1 ? null : lineage.get(lineage.size() - 2);
    }

    public UUID root() {
        return lineage.get(0);
    }
}
