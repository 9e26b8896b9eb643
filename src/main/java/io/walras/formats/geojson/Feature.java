package io.walras.formats.geojson;

import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A GeoJSON feature. Of a line it keeps only the ends and the length. */
public final class Feature {
    private final Cell at;
    private final Map<String, String> properties = new HashMap<>(4);
    private boolean hasPoints;
    private boolean hasLines;
    private boolean hasAreas;
    private @Nullable Position first;
    private @Nullable Position last;
    private double kilometres;
    private int positions;
    private boolean broken;

    Feature(Cell at) {
        this.at = at;
    }

    Cell at() {
        return at;
    }

    /** Those that are not blank, by their folded names. */
    Map<String, String> properties() {
        return properties;
    }

    /** The first of these properties that it has, else blank. */
    String property(String... names) {
        for (String name : names) {
            String text = properties.get(Names.fold(name));
            if (text != null) {
                return text;
            }
        }
        return "";
    }

    void addType(String geometry) {
        hasPoints |= geometry.endsWith("Point");
        hasLines |= geometry.endsWith("LineString");
        hasAreas |= geometry.endsWith("Polygon");
    }

    boolean isPoint() {
        return hasPoints && positions == 1;
    }

    /** A line in several parts counts if each starts where the one before ends. */
    boolean isLine() {
        return hasLines && !hasPoints && !hasAreas && positions > 1 && !broken;
    }

    Position first() {
        return Objects.requireNonNull(first);
    }

    Position last() {
        return Objects.requireNonNull(last);
    }

    double kilometres() {
        return kilometres;
    }

    void moveTo(Position next, boolean startsPart) {
        double step = last == null ? 0 : last.kilometresTo(next);
        broken |= startsPart && step > RoadMap.SAME_PLACE_KM;
        kilometres += step;
        first = first == null ? next : first;
        last = next;
        positions++;
    }
}
