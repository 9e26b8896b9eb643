package io.walras.ui.sweep;

import io.walras.analysis.Units;
import io.walras.analysis.Words;
import io.walras.runs.RunResults;
import io.walras.tables.Numbers;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An outcome that a sweep can follow: one cell of each run's results.
 *
 * @param name how a link names it
 * @param where the labels that pick its row
 */
record Measure(String name, String unit, String table, String column, Map<String, String> where) {
    private static final String SUMMARY = "summary";
    private static final int MOST_OF_A_TABLE = 2000;

    /** The figures of the summary, each market's mean price and each firm's profit. */
    static List<Measure> offeredBy(RunResults results, Units units) {
        List<Measure> measures = new ArrayList<>();
        for (String name : results.labels(SUMMARY, "measure")) {
            measures.add(new Measure(name, unitOf(name, units), SUMMARY, "value", Map.of("measure", name)));
        }
        measures.removeIf(measure -> Double.isNaN(measure.in(results)));
        ResultTable markets = results.slice("mean_prices", Map.of("season", ""), "node", "commodity");
        for (int row = 0; row < Math.min(markets.size(), MOST_OF_A_TABLE); row++) {
            String node = markets.labels("node").text(row);
            String commodity = markets.labels("commodity").text(row);
            Map<String, String> where = Map.of("node", node, "commodity", commodity, "season", "");
            measures.add(new Measure(
                    "mean price of " + commodity + " at " + node,
                    units.price(commodity),
                    "mean_prices",
                    "price",
                    where));
        }
        results.labels("firms", "firm").stream()
                .limit(MOST_OF_A_TABLE)
                .map(firm -> new Measure("profit of " + firm, units.money(), "firms", "profit", Map.of("firm", firm)))
                .forEach(measures::add);
        return measures;
    }

    private static String unitOf(String measure, Units units) {
        return switch (measure) {
            case "emissions", "claimed_emissions" -> "t";
            case "carbon_price" -> units.moneyPer("t");
            case "build_seconds", "solve_seconds" -> "s";
            default -> measure.matches("welfare|.*(surplus|revenue|cost)") ? units.money() : "";
        };
    }

    /** As it reads inside a sentence. */
    String phrase() {
        return table.equals(SUMMARY) ? name.replace('_', ' ') : name;
    }

    String title() {
        return Words.capitalised(phrase());
    }

    /** NaN when these results lack it. */
    double in(RunResults results) {
        ResultTable cell = results.slice(table, where, column);
        return cell.size() == 0
                ? Double.NaN
                : Numbers.parse(cell.columns().get(0).text(0));
    }
}
