package io.walras.workspace;

import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * One entry of a scenario's history.
 *
 * @param revisions the moment just after it, for {@link EditHistory#at}
 * @param reversals 0 for a fresh edit, 1 for its undoing, 2 for the undoing of that, and so on
 * @param size how many differences it made, of which {@code sample} holds the first few
 */
public record Edit(
        UUID id,
        UUID scenario,
        List<Long> revisions,
        String author,
        Instant at,
        String summary,
        int reversals,
        boolean undone,
        int size,
        List<Difference> sample) {

    public long revision() {
        return revisions.get(revisions.size() - 1);
    }

    /** For example "Undo: Paste into roads". */
    public String title() {
        return (reversals == 0 ? "" : reversals % 2 == 1 ? "Undo: " : "Redo: ") + summary;
    }
}
