package io.walras.formats.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.walras.engine.Engine;
import io.walras.formats.SourceReader;
import io.walras.formats.input.InputFile;
import io.walras.formats.publishers.Publishers;
import io.walras.formats.source.SourceTable;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.List;
import java.util.stream.Stream;

/** Imports text as a file, and gives its tables as lines to compare. */
public final class Downloads {
    private Downloads() {}

    public static SourceTable source(String text) {
        return SourceReader.read(InputFile.of("download.csv", text.getBytes(UTF_8)), "", null);
    }

    /** The mapping is JSON with single quotes and no version. */
    public static MappedTables mapped(String text, String entries) {
        return Mapper.apply(
                source(text),
                MappingFile.parse("{\"version\": 1, " + entries.replace('\'', '"') + "}"),
                Engine.catalog());
    }

    /** By way of the mapping's file, as a second import would go. */
    public static MappedTables recognised(SourceTable source) {
        ImportMapping mapping = Publishers.recognise(source).orElseThrow().mapping();
        return Mapper.apply(source, MappingFile.parse(MappingFile.write(mapping)), Engine.catalog());
    }

    public static MappedTables recognised(String text) {
        return recognised(source(text));
    }

    /** The header and the rows, with bars between cells. */
    public static List<String> lines(MappedTables tables, String table) {
        Sheet sheet = tables.layer().sheet(table).orElseThrow();
        return Stream.concat(Stream.of(sheet.columns()), sheet.rows().stream().map(Row::cells))
                .map(cells -> String.join("|", cells))
                .toList();
    }

    public static List<String> leftOut(MappedTables tables) {
        return tables.leftOut().stream()
                .map(rows -> rows.rows() + " " + rows.reason())
                .toList();
    }
}
