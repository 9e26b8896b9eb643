package io.walras.analysis;

import io.walras.tables.Cell;
import java.util.Comparator;
import java.util.List;

/**
 * One agent's limit, over all the periods in which it binds.
 *
 * @param rent its shadow price times its bound, weighted like all money
 * @param cell where it was typed, for the period in which it costs most
 */
public record CostlyLimit(String kind, String name, String limit, int periods, double rent, Cell cell) {
    /** For example "Road A-B: capacity". */
    public String describe() {
        return Wording.capitalised((kind + " " + name).strip()) + ": " + limit;
    }

    /** The dearest first. */
    public static List<CostlyLimit> in(SolvedRun results) {
        return results.rows("limits").groups("kind").values().stream()
                .flatMap(kind -> kind.groups("name").values().stream())
                .flatMap(agent -> agent.groups("limit").values().stream())
                .map(CostlyLimit::of)
                .filter(limit -> Math.abs(limit.rent()) > 0)
                .sorted(Comparator.comparingDouble(limit -> -Math.abs(limit.rent())))
                .toList();
    }

    private static CostlyLimit of(TableRows rows) {
        double most = rows.numbers("rent").map(Math::abs).max().orElse(0);
        TableRows.Row dearest = rows.whereNumber("rent", rent -> Math.abs(rent) == most)
                .first()
                .or(rows::first)
                .orElseThrow();
        return new CostlyLimit(
                dearest.text("kind"),
                dearest.text("name"),
                dearest.text("limit"),
                rows.where("period", period -> !period.isEmpty())
                        .distinct("period")
                        .size(),
                rows.sum("rent"),
                new Cell(
                        (int) dearest.number("layer"),
                        dearest.text("table"),
                        (int) dearest.number("row"),
                        dearest.text("column")));
    }
}
