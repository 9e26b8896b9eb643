package io.walras.workspace;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of writing cells.
 *
 * @param moved the new ids of a parent's rows that a variant gave another key
 * @param conflicts the cells that were not written
 */
public record WriteResult(Map<RowId, RowId> moved, List<Conflict> conflicts) {
    /** A cell that someone else wrote first; {@code theirs} is null if they deleted its row. */
    public record Conflict(CellEdit mine, @Nullable String theirs) {}
}
