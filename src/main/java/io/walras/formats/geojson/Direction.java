package io.walras.formats.geojson;

import io.walras.tables.Type;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which way a road may be driven, relative to how its line is drawn. */
enum Direction {
    BOTH,
    FORWARD,
    BACKWARD;

    /** GDAL packs the OpenStreetMap tags that have no column into other_tags, as "oneway"=>"yes". */
    private static final Pattern PACKED_TAG = Pattern.compile("\"(oneway|junction)\"=>\"([^\"]*)\"");

    /** Empty if its oneway has no known meaning. */
    static Optional<Direction> of(Feature line) {
        String code = tag(line, "oneway").toLowerCase(Locale.ROOT);
        return switch (code) {
            // OpenStreetMap takes motorways and roundabouts to be one way unless they say otherwise.
            case "" ->
                Optional.of(
                        line.property("highway").equals("motorway")
                                        || Set.of("roundabout", "circular").contains(tag(line, "junction"))
                                ? FORWARD
                                : BOTH);
            // Shapefile extracts have F for from, T for to and B for both; ArcGIS networks have FT and TF.
            case "f", "ft" -> Optional.of(FORWARD);
            case "t", "tf", "-1", "-1.0", "reverse" -> Optional.of(BACKWARD);
            case "b", "reversible", "alternating" -> Optional.of(BOTH);
            default -> Type.Flag.parse(code).map(oneWay -> oneWay ? FORWARD : BOTH);
        };
    }

    static String tag(Feature line, String name) {
        for (Matcher packed = PACKED_TAG.matcher(line.property("other_tags")); packed.find(); ) {
            if (packed.group(1).equals(name) && line.property(name).isEmpty()) {
                return packed.group(2);
            }
        }
        return line.property(name);
    }
}
