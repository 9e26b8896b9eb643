package io.walras.formats.geojson;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Makes nodes of GeoJSON points, and roads of the lines between them. */
public final class RoadMap {
    static final double SAME_PLACE_KM = 0.05;

    /** A road's end belongs to a node within this share of the road's length, and never further than the next. */
    private static final double REACH = 0.1;

    private static final double LONGEST_REACH_KM = 10;
    private static final Set<String> PROPERTIES_READ = Set.of(
            "node",
            "road",
            "name",
            "id",
            "regulated",
            "from",
            "to",
            "cost",
            "costperkm",
            "capacity",
            "bothways",
            "oneway");

    private final double costPerKm;
    private final ImportContext reading;
    private final NetworkTables tables;
    private final Map<Position, String> nodes = new LinkedHashMap<>();
    private final Map<Position, String> junctions = new HashMap<>();
    private final Map<String, Integer> roadsAtJunction = new LinkedHashMap<>();
    private final List<String> loops = new ArrayList<>();
    private int pricedByLength;

    private RoadMap(double costPerKm, ImportContext reading) {
        this.costPerKm = costPerKm;
        this.reading = reading;
        this.tables = new NetworkTables(reading);
    }

    /** Roads may also end at the {@code known} nodes, which came in a table. */
    public static List<Sheet> convert(
            List<Feature> features, Optional<Sheet> known, double costPerKm, ImportContext reading) {
        RoadMap map = new RoadMap(costPerKm, reading);
        known.ifPresent(map::locate);
        features.stream().filter(Feature::isPoint).forEach(map::addNode);
        NearestNode nearest = new NearestNode(map.nodes);
        features.stream().filter(Feature::isLine).forEach(line -> map.addRoad(line, nearest));
        map.report(features);
        return map.tables.sheets();
    }

    private void locate(Sheet sheet) {
        int name = sheet.indexOf("node");
        int longitude = sheet.indexOf("longitude");
        int latitude = sheet.indexOf("latitude");
        for (Row row : sheet.rows()) {
            Position position = new Position(Numbers.parse(row.cell(longitude)), Numbers.parse(row.cell(latitude)));
            tables.unique("node", row.cell(name));
            if (position.isOnEarth()) {
                nodes.putIfAbsent(position, row.cell(name));
            }
        }
    }

    private void addNode(Feature point) {
        String given = point.property("node", "name", "id");
        String unique = tables.unique("node", given.isEmpty() ? "node " + (tables.size("nodes") + 1) : given);
        String name = given.isEmpty() ? unique : given;
        nodes.putIfAbsent(point.first(), name);
        addNode(name, point.first()).set("regulated", point.property("regulated"));
    }

    private NetworkTables.NewRow addNode(String name, Position position) {
        return tables.add("nodes")
                .set("node", name)
                .set("latitude", position.latitude())
                .set("longitude", position.longitude());
    }

    private void addRoad(Feature line, NearestNode nearest) {
        String from = end(line, "from", line.first(), nearest);
        String to = end(line, "to", line.last(), nearest);
        String given = line.property("road", "name", "id");
        String name = tables.unique("road", given.isEmpty() ? from + "-" + to : given);
        if (from.equals(to)) {
            loops.add(name);
            return;
        }
        Direction direction = direction(line);
        boolean reversed = direction == Direction.BACKWARD;
        String bothWays = line.property("both_ways");
        tables.add("roads")
                .set("road", name)
                .set("from", reversed ? to : from)
                .set("to", reversed ? from : to)
                .set("cost", line.property("cost").isEmpty() ? costByLength(line) : line.property("cost"))
                .set("capacity", line.property("capacity"))
                .set("both_ways", bothWays.isEmpty() ? (direction == Direction.BOTH ? "yes" : "no") : bothWays);
    }

    private Direction direction(Feature line) {
        String code = Direction.tag(line, "oneway");
        Optional<Direction> direction = Direction.of(line);
        if (direction.isEmpty() && line.property("both_ways").isEmpty()) {
            reading.refuse(
                    line.at().in("oneway"),
                    Names.quote(code)
                            + " is not a known value of oneway. Enter yes, no, or -1 for against the drawing.");
        } else if (code.equalsIgnoreCase("F") || code.equalsIgnoreCase("T")) {
            reading.warn(
                    Cell.of("roads"),
                    "In oneway, F is read as one way as drawn and T as one way against it, as in OpenStreetMap's"
                            + " shapefile extracts. If they mean false and true, write no and yes.");
        }
        return direction.orElse(Direction.BOTH);
    }

    private String costByLength(Feature line) {
        String own = line.property("cost_per_km");
        double rate = own.isEmpty() ? costPerKm : Numbers.parse(own);
        if (Double.isNaN(rate)) {
            reading.refuse(
                    line.at().in("cost_per_km"),
                    Names.quote(own) + " is not a number. Enter one, without quotation marks.");
        }
        pricedByLength += own.isEmpty() ? 1 : 0;
        return Numbers.format(rate * line.kilometres());
    }

    private String end(Feature line, String property, Position position, NearestNode nearest) {
        double reach = Math.max(SAME_PLACE_KM, Math.min(LONGEST_REACH_KM, REACH * line.kilometres()));
        return line.property(property).isEmpty()
                ? nearest.within(position, reach).orElseGet(() -> junction(position))
                : line.property(property);
    }

    /** Ends that agree to about a metre meet. */
    private String junction(Position position) {
        Position rounded =
                new Position(Math.round(position.longitude() * 1e5) / 1e5, Math.round(position.latitude() * 1e5) / 1e5);
        String name = junctions.computeIfAbsent(rounded, place -> {
            String fresh = tables.unique("node", "junction " + (junctions.size() + 1));
            addNode(fresh, place);
            return fresh;
        });
        roadsAtJunction.merge(name, 1, Integer::sum);
        return name;
    }

    private void report(List<Feature> features) {
        reading.converted(
                "GeoJSON: " + ImportContext.count(tables.size("nodes") - junctions.size(), "point")
                        + " became nodes, and " + ImportContext.count(tables.size("roads"), "line")
                        + " became roads, both ways unless marked oneway, or as a motorway or a roundabout. Roads meet only at their ends.");
        if (!junctions.isEmpty()) {
            reading.converted("GeoJSON: " + ImportContext.count(junctions.size(), "junction")
                    + " became nodes, where roads end away from any point.");
        }
        if (pricedByLength > 0) {
            reading.converted("GeoJSON: " + ImportContext.count(pricedByLength, "road")
                    + " had neither cost nor cost_per_km, and cost " + Numbers.format(costPerKm) + " a kilometre.");
        }
        Set<String> unused = new TreeSet<>();
        features.forEach(feature -> unused.addAll(feature.properties().keySet()));
        unused.removeAll(PROPERTIES_READ);
        if (!unused.isEmpty()) {
            reading.converted("GeoJSON: the properties " + ImportContext.list(unused) + " were left out.");
        }
        List<String> deadEnds = roadsAtJunction.entrySet().stream()
                .filter(entry -> entry.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
        if (!deadEnds.isEmpty() && !nodes.isEmpty()) {
            reading.warn(
                    Cell.of("roads"),
                    "Some roads end at no point and no other road: at " + ImportContext.list(deadEnds)
                            + ". Move those ends, or give the lines from and to.");
        }
        if (!loops.isEmpty()) {
            reading.warn(
                    Cell.of("roads"),
                    "Roads that end where they start were left out: " + ImportContext.list(loops) + ".");
        }
        List<Feature> others = features.stream()
                .filter(feature -> !feature.isPoint() && !feature.isLine())
                .toList();
        if (!others.isEmpty()) {
            reading.warn(
                    others.get(0).at(),
                    "What is neither one point nor one unbroken line was left out: "
                            + ImportContext.count(others.size(), "feature")
                            + ", the first of them here. Split multipart features, and give areas as their centroids.");
        }
    }
}
