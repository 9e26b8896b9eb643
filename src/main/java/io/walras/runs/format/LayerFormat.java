package io.walras.runs.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A layer's sheets as gzipped JSON: {@code [version, sheet...]}, where a sheet is {@code [name, [column...], row...]}
 * and a row is {@code [number, cell...]}.
 */
public final class LayerFormat {
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;
    private static final JsonFactory JSON = new JsonFactory();

    private LayerFormat() {}

    /** The SHA-256 of the JSON, which is the layer's address. */
    public static String hash(List<Sheet> sheets) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            write(sheets, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static byte[] encode(List<Sheet> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(sheets, new GZIPOutputStream(bytes, BUFFER));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static List<Sheet> decode(byte[] bytes) {
        try (JsonParser json = JSON.createParser(new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER))) {
            json.nextToken();
            Versions.require(json.nextIntValue(0), VERSION);
            List<Sheet> sheets = new ArrayList<>();
            while (json.nextToken() == JsonToken.START_ARRAY) {
                String name = json.nextTextValue();
                json.nextToken();
                List<String> columns = readTexts(json);
                List<Row> rows = new ArrayList<>();
                while (json.nextToken() == JsonToken.START_ARRAY) {
                    rows.add(new Row(json.nextIntValue(0), readTexts(json)));
                }
                sheets.add(new Sheet(name, columns, List.copyOf(rows)));
            }
            return List.copyOf(sheets);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartArray();
            json.writeNumber(VERSION);
            for (Sheet sheet : sheets) {
                json.writeStartArray();
                json.writeString(sheet.name());
                json.writeStartArray();
                writeTexts(sheet.columns(), json);
                for (Row row : sheet.rows()) {
                    json.writeStartArray();
                    json.writeNumber(row.number());
                    writeTexts(row.cells(), json);
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        }
    }

    /** Writes the rest of an array, and its end. */
    private static void writeTexts(List<String> texts, JsonGenerator json) throws IOException {
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    /** Reads the rest of an array, and its end. */
    private static List<String> readTexts(JsonParser json) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String text = json.nextTextValue(); text != null; text = json.nextTextValue()) {
            texts.add(text);
        }
        return List.copyOf(texts);
    }
}
