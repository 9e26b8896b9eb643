package io.walras.workspace;

import org.jspecify.annotations.Nullable;

/**
 * A wish to write one cell.
 *
 * @param seen what the writer saw there. If the cell holds something else by now, nothing is overwritten; null writes
 *     whatever it holds
 */
public record CellEdit(RowId row, String column, @Nullable String seen, String text) {}
