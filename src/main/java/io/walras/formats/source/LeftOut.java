package io.walras.formats.source;

import io.walras.formats.input.ImportContext;
import io.walras.tables.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rows that were left out for one reason.
 *
 * @param table the one of our tables that lacks them; blank for all
 * @param reason reads on from "12 rows"
 * @param firstRow the line of the first in the file
 */
public record LeftOut(String table, String reason, int rows, int firstRow) {
    private String describe() {
        return ImportContext.count(rows, "row") + " " + reason + " (" + (rows == 1 ? "row " : "the first is row ")
                + firstRow + ")";
    }

    public String sentence() {
        return "Left out" + (table.isEmpty() ? "" : " of " + table) + ": " + describe() + ".";
    }

    /** Counts rows by reason. */
    public static final class Tally {
        private final Map<List<String>, LeftOut> counts = new LinkedHashMap<>();

        public void add(String table, String reason, Row row) {
            add(new LeftOut(table, reason, 1, row.number()));
        }

        public void add(LeftOut more) {
            counts.merge(
                    List.of(more.table, more.reason),
                    more,
                    (a, b) -> new LeftOut(a.table, a.reason, a.rows + b.rows, Math.min(a.firstRow, b.firstRow)));
        }

        public List<LeftOut> list() {
            return List.copyOf(counts.values());
        }
    }
}
