package io.walras.analysis.gains;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * One agent's part of a run's welfare.
 *
 * @param member its household group or firm, or else its kind
 */
record Profit(Party party, String member, String kind, String name, String place, double amount) {
    /** Of all that agents gain and lose: less than this is the rounding of the solver and of the stored digits. */
    private static final double ROUNDING = 1e-8;

    static List<Profit> in(SolvedRun run) {
        Set<String> households = run.households().keySet();
        return run.rows("profits").stream()
                .flatMap(row -> Party.ofAccount(row.text("account")).map(party -> of(row, party, households)).stream())
                .toList();
    }

    private static Profit of(TableRows.Row row, Party ofAccount, Set<String> households) {
        String place = row.text("place");
        String firm = row.text("firm");
        Party party = households.contains(place) ? Party.HOUSEHOLDS : firm.isEmpty() ? ofAccount : Party.FIRMS;
        String member = party == Party.HOUSEHOLDS ? place : party == Party.FIRMS ? firm : row.text("kind");
        return new Profit(party, member, row.text("kind"), row.text("name"), place, row.number("profit"));
    }

    /** Turns a change from this run into 0 where it is mere rounding. */
    static DoubleUnaryOperator withoutRounding(SolvedRun run) {
        double floor =
                ROUNDING * run.rows("profits").numbers("profit").map(Math::abs).sum();
        return change -> Math.abs(change) > floor ? change : 0;
    }
}
