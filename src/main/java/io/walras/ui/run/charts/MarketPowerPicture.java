package io.walras.ui.run.charts;

import io.walras.analysis.SolvedRun;
import java.util.List;
import java.util.Optional;

/** What a Cournot firm believes, and why its mark-up and its profit can surprise. */
final class MarketPowerPicture implements Picture {
    private static final String MARKUPS = "markups";
    private static final String FIRM = "firm";

    private static final String BELIEF =
            "A Cournot firm reckons that rivals and trade stay as they are, so that buyers at its own node bear all that it holds back."
                    + " Where rivals and imports fill much of the gap, the price rises by less than it reckons,"
                    + " and it can earn less than it would as a price taker.";
    private static final String MARKUP =
            "A mark-up is the slope of the node's demand times the firm's sales there, less its contracts, and times its conduct."
                    + " It can exceed the price where the firm sells"
                    + " far more than the node uses, and then only a limit that forces it to sell keeps it producing.";

    @Override
    public String topic() {
        return "Firms";
    }

    @Override
    public Optional<String> gloss(String term) {
        return Optional.of(MARKUP).filter(text -> term.equals("mark-up"));
    }

    @Override
    public List<String> remarks(List<SolvedRun> runs) {
        if (runs.stream().noneMatch(run -> run.has(MARKUPS))) {
            return List.of();
        }
        List<String> losers = runs.stream()
                .filter(run -> run.has(MARKUPS))
                .flatMap(run -> run.rows(MARKUPS).distinct(FIRM).stream()
                        .filter(firm -> runs.stream()
                                .anyMatch(
                                        other -> takesPrices(other, firm) && profit(other, firm) > profit(run, firm))))
                .distinct()
                .toList();
        String lead = losers.isEmpty()
                ? ""
                : String.join(" and ", losers) + (losers.size() == 1 ? " earns" : " earn")
                        + " less in a run with market power than in one without. ";
        return List.of(lead + BELIEF, MARKUP);
    }

    private static boolean takesPrices(SolvedRun run, String firm) {
        return run.rows(MARKUPS).where(FIRM, firm).isEmpty();
    }

    private static double profit(SolvedRun run, String firm) {
        return run.rows("firms").where(FIRM, firm).sum("profit");
    }
}
