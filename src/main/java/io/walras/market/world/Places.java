package io.walras.market.world;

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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nodes, where the markets are; zones, which spread over several nodes; and groups of households, which buy at one. */
public final class Places {
    /**
     * A zone's tie to one node.
     *
     * @param share Ψ, the part of the zone's output and purchases that falls on the node; or Φ, the part of the node's sales
     *     to zones that goes to this zone
     */
    public record Tie(String node, Parameter share) {}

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

    /** How tables of demand refer to a node, a zone or a group of households. */
    public static final Column BUYER =
            Column.reference("place", "A node, a zone or a group of households.", "nodes", "zones", "households");

    public static final Column FROM = Column.reference("from", "The node where it starts.", "nodes");
    public static final Column TO = Column.reference("to", "The node where it ends.", "nodes");

    public static final Column NODE_NAME = Column.text("node", "The node's name.");
    public static final Column LATITUDE = Column.number("latitude", Range.between(-90, 90), "°N", "For the map.");
    public static final Column LONGITUDE = Column.number("longitude", Range.between(-360, 360), "°E", "For the map.");
    public static final Column REGION = Column.text("region", "Such as its country, for the accounts by region.");
    public static final TableSchema NODES = TableSchema.of(
                    Sector.BASICS, "nodes", "node", "The places that have markets: cities, regions, buses.")
            .keyedBy(NODE_NAME)
            .with(LATITUDE, LONGITUDE);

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

    public static final TableSchema HOUSEHOLDS = TableSchema.of(
                    Sector.TRADE,
                    "households",
                    "household",
                    "Groups of households. Each is a place with its own rows in demand.")
            .keyedBy(Column.text("household", "The group's name, which no node or zone may have."))
            .with(NODE)
            .overTime();

    private final Map<String, String> homes = new LinkedHashMap<>();
    private final Map<String, String> regionOfNode = new LinkedHashMap<>();

    private final Set<String> zoned = new HashSet<>();
    private final Map<String, List<Tie>> byZone = new LinkedHashMap<>();
    private final Map<String, List<Tie>> salesByZone = new HashMap<>();

    Places(Scenario scenario, Problems problems) {
        Table table = scenario.table(NODES);
        if (table.isWhole() && table.entities().isEmpty()) {
            problems.error(Cell.of(NODES.name()), "The scenario has no nodes. Add the table nodes with at least one.");
        }
        table.samples().forEach(node -> regionOfNode.put(node.text(NODE_NAME), node.text(REGION)));
        table.warnOfLookalikes(REGION, problems);
        Table zones = scenario.table(ZONES);
        zones.samples().forEach(row -> addTie(row, problems));
        scenario.table(HOUSEHOLDS).samples().forEach(row -> addHousehold(row, problems));
        checkShares(zones, ZONE, SHARE, problems);
        if (scenario.settings().holds(SALES_SHARE.condition())) {
            checkShares(zones, NODE, SALES_SHARE, problems);
        }
    }

    public Set<String> nodes() {
        return Collections.unmodifiableSet(regionOfNode.keySet());
    }

    /** With a blank one if some node has none. */
    public Set<String> regions() {
        return new LinkedHashSet<>(regionOfNode.values());
    }

    public String regionOf(String node) {
        return regionOfNode.getOrDefault(node, "");
    }

    /** The share in each region of something that is equally at each of these places, as a link is at its ends. */
    public Map<String, Parameter> regionsOf(List<String> places) {
        Map<String, Parameter> shares = new LinkedHashMap<>();
        for (String place : places) {
            nodesOf(place)
                    .forEach(tie -> shares.merge(
                            regionOf(tie.node()), tie.share().times(1.0 / places.size()), Parameter::plus));
        }
        return shares;
    }

    public boolean isZone(String place) {
        return byZone.containsKey(place);
    }

    /** The nodes through which a place trades, in the shares Ψ; a node trades wholly through itself. */
    public List<Tie> nodesOf(String place) {
        List<Tie> ties = byZone.get(place);
        return ties == null ? List.of(new Tie(homes.getOrDefault(place, place), Parameter.ONE)) : ties;
    }

    /** A node and its households. */
    public List<String> buyersAt(String node) {
        return Stream.concat(
                        Stream.of(node), homes.keySet().stream().filter(household -> node.equals(homes.get(household))))
                .toList();
    }

    /** The nodes whose sales reach a zone, in the shares Φ. */
    public List<Tie> sellersTo(String zone) {
        return salesByZone.getOrDefault(zone, List.of());
    }

    public boolean isInAZone(String node) {
        return zoned.contains(node);
    }

    /** Reports a link that ends where it starts. */
    public static void checkEnds(Values link, Problems problems) {
        if (link.text(FROM).equals(link.text(TO))) {
            problems.error(link.cell(TO), Names.quote(link.text(TO)) + " is where it starts too. Choose another end.");
        }
    }

    private void addHousehold(Values row, Problems problems) {
        String name = row.entity().key().get(0);
        if (regionOfNode.containsKey(name) || isZone(name)) {
            problems.error(
                    row.entity().origin(),
                    Names.quote(name) + " is the name of a node or a zone. Give the group another.");
        } else if (!homes.computeIfAbsent(name, unused -> row.text(NODE)).equals(row.text(NODE))) {
            problems.error(
                    row.cell(NODE),
                    "A group of households stays at one node. Make those who move a group of their own.");
        }
    }

    private void addTie(Values row, Problems problems) {
        String zone = row.text(ZONE);
        if (regionOfNode.containsKey(zone)) {
            problems.error(row.cell(ZONE), Names.quote(zone) + " is the name of a node. Give the zone another.");
        }
        zoned.add(row.text(NODE));
        addTie(byZone.computeIfAbsent(zone, unused -> new ArrayList<>()), row, SHARE);
        addTie(salesByZone.computeIfAbsent(zone, unused -> new ArrayList<>()), row, SALES_SHARE);
    }

    private static void addTie(List<Tie> ties, Values row, Column share) {
        if (row.number(share) > 0) {
            ties.add(new Tie(row.text(NODE), Parameter.of(row.number(share), row.cell(share))));
        }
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
