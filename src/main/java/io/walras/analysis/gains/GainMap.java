package io.walras.analysis.gains;

import io.walras.analysis.SolvedRun;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Someone's gain at each node.
 *
 * @param byRegion whether each node shows the gain of its whole region
 * @param unplaced what they gain at no node, such as taxes
 */
public record GainMap(String title, boolean byRegion, Map<String, Double> gains, double unplaced) {
    /** Stands for the node of those who are at none. */
    private static final String NOWHERE = "";

    /** Regions, everyone, then each party, as far as they gain or lose anywhere. */
    public static List<GainMap> between(Sites before, Sites after) {
        List<GainMap> maps = new ArrayList<>();
        List<RegionGain> regions = RegionGain.between(before.run(), after.run());
        maps.add(ofRegions("Regions", regions, RegionGain::welfare, after.run()));

        Map<Party, Map<String, Double>> gains = new EnumMap<>(Party.class);
        add(gains, after, 1);
        add(gains, before, -1);
        Map<String, Double> everyone = new HashMap<>();
        gains.values().forEach(own -> own.forEach((node, gain) -> everyone.merge(node, gain, Double::sum)));
        DoubleUnaryOperator cleaned = Profit.withoutRounding(before.run());
        maps.add(ofNodes("Everyone", everyone, cleaned));
        gains.forEach((party, own) -> maps.add(
                party == Party.GOVERNMENT && !regions.isEmpty()
                        ? ofRegions(party.title(), regions, RegionGain::government, after.run())
                        : ofNodes(Waterfall.title(party, gains.keySet()), own, cleaned)));
        maps.removeIf(map -> map.gains.values().stream().allMatch(gain -> gain == 0));
        return maps;
    }

    private static void add(Map<Party, Map<String, Double>> gains, Sites sites, int sign) {
        for (Profit profit : Profit.in(sites.run())) {
            Map<String, Double> own = gains.computeIfAbsent(profit.party(), party -> new HashMap<>());
            Map<String, Double> shares = sites.of(profit);
            (shares.isEmpty() ? Map.of(NOWHERE, 1.0) : shares)
                    .forEach((node, share) -> own.merge(node, sign * share * profit.amount(), Double::sum));
        }
    }

    private static GainMap ofNodes(String title, Map<String, Double> all, DoubleUnaryOperator cleaned) {
        Map<String, Double> gains = new HashMap<>(all);
        gains.replaceAll((node, gain) -> cleaned.applyAsDouble(gain));
        double unplaced = Objects.requireNonNullElse(gains.remove(NOWHERE), 0.0);
        return new GainMap(title, false, gains, unplaced);
    }

    private static GainMap ofRegions(
            String title, List<RegionGain> regions, ToDoubleFunction<RegionGain> gain, SolvedRun run) {
        Map<String, Double> ofRegion =
                regions.stream().collect(Collectors.toMap(RegionGain::region, gain::applyAsDouble));
        Map<String, Double> gains = new HashMap<>();
        RegionGain.ofNodes(run).forEach((node, region) -> gains.put(node, ofRegion.getOrDefault(region, 0.0)));
        return new GainMap(title, true, gains, 0);
    }
}
