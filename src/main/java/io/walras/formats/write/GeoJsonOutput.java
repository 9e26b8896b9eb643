package io.walras.formats.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.walras.formats.geojson.Position;
import io.walras.tables.Numbers;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes results as RFC 7946 GeoJSON: a point for each row of prices, joined with its balance, and a line for each row
 * of flows. Properties are flat, so that a GIS can filter by period and commodity and style by any figure.
 */
final class GeoJsonOutput {
    private static final List<String> MARKET = List.of("period", "node", "commodity");
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final List<ResultTable> tables;
    private final JsonGenerator json;
    private final Map<String, Position> positions = new HashMap<>();

    private GeoJsonOutput(List<ResultTable> tables, JsonGenerator json) {
        this.tables = tables;
        this.json = json;
    }

    static void write(List<ResultTable> tables, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            new GeoJsonOutput(tables, json).writeCollection();
        }
    }

    private void writeCollection() throws IOException {
        table("nodes").ifPresent(this::locate);
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        for (ResultTable prices : table("prices").stream().toList()) {
            writeMarkets(prices);
        }
        for (ResultTable flows : table("flows").stream().toList()) {
            writeFlows(flows);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private Optional<ResultTable> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    private void locate(ResultTable nodes) {
        for (int row = 0; row < nodes.size(); row++) {
            double longitude = nodes.figures("longitude").value(row);
            double latitude = nodes.figures("latitude").value(row);
            if (Double.isFinite(longitude + latitude)) {
                positions.put(
                        nodes.labels("node").text(row), new Position(Math.IEEEremainder(longitude, 360), latitude));
            }
        }
    }

    private void writeMarkets(ResultTable prices) throws IOException {
        ResultTable balances = table("balances").orElse(null);
        Map<List<String>, Integer> balanceRows = new HashMap<>();
        for (int row = 0; balances != null && row < balances.size(); row++) {
            balanceRows.put(market(balances, row), row);
        }
        ResultColumn nodes = prices.labels("node");
        for (int row = 0; row < prices.size(); row++) {
            startFeature(List.of(nodes.text(row)));
            writeProperties(prices.columns().stream(), row);
            Integer balance = balanceRows.get(market(prices, row));
            if (balances != null && balance != null) {
                writeProperties(balances.columns().stream().filter(Figures.class::isInstance), balance);
            }
            endFeature();
        }
    }

    private static List<String> market(ResultTable table, int row) {
        return MARKET.stream().map(column -> table.labels(column).text(row)).toList();
    }

    private void writeFlows(ResultTable flows) throws IOException {
        ResultColumn from = flows.labels("from");
        ResultColumn to = flows.labels("to");
        for (int row = 0; row < flows.size(); row++) {
            startFeature(List.of(from.text(row), to.text(row)));
            writeProperties(flows.columns().stream(), row);
            endFeature();
        }
    }

    /** A feature whose nodes have no coordinates has no geometry, but keeps its figures. */
    private void startFeature(List<String> nodes) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeFieldName("geometry");
        if (positions.keySet().containsAll(nodes)) {
            writeGeometry(nodes.stream().map(positions::get).toList());
        } else {
            json.writeNull();
        }
        json.writeObjectFieldStart("properties");
    }

    private void writeGeometry(List<Position> points) throws IOException {
        json.writeStartObject();
        if (points.size() == 1) {
            json.writeStringField("type", "Point");
            json.writeFieldName("coordinates");
            writePosition(points.get(0));
        } else {
            writeLine(points.get(0).lineTo(points.get(1)));
        }
        json.writeEndObject();
    }

    private void writeLine(List<List<Position>> parts) throws IOException {
        boolean isCut = parts.size() > 1;
        json.writeStringField("type", isCut ? "MultiLineString" : "LineString");
        json.writeFieldName("coordinates");
        if (isCut) {
            json.writeStartArray();
        }
        for (List<Position> part : parts) {
            json.writeStartArray();
            for (Position point : part) {
                writePosition(point);
            }
            json.writeEndArray();
        }
        if (isCut) {
            json.writeEndArray();
        }
    }

    private void writePosition(Position point) throws IOException {
        json.writeArray(new double[] {point.longitude(), point.latitude()}, 0, 2);
    }

    private void writeProperties(Stream<ResultColumn> columns, int row) throws IOException {
        for (ResultColumn column : columns.toList()) {
            json.writeFieldName(column.name());
            if (!(column instanceof Figures figures)) {
                json.writeString(column.text(row));
            } else if (Double.isFinite(figures.value(row))) {
                json.writeNumber(Numbers.format(figures.value(row)));
            } else {
                json.writeNull();
            }
        }
    }

    private void endFeature() throws IOException {
        json.writeEndObject();
        json.writeEndObject();
        json.writeRaw('\n');
    }
}
