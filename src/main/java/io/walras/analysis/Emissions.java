package io.walras.analysis;

import io.walras.tables.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Emissions by region, in tonnes over the whole run, and how much of a cut leaks to unregulated regions. */
public final class Emissions {
    private Emissions() {}

    /** What each node's plants emit. */
    public static Map<String, Double> actual(Results results) {
        return byNode(results, "emissions");
    }

    /** What each node's plants are charged for. */
    public static Map<String, Double> claimed(Results results) {
        return byNode(results, "claimed_emissions");
    }

    public static List<String> regulatedNodes(Results results) {
        return results.rows("nodes")
                .where("regulated", flag -> Type.Flag.parse(flag).orElse(false))
                .distinct("node");
    }

    /** The tonnes emitted at these nodes, or at all the others. */
    public static double total(Results results, Set<String> nodes, boolean inside) {
        return actual(results).entrySet().stream()
                .filter(node -> nodes.contains(node.getKey()) == inside)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /**
     * The rise in emissions outside the regulated nodes for each tonne by which they fall inside.
     *
     * @return empty when emissions inside do not fall, or no node is regulated
     */
    public static OptionalDouble leakageRate(Results before, Results after) {
        Set<String> regulated = new HashSet<>(regulatedNodes(after));
        regulated.addAll(regulatedNodes(before));
        double inside = total(before, regulated, true);
        double cut = inside - total(after, regulated, true);
        double leaked = total(after, regulated, false) - total(before, regulated, false);
        return cut > Series.NEGLIGIBLE * (inside + total(before, regulated, false))
                ? OptionalDouble.of(leaked / cut)
                : OptionalDouble.empty();
    }

    private static Map<String, Double> byNode(Results results, String column) {
        double[] hours = results.periods().weights(true);
        Map<String, Double> tonnes = new LinkedHashMap<>();
        results.rows("node_power")
                .overTime("node", column)
                .forEach((node, rate) -> tonnes.put(node, Series.weightedSum(rate, hours)));
        return tonnes;
    }
}
