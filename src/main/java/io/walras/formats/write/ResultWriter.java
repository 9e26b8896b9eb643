package io.walras.formats.write;

import io.walras.tables.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Writes result tables. Streams are left open. */
public final class ResultWriter {
    public static final List<String> GEO_JSON_TABLES = List.of("nodes", "prices", "balances", "flows");

    private ResultWriter() {}

    public static void csv(ResultTable table, OutputStream out) throws IOException {
        CsvOutput.write(new OutputTable.Result(table), out);
    }

    /** A CSV file for each table. Makes the folder if need be. */
    public static void folder(List<ResultTable> tables, Path folder) throws IOException {
        CsvOutput.folder(output(tables), folder);
    }

    public static void zip(List<ResultTable> tables, OutputStream out) throws IOException {
        CsvOutput.zip(output(tables), out);
    }

    public static void workbook(List<ResultTable> tables, OutputStream out) throws IOException {
        WorkbookOutput.write(output(tables), out);
    }

    /**
     * A point for each node and a line for each flow, period by period, from the tables named in {@link
     * #GEO_JSON_TABLES}. For fewer periods, pass only their rows.
     */
    public static void geoJson(List<ResultTable> tables, OutputStream out) throws IOException {
        GeoJsonOutput.write(tables, out);
    }

    private static List<OutputTable.Result> output(List<ResultTable> tables) {
        return tables.stream().map(OutputTable.Result::new).toList();
    }
}
