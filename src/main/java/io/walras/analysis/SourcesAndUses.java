package io.walras.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where the commodities of one unit come from, what turns them into each other, and where they go. The flows never
 * run in a circle.
 */
public record SourcesAndUses(String unit, List<Flow> flows) {
    private static final String QUANTITY = "quantity";
    private static final int MOST_NAMED = 6;

    public enum Role {
        SOURCE,
        COMMODITY,
        CONVERSION,
        USE
    }

    /**
     * A box of the diagram.
     *
     * @param commodities tells apart those of one name
     */
    public record Stage(Role role, String name, Set<String> commodities) {
        static Stage of(String commodity) {
            return new Stage(Role.COMMODITY, commodity, Set.of(commodity));
        }
    }

    public record Flow(Stage from, Stage to, String commodity, double amount) {}

    /** Agents that are drawn as one: what they make and use. */
    private record Trader(String name, Set<String> makes, Set<String> uses) {}

    /** One for each unit, summed over the year and at the node, or over all where that is blank. */
    public static List<SourcesAndUses> in(SolvedRun run, String year, String node) {
        Map<String, Set<String>> byUnit = new LinkedHashMap<>();
        TableRows trades = run.rows("offers").whereChosen("year", year).whereChosen("node", node);
        TableRows balances = run.rows("balances").whereChosen("year", year).whereChosen("node", node);
        trades.groups(TableRows.COMMODITY)
                .forEach((commodity, rows) -> byUnit.computeIfAbsent(
                                rows.measure(QUANTITY).unitOfAggregate(), unit -> new HashSet<>())
                        .add(commodity));
        List<SourcesAndUses> diagrams = new ArrayList<>();
        byUnit.forEach((unit, commodities) -> {
            Map<Trader, Map<String, Double>> traders =
                    traders(run, trades.where(TableRows.COMMODITY, commodities::contains));
            balances.where(TableRows.COMMODITY, commodities::contains)
                    .aggregates(TableRows.COMMODITY, "disposed")
                    .forEach((commodity, lost) -> add(traders, "thrown away", Map.of(commodity, -lost)));
            diagrams.add(new SourcesAndUses(unit, join(traders)));
        });
        return diagrams.stream().filter(diagram -> !diagram.flows.isEmpty()).toList();
    }

    /** What each sells, less what it buys. */
    private static Map<Trader, Map<String, Double>> traders(SolvedRun run, TableRows trades) {
        Map<Trader, Map<String, Double>> traders = new LinkedHashMap<>();
        trades.groups("kind").forEach((kind, ofKind) -> {
            Map<String, Asset> assets = Asset.ofKind(run, kind);
            Set<String> named =
                    Set.copyOf(run.rows("profits").where("kind", kind).distinct("name"));
            Map<String, TableRows> agents = ofKind.groups("name");
            agents.forEach((name, rows) -> {
                Asset asset = assets.getOrDefault(name, Asset.unknown(kind, name));
                if (asset.isLink() || !named.contains(name)) {
                    return;
                }
                String label =
                        !asset.technology().isEmpty() ? asset.technology() : agents.size() > MOST_NAMED ? kind : name;
                add(traders, label + netMark(rows), rows.each(TableRows.COMMODITY, SourcesAndUses::net));
            });
            ofKind.where(
                            "name",
                            name -> !named.contains(name)
                                    || assets.getOrDefault(name, Asset.unknown(kind, name))
                                            .isLink())
                    .groups(TableRows.COMMODITY)
                    .forEach((commodity, rows) -> add(traders, kind + netMark(rows), Map.of(commodity, net(rows))));
        });
        return traders;
    }

    private static String netMark(TableRows trades) {
        return trades.groups(TableRows.COMMODITY).values().stream()
                        .anyMatch(rows -> rows.distinct("side").size() > 1)
                ? " (net)"
                : "";
    }

    /** What goes in and comes out again leaves nothing but rounding. */
    private static double net(TableRows trades) {
        Map<String, Double> sides = trades.aggregates("side", QUANTITY);
        double sold = sides.getOrDefault("supply", 0.0);
        double net = sold - sides.getOrDefault("demand", 0.0);
        return Math.abs(net) > TimeSeries.NEGLIGIBLE * sold ? net : 0;
    }

    private static void add(Map<Trader, Map<String, Double>> traders, String name, Map<String, Double> sales) {
        Trader trader = new Trader(Wording.capitalised(name), new HashSet<>(), new HashSet<>());
        sales.forEach((commodity, net) -> {
            if (Math.abs(net) > 0) {
                (net > 0 ? trader.makes : trader.uses).add(commodity);
            }
        });
        Map<String, Double> sums = traders.computeIfAbsent(trader, same -> new LinkedHashMap<>());
        sales.forEach((commodity, net) -> sums.merge(commodity, net, Double::sum));
    }

    /** A conversion that would close a circle is drawn twice, as a use and as a source. The largest stay whole. */
    private static List<Flow> join(Map<Trader, Map<String, Double>> traders) {
        Map<Trader, Double> sizes = new HashMap<>();
        traders.forEach((trader, sales) ->
                sizes.put(trader, sales.values().stream().mapToDouble(Math::abs).sum()));
        double least = TimeSeries.NEGLIGIBLE
                * sizes.values().stream().filter(Double::isFinite).reduce(0.0, Math::max);
        Map<String, Set<String>> becomes = new HashMap<>();
        List<Flow> flows = new ArrayList<>();
        for (Trader trader : traders.keySet().stream()
                .sorted(Comparator.comparingDouble(one -> -sizes.getOrDefault(one, 0.0)))
                .toList()) {
            boolean whole = !trader.makes.isEmpty()
                    && !trader.uses.isEmpty()
                    && trader.makes.stream().noneMatch(made -> leadsTo(made, trader.uses, becomes));
            if (whole) {
                trader.uses.forEach(used ->
                        becomes.computeIfAbsent(used, none -> new HashSet<>()).addAll(trader.makes));
            }
            Stage both = new Stage(
                    Role.CONVERSION,
                    trader.name,
                    Set.copyOf(Stream.concat(
                                    trader.makes.stream(), trader.uses.stream().map(used -> "-" + used))
                            .toList()));
            traders.getOrDefault(trader, Map.of()).forEach((commodity, net) -> {
                if (net > least) {
                    flows.add(new Flow(
                            whole ? both : new Stage(Role.SOURCE, trader.name, trader.makes),
                            Stage.of(commodity),
                            commodity,
                            net));
                } else if (net < -least) {
                    flows.add(new Flow(
                            Stage.of(commodity),
                            whole ? both : new Stage(Role.USE, trader.name, trader.uses),
                            commodity,
                            -net));
                }
            });
        }
        return flows;
    }

    private static boolean leadsTo(String commodity, Set<String> targets, Map<String, Set<String>> becomes) {
        Set<String> reached = new HashSet<>(Set.of(commodity));
        int before = 0;
        while (reached.size() > before) {
            before = reached.size();
            List.copyOf(reached).forEach(one -> reached.addAll(becomes.getOrDefault(one, Set.of())));
        }
        return targets.stream().anyMatch(reached::contains);
    }
}
