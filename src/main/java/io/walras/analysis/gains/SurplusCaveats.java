package io.walras.analysis.gains;

import io.walras.analysis.Change;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Where the form of the demand curves limits what the consumers' surplus, and so welfare, can tell. */
public final class SurplusCaveats {
    private static final String ELASTICITY = "constant_elasticity";
    private static final int MOST_NAMED = 3;

    private SurplusCaveats() {}

    /** On reading one run's surplus. */
    public static Optional<String> ofLevel(SolvedRun run) {
        return Optional.of("A constant-elasticity demand's surplus is counted from its reference prices, where it is 0."
                        + " So only the differences between runs in consumer surplus and welfare mean anything.")
                .filter(text -> !isoelastic(run.rows("consumption")).isEmpty());
    }

    /** What makes the change from one run to the other misleading. */
    public static List<String> between(SolvedRun before, SolvedRun after) {
        List<String> warnings = new ArrayList<>();
        List<String> richer = differing(before, after, SurplusCaveats::incomeEffects);
        if (!richer.isEmpty()) {
            warnings.add(
                    "The income of " + some(richer) + " differs between the runs. The surplus of a linear demand grows"
                            + " with its quantity, so this overstates what they gain from more income, or lose from less."
                            + " Set their demands' curve to constant_elasticity in both runs to avoid that.");
        }
        List<String> reshaped = differing(before, after, SurplusCaveats::forms);
        if (!reshaped.isEmpty()) {
            warnings.add(
                    "A demand of " + some(reshaped) + " has a constant elasticity in one run only. Its two surpluses"
                            + " are counted from different points, so their difference, and that in welfare, means nothing."
                            + " Give it the same curve in both.");
        }
        return warnings;
    }

    /** A figure for each place and commodity, and where it matters each period. The place comes first. */
    private interface Reading extends Function<SolvedRun, Map<List<String>, Double>> {}

    private static Map<List<String>, Double> incomeEffects(SolvedRun run) {
        return run
                .rows("consumption")
                .where("place", run.households()::containsKey)
                .whereNumber(ELASTICITY, Double::isNaN)
                .stream()
                .collect(Collectors.toMap(
                        row -> List.of(row.text("place"), row.text(TableRows.COMMODITY), row.text(TableRows.PERIOD)),
                        row -> row.number("income_effect"),
                        (first, second) -> first,
                        LinkedHashMap::new));
    }

    private static Map<List<String>, Double> forms(SolvedRun run) {
        Map<List<String>, Double> forms = new LinkedHashMap<>();
        run.rows("consumption")
                .groups("place")
                .forEach((place, own) -> own.groups(TableRows.COMMODITY)
                        .forEach((commodity, rows) -> forms.put(
                                List.of(place, commodity), isoelastic(rows).isEmpty() ? 0.0 : 1.0)));
        return forms;
    }

    private static TableRows isoelastic(TableRows consumption) {
        return consumption.whereNumber(ELASTICITY, elasticity -> elasticity < 0);
    }

    private static List<String> differing(SolvedRun before, SolvedRun after, Reading reading) {
        return Change.differences(reading.apply(before), reading.apply(after)).entrySet().stream()
                .filter(difference -> Math.abs(difference.getValue()) > 0)
                .map(difference -> difference.getKey().get(0))
                .distinct()
                .toList();
    }

    private static String some(List<String> places) {
        int named = places.size() > MOST_NAMED ? MOST_NAMED - 1 : places.size() - 1;
        String last = places.size() > MOST_NAMED ? places.size() - named + " others" : places.get(named);
        return named == 0 ? last : String.join(", ", places.subList(0, named)) + " and " + last;
    }
}
