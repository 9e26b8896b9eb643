package io.walras.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.walras.formats.input.Encoding;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the features of a GeoJSON file as it streams by. */
public final class GeoJsonInput {
    private static final int BYTES_PER_FEATURE = 500;
    private static final Set<String> MAP_MEMBERS = Set.of("features", "geometry", "coordinates");
    private static final Pattern IN_DEGREES = Pattern.compile("(.*\\D)?(84|4326|4258|4269|4283|4979)");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxStringLength(1_000_000)
                    .build())
            .build();

    private final String file;
    private final JsonParser json;
    private final ImportContext reading;
    private final List<Feature> features = new ArrayList<>();

    private GeoJsonInput(String file, JsonParser json, ImportContext reading) {
        this.file = file;
        this.json = json;
        this.reading = reading;
    }

    /** By the members of its outermost object, or of the first in a list, in whatever order they come. */
    public static boolean looksLikeGeoJson(InputFile file) throws IOException {
        try (Reader text = Encoding.open(file, Encoding.unicode(file));
                JsonParser json = JSON.createParser(text)) {
            JsonToken first = json.nextToken();
            if ((first == JsonToken.START_ARRAY ? json.nextToken() : first) != JsonToken.START_OBJECT) {
                return false;
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String member = json.currentName();
                boolean holdsMore = json.nextToken().isStructStart();
                if (holdsMore
                        ? MAP_MEMBERS.contains(member)
                        : member.equals("type") && json.getText().startsWith("Feature")) {
                    return true;
                }
                json.skipChildren();
            }
            return false;
        } catch (JsonProcessingException notJson) {
            return false;
        }
    }

    public static List<Feature> read(InputFile file, ImportContext reading) throws IOException {
        try (Reader text = Encoding.open(file, Encoding.of(file, reading));
                JsonParser json = JSON.createParser(text)) {
            return new GeoJsonInput(file.name(), json, reading).readAll();
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            throw new BadInputException(
                    new Cell(0, file.name(), where == null ? 0 : Math.max(0, where.getLineNr()), ""),
                    "This is not valid JSON"
                            + (where == null ? "" : ", at character " + where.getColumnNr() + " of the line")
                            + ". Export it again as GeoJSON.");
        }
    }

    private List<Feature> readAll() throws IOException {
        while (json.nextToken() != null) {
            readFeatures();
        }
        if (features.stream().noneMatch(feature -> feature.isPoint() || feature.isLine())) {
            throw new BadInputException(
                    Cell.of(file),
                    "There are no GeoJSON points or lines here. Export the nodes as points and the roads as lines.");
        }
        return features;
    }

    /** Reads a feature, a collection or a list of them. */
    private void readFeatures() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readFeatures();
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            Feature feature = new Feature(here());
            reading.spendRows(feature.at(), 1);
            reading.spendMemory(BYTES_PER_FEATURE);
            int before = features.size();
            readMembers(feature);
            if (features.size() == before) {
                features.add(feature);
            }
        }
    }

    private void readMembers(Feature feature) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            JsonToken value = json.nextToken();
            if (member.equals("features")) {
                readFeatures();
            } else if (member.equals("geometry") && value == JsonToken.START_OBJECT) {
                readGeometry(feature);
            } else if (member.equals("properties") && value == JsonToken.START_OBJECT) {
                readProperties(feature);
            } else if (member.equals("id") && !feature.properties().containsKey("id")) {
                readProperty(feature, "id");
            } else {
                readGeometryMember(feature, member);
            }
        }
    }

    /** A geometry's other members are foreign, even one named properties. */
    private void readGeometry(Feature feature) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            json.nextToken();
            readGeometryMember(feature, member);
        }
    }

    /** A collection of geometries counts as its parts, so that one which only wraps a point or a line is read. */
    private void readGeometryMember(Feature feature, String member) throws IOException {
        JsonToken value = json.currentToken();
        if (member.equals("coordinates") && value == JsonToken.START_ARRAY) {
            readCoordinates(feature, true);
        } else if (member.equals("geometries") && value == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (json.currentToken() == JsonToken.START_OBJECT) {
                    readGeometry(feature);
                } else {
                    json.skipChildren();
                }
            }
        } else if (member.equals("crs") && value == JsonToken.START_OBJECT) {
            checkReferenceSystem();
        } else if (member.equals("type") && value == JsonToken.VALUE_STRING) {
            feature.addType(json.getText());
        } else {
            json.skipChildren();
        }
    }

    private void readProperties(Feature feature) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            readProperty(feature, Names.fold(Grid.clean(name)));
        }
    }

    private void readProperty(Feature feature, String name) throws IOException {
        boolean plain = json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL;
        String text = plain ? Grid.clean(json.getText().replace('\0', ' ')) : "";
        json.skipChildren();
        if (!text.isEmpty()) {
            ImportContext.check(feature.at(), text.length(), Limits.CELL_LENGTH, "characters in a cell");
            reading.spendCells(feature.at(), 1, text.length() + name.length());
            reading.spendMemory(2L * Grid.BYTES_PER_TEXT + text.length());
            feature.properties().put(name, text);
        }
    }

    private void readCoordinates(Feature feature, boolean startsPart) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            for (boolean first = true; json.currentToken() == JsonToken.START_ARRAY; first = false) {
                readCoordinates(feature, first);
                json.nextToken();
            }
        } else if (json.currentToken() != JsonToken.END_ARRAY) {
            Position position = new Position(coordinate(), coordinate());
            if (!position.isOnEarth()) {
                throw new BadInputException(
                        here(),
                        "These coordinates are not a longitude and a latitude in plain numbers. Export the layer in EPSG:4326.");
            }
            feature.moveTo(position, startsPart);
        }
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            json.skipChildren();
        }
    }

    private double coordinate() throws IOException {
        if (!json.currentToken().isNumeric()) {
            return Double.NaN;
        }
        double degrees = json.getDoubleValue();
        json.nextToken();
        return degrees;
    }

    private void checkReferenceSystem() throws IOException {
        Feature system = new Feature(here());
        readMembers(system);
        String name = system.property("name", "code");
        if (!name.isEmpty() && !IN_DEGREES.matcher(name).matches()) {
            throw new BadInputException(
                    system.at(), "The coordinates are in " + Names.quote(name) + ". Export the layer in EPSG:4326.");
        }
    }

    private Cell here() {
        return new Cell(0, file, json.currentTokenLocation().getLineNr(), "");
    }
}
