package io.walras.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What someone gains or loses from one run to another. */
public record Change(String name, double before, double after) {
    public double gain() {
        return after - before;
    }

    /** Each agent, with all that a firm owns as that firm, and each household group as one. The winners come first. */
    public static List<Change> byAgent(SolvedRun before, SolvedRun after) {
        Map<String, String> homes = homes(before, after);
        return between(before, after, row -> {
            if (homes.containsKey(row.text("place"))) {
                return "Households " + row.text("place");
            }
            return row.text("firm").isEmpty()
                    ? Wording.capitalised(row.text("kind")) + title(row)
                    : "Firm " + row.text("firm");
        });
    }

    private static Map<String, String> homes(SolvedRun before, SolvedRun after) {
        Map<String, String> homes = new HashMap<>(before.households());
        homes.putAll(after.households());
        return homes;
    }

    /** Some agents, such as consumers, have no name but their commodity and place. */
    private static String title(TableRows.Row agent) {
        if (!agent.text("name").isEmpty()) {
            return " " + agent.text("name");
        }
        return (agent.text("place").isEmpty() ? "" : " at " + agent.text("place"))
                + (agent.text("commodity").isEmpty() ? "" : ", " + agent.text("commodity"));
    }

    /** All agents at each place, households at their node, and those that have none, such as roads, by their kind. The winners come first. */
    public static List<Change> byPlace(SolvedRun before, SolvedRun after) {
        Map<String, String> homes = homes(before, after);
        return between(
                before,
                after,
                row -> row.text("place").isEmpty()
                        ? Wording.capitalised(row.text("kind")) + ", overall"
                        : homes.getOrDefault(row.text("place"), row.text("place")));
    }

    /** An agent that one run lacks makes nothing there. Changes within the solver's rounding are left out. */
    private static List<Change> between(SolvedRun before, SolvedRun after, Function<TableRows.Row, String> who) {
        Map<String, Double> was = profits(before, who);
        Map<String, Double> is = profits(after, who);
        Set<String> names = new LinkedHashSet<>(was.keySet());
        names.addAll(is.keySet());
        List<Change> changes = new ArrayList<>();
        names.forEach(name -> changes.add(new Change(name, was.getOrDefault(name, 0.0), is.getOrDefault(name, 0.0))));
        double floor = TimeSeries.NEGLIGIBLE
                / 10
                * was.values().stream().mapToDouble(Math::abs).reduce(0, Math::max);
        changes.removeIf(change -> Math.abs(change.gain()) <= floor);
        changes.sort(Comparator.comparingDouble(change -> -change.gain()));
        return changes;
    }

    private static Map<String, Double> profits(SolvedRun results, Function<TableRows.Row, String> who) {
        Map<String, Double> profits = new LinkedHashMap<>();
        results.rows("profits").stream()
                .forEach(row -> profits.merge(who.apply(row).strip(), row.number("profit"), Double::sum));
        return profits;
    }

    /** The largest gains and losses, in the same order. */
    public static List<Change> largest(List<Change> changes, int most) {
        return changes.stream()
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.gain())))
                .limit(most)
                .sorted(Comparator.comparingDouble(change -> -change.gain()))
                .toList();
    }

    /** After less before, for the keys that have a value in both. */
    public static <K> Map<K, Double> differences(Map<K, Double> before, Map<K, Double> after) {
        Map<K, Double> differences = new LinkedHashMap<>();
        after.forEach((key, value) -> {
            double was = before.getOrDefault(key, Double.NaN);
            differences.put(key, Math.abs(value - was) <= TimeSeries.NEGLIGIBLE * Math.abs(was) ? 0 : value - was);
        });
        return differences;
    }
}
