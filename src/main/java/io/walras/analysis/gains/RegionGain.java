package io.walras.analysis.gains;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.WelfareTable;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

/**
 * What a region has in one run, or gains from one to another.
 *
 * @param region blank for the nodes that have none
 * @param surpluses in the order of {@link WelfareTable#SURPLUSES}
 */
public record RegionGain(String region, List<Double> surpluses) {
    private static final String REGION = "region";

    /** None unless the run names a region. */
    public static List<RegionGain> in(SolvedRun run) {
        return hasRegions(run) ? of(List.of(run), (region, surplus) -> sum(run, region, surplus)) : List.of();
    }

    /** None unless both runs name regions, and no node is in two. */
    public static List<RegionGain> between(SolvedRun before, SolvedRun after) {
        Map<String, String> was = ofNodes(before);
        boolean moved = ofNodes(after).entrySet().stream()
                .anyMatch(node ->
                        !was.getOrDefault(node.getKey(), node.getValue()).equals(node.getValue()));
        if (moved || !hasRegions(before) || !hasRegions(after)) {
            return List.of();
        }
        DoubleUnaryOperator cleaned = Profit.withoutRounding(before);
        return of(
                List.of(after, before),
                (region, surplus) -> cleaned.applyAsDouble(sum(after, region, surplus) - sum(before, region, surplus)));
    }

    public static boolean hasRegions(SolvedRun run) {
        return !run.rows("regions").where(REGION, name -> !name.isEmpty()).isEmpty();
    }

    /** Each node's region. */
    static Map<String, String> ofNodes(SolvedRun run) {
        return run.rows("nodes").each("node", node -> node.firstText(REGION));
    }

    public String title() {
        return region.isEmpty() ? "In no region" : region;
    }

    public double welfare() {
        return surpluses.stream().mapToDouble(Double::doubleValue).sum();
    }

    double government() {
        return surpluses.get(WelfareTable.SURPLUSES.indexOf("government_revenue"));
    }

    private static List<RegionGain> of(List<SolvedRun> runs, ToDoubleBiFunction<String, String> figure) {
        return runs.stream()
                .flatMap(run -> run.rows("regions").distinct(REGION).stream())
                .distinct()
                .map(region -> new RegionGain(
                        region,
                        WelfareTable.SURPLUSES.stream()
                                .map(surplus -> figure.applyAsDouble(region, surplus))
                                .toList()))
                .toList();
    }

    private static double sum(SolvedRun run, String region, String surplus) {
        return run.rows("regions").where(REGION, region).numbers(surplus).sum();
    }
}
