package io.walras.formats.geojson;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.cost;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Engine;
import io.walras.formats.input.Imported;
import io.walras.tables.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class GeoJsonTest {
    /** A degree along the equator or a meridian is 111.195 km. */
    public static final String MAP = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"name": "A"}, "geometry": {"type": "Point", "coordinates": [0, 0, 12]}},
              {"geometry": {"coordinates": [1, 1], "type": "Point"}, "properties": {"NAME": "001", "pop": 5}, "type": "Feature"},
              {"type": "Feature", "properties": {"capacity": 40},
               "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 0], [1, 1]]}},
              {"type": "Feature", "properties": {"name": "north", "cost_per_km": 0.1, "oneway": true},
               "geometry": {"type": "MultiLineString", "coordinates": [[[0, 0.01], [0, 0.5]], [[0, 0.5], [0, 1.01]]]}},
              {"type": "Feature", "id": 7, "properties": {"cost": 3},
               "geometry": {"type": "LineString", "coordinates": [[0, 1.01], [1, 1]]}}]}
            """;

    @Test
    void pointsAreNodesAndLinesAreRoadsThatCostTheirLength() {
        Imported imported = READER.withCostPerKm(2).read("test", List.of(file("map.geojson", MAP)));

        assertThat(lines(imported, "nodes"))
                .containsExactly("node|latitude|longitude", "A|0|0", "001|1|1", "junction 1|1.01|0");
        assertThat(lines(imported, "roads"))
                .containsExactly(
                        "road|from|to|cost|capacity|both_ways",
                        "A-001|A|001|444.7803209|40|yes",
                        "north|A|junction 1|11.11950802||no",
                        "7|junction 1|001|3||yes");
        assertThat(imported.warnings()).isEmpty();
        assertThat(Engine.check(List.of(imported.layer()))).noneMatch(Problem::isError);
        assertThat(imported.conversions()).anyMatch(note -> note.contains("\"pop\""));
    }

    /** 40 go by the direct road, which is then full, and 10 round by the junction. */
    @Test
    void theRoadsCarryTrade() {
        Imported imported = READER.withCostPerKm(0.01)
                .read(
                        "test",
                        List.of(
                                file("map.geojson", MAP),
                                file("commodities.csv", "commodity\nteff\n"),
                                file("suppliers.csv", "supplier,node,commodity\nfarm,A,teff\n"),
                                file("demand.csv", "place,commodity,quantity\n001,teff,50\n")));

        assertThat(cost(imported)).isCloseTo(40 * 2.2239 + 10 * (11.1195 + 3), within(1e-2));
    }

    @Test
    void roadsEndAtTheNodesOfATable() {
        String line = "{\"type\": \"LineString\", \"coordinates\": [[0, 0], [0, 1]]}";

        Imported imported = read(
                file("roads.json", "{\"type\": \"Feature\", \"geometry\": " + line + "}"),
                file("nodes.csv", "node,lat,lon\nA,0,0\nB,5,5\n"));

        assertThat(lines(imported, "nodes"))
                .containsExactly("node|latitude|longitude", "junction 1|1|0", "A|0|0", "B|5|5");
        assertThat(warnings(imported)).contains("end at no point", "junction 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "oneway": "F"                             | A,junction 1,no
            "oneway": "T"                             | junction 1,A,no
            "oneway": "B"                             | A,junction 1,yes
            "ONEWAY": "TF"                            | junction 1,A,no
            "oneway": -1                              | junction 1,A,no
            "oneway": "reversible"                    | A,junction 1,yes
            "junction": "roundabout"                  | A,junction 1,no
            "highway": "motorway", "oneway": "no"     | A,junction 1,yes
            "other_tags": "\\"oneway\\"=>\\"yes\\""   | A,junction 1,no
            """)
    void oneWayIsReadAsMapsCodeIt(String property, String road) {
        Imported imported = read("map.geojson", MAP.replace("\"oneway\": true", property));

        assertThat(lines(imported, "roads"))
                .contains("north|"
                        + road.replaceFirst(",(yes|no)", ",11.11950802,,$1").replace(',', '|'));
    }

    @Test
    void anUnknownOneWayIsRefused() {
        assertRefused(() -> read("map.geojson", MAP.replace("true", "\"uphill\"")))
                .contains("column oneway", "\"uphill\"");
    }

    @Test
    void membersComeInAnyOrderAndForeignOnesAreNotRead() {
        String map = """
                {"about": "%s", "features": [{"properties": {"name": "A"}, "geometry": {"properties": {"name": "B"},
                 "geometries": [{"coordinates": [1, 2], "type": "Point"}], "type": "GeometryCollection"}}]}
                """.formatted("x".repeat(5000));

        Imported imported = read(file("map.json", map), file("other.json", "{\"a\": {\"type\": \"Feature\"}}"));

        assertThat(lines(imported, "nodes")).containsExactly("node|latitude|longitude", "A|2|1");
    }

    @Test
    void areasAreLeftOutWithAWarning() {
        assertThat(warnings(read("map.geojson", MAP.replace("MultiLineString", "Polygon"))))
                .contains("map.geojson, row 6", "neither one point");
    }

    @Test
    void otherCoordinatesAndOtherJsonAreRefused() {
        assertRefused(() -> read("map.geojson", MAP.replace("[0, 0, 12]", "[674032, 6580822]")))
                .contains("row 2", "EPSG:4326");
        assertRefused(() -> read(
                        "map.geojson",
                        "{\"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::3006\"}}," + MAP.substring(1)))
                .contains("3006");
        assertRefused(() -> read("map.geojson", MAP.substring(0, 200))).contains("row 3", "not valid JSON");
        assertRefused(() -> read("map.json", "{\"a\": 1}")).contains("no GeoJSON points or lines");
    }

    @Test
    void theTreeFindsWhatASearchOfAllNodesFinds() {
        Random random = new Random(1);
        Supplier<Position> anywhere = () -> new Position(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
        Map<Position, String> nodes =
                Stream.generate(anywhere).limit(300).collect(Collectors.toMap(node -> node, Position::toString));
        NearestNode tree = new NearestNode(nodes);

        Stream.generate(anywhere)
                .limit(300)
                .forEach(place -> assertThat(tree.within(place, 800))
                        .isEqualTo(nodes.keySet().stream()
                                .filter(node -> node.kilometresTo(place) < 800)
                                .min(Comparator.comparingDouble(place::kilometresTo))
                                .map(nodes::get)));
    }
}
