package io.walras.market;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Nodes, where the markets are, and zones, which spread over several nodes. */
public final class Places {
    /**
     * A zone's tie to one node.
     *
     * @param share Ψ: the part of the zone's output and purchases that falls on the node
     * @param salesShare Φ: the part of the node's sales to zones that goes to this zone
     */
    public record Tie(String zone, String node, double share, double salesShare) {}

    public static final Setting ZONE_DEMAND = Setting.of(
            Sector.TRADE,
            Column.choice(
                    "ZoneDemand",
                    "With zone_shares a zone buys from its nodes in fixed shares. With node_shares each node's sales are split among its zones.",
                    "zone_shares",
                    "node_shares"),
            "zones");

    /** How other tables refer to a node. */
    public static final Column NODE = Column.reference("node", "The node where it is.", "nodes");
    /** How other tables refer to a node or a zone. */
    public static final Column PLACE = Column.reference("place", "A node or a zone.", "nodes", "zones");

    public static final Column FROM = Column.reference("from", "The node where it starts.", "nodes");
    public static final Column TO = Column.reference("to", "The node where it ends.", "nodes");

    static final Column NODE_NAME = Column.text("node", "The node's name.");
    static final Column LATITUDE = Column.number("latitude", Range.between(-90, 90), "°N", "For the map.");
    static final Column LONGITUDE = Column.number("longitude", Range.between(-360, 360), "°E", "For the map.");
    static final Column REGULATED = Column.flag("regulated", "Whether the carbon regimes that follow power cover it.")
            .orElse("no");

    public static final TableSchema NODES = TableSchema.of(
                    Sector.BASICS, "nodes", "node", "The places that have markets: cities, regions, buses.")
            .keyedBy(NODE_NAME)
            .with(LATITUDE, LONGITUDE, REGULATED);

    private static final Column ZONE = Column.text("zone", "The zone's name, which no node may have.");
    private static final Column SHARE = Column.number(
                    "share",
                    Range.SHARE,
                    "",
                    "The part of the zone's output that reaches this node. A zone's shares sum to 1.")
            .mandatory();
    private static final Column SALES_SHARE = Column.number(
                    "sales_share",
                    Range.SHARE,
                    "",
                    "The part of the node's sales to zones that goes to this one. A node's shares sum to 1.")
            .mandatory()
            .onlyWith(ZONE_DEMAND.is("node_shares"));

    public static final TableSchema ZONES = TableSchema.of(
                    Sector.BASICS,
                    "zones",
                    "zone share",
                    "Areas, such as growing zones, that trade through several nodes.")
            .keyedBy(ZONE, NODE)
            .with(SHARE, SALES_SHARE);

    private final Set<String> nodes = new LinkedHashSet<>();
    private final Set<String> regulated = new HashSet<>();
    private final Map<String, List<Tie>> byZone = new LinkedHashMap<>();
    private final Map<String, List<Tie>> byNode = new LinkedHashMap<>();

    Places(Scenario scenario, Problems problems) {
        Table table = scenario.table(NODES);
        if (table.isWhole() && table.things().isEmpty()) {
            problems.error(Cell.of(NODES.name()), "The scenario has no nodes. Add the table nodes with at least one.");
        }
        table.samples().forEach(row -> {
            nodes.add(row.text(NODE_NAME));
            if (row.flag(REGULATED)) {
                regulated.add(row.text(NODE_NAME));
            }
        });
        Table zones = scenario.table(ZONES);
        zones.samples().forEach(row -> addTie(row, problems));
        checkShares(zones, ZONE, SHARE, problems);
        if (scenario.settings().holds(SALES_SHARE.condition())) {
            checkShares(zones, NODE, SALES_SHARE, problems);
        }
    }

    public Set<String> nodes() {
        return Collections.unmodifiableSet(nodes);
    }

    public boolean isZone(String place) {
        return byZone.containsKey(place);
    }

    public boolean isRegulated(String node) {
        return regulated.contains(node);
    }

    /** The nodes through which a place trades; a node trades wholly through itself. */
    public List<Tie> nodesOf(String place) {
        List<Tie> ties = byZone.get(place);
        return ties == null ? List.of(new Tie(place, place, 1, 1)) : ties;
    }

    public List<Tie> zonesOf(String node) {
        return byNode.getOrDefault(node, List.of());
    }

    /** Reports a link that ends where it starts. */
    public static void checkEnds(Values link, Problems problems) {
        if (link.text(FROM).equals(link.text(TO))) {
            problems.error(link.cell(TO), Names.quote(link.text(TO)) + " is where it starts too. Choose another end.");
        }
    }

    private void addTie(Values row, Problems problems) {
        Tie tie = new Tie(row.text(ZONE), row.text(NODE), row.number(SHARE), row.numberOr(SALES_SHARE, 0));
        if (nodes.contains(tie.zone())) {
            problems.error(row.cell(ZONE), Names.quote(tie.zone()) + " is the name of a node. Give the zone another.");
        }
        byZone.computeIfAbsent(tie.zone(), unused -> new ArrayList<>()).add(tie);
        byNode.computeIfAbsent(tie.node(), unused -> new ArrayList<>()).add(tie);
    }

    private static void checkShares(Table zones, Column group, Column share, Problems problems) {
        int part = group.equals(ZONE) ? 0 : 1;
        Set<String> incomplete =
                zones.leftOut().stream().map(key -> key.get(part)).collect(Collectors.toSet());
        zones.samples()
                .filter(row -> !incomplete.contains(row.text(group)))
                .collect(Collectors.groupingBy(row -> row.text(group), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, rows) -> {
                    double sum =
                            rows.stream().mapToDouble(row -> row.number(share)).sum();
                    if (!Shares.isOne(sum)) {
                        problems.error(
                                rows.get(0).cell(share),
                                "The " + share.name() + " values of " + group.name() + " " + Names.quote(name)
                                        + " sum to " + Numbers.format(sum) + ". Make them sum to 1.");
                    }
                });
    }
}
