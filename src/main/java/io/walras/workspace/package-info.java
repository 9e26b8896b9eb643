/**
 * Stored scenarios: their rows, variants, edits, history and comments.
 *
 * <p>A scenario at one revision is an immutable {@link io.walras.workspace.Snapshot}. Every write is a function on a
 * {@link io.walras.workspace.ScenarioDraft}, which {@link io.walras.workspace.Edits} runs under a lock and logs as the rows
 * before and after. That one log gives history, undo and versions, and brings other processes' caches up to date.
 */
@NullMarked
package io.walras.workspace;

import org.jspecify.annotations.NullMarked;
