package io.walras.engine;

import io.walras.market.accounts.Report;
import io.walras.tables.Problem;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How a solve ended.
 *
 * @param message the verdict of the check, or why there is no answer
 * @param findings warnings, and as errors the cells that rule out an equilibrium
 * @param tables the summary first; unless solved, nothing else
 */
public record Outcome(Verdict verdict, String message, List<Problem> findings, List<ResultTable> tables) {
    public enum Verdict {
        SOLVED,
        /** No equilibrium exists: limits conflict, or profit has no limit. */
        INFEASIBLE,
        FAILED
    }

    public ResultTable table(String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("There is no result table named " + name + ". " + message));
    }

    static Outcome without(Verdict verdict, String message, List<Problem> findings) {
        return new Outcome(
                verdict,
                message,
                findings,
                List.of(Report.summary(verdict.name().toLowerCase(Locale.ROOT), Map.of())));
    }
}
