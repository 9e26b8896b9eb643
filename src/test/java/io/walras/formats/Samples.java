package io.walras.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.ResultTable;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.AbstractStringAssert;

/** Files made on the spot, and sheets as short texts to compare. */
public final class Samples {
    public static final Catalog CATALOG = Engine.catalog();
    public static final ScenarioReader READER = new ScenarioReader(CATALOG);

    private Samples() {}

    public static InputFile file(String name, String text) {
        return InputFile.of(name, text.getBytes(UTF_8));
    }

    public static Imported read(InputFile... files) {
        return READER.read("test", List.of(files));
    }

    public static Imported read(String name, String text) {
        return read(file(name, text));
    }

    /** Takes names and texts by turns. */
    public static byte[] zip(String... entries) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            contents.put(entries[i], entries[i + 1].getBytes(UTF_8));
        }
        return zip(contents);
    }

    static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                ZipEntry timeless = new ZipEntry(entry.getKey());
                timeless.setTimeLocal(LocalDateTime.of(2030, 1, 1, 0, 0));
                zip.putNextEntry(timeless);
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    /** The header and each row, with bars between the cells. */
    public static List<String> lines(Imported imported, String table) {
        Sheet sheet = imported.layer().sheet(table).orElseThrow();
        return Stream.concat(Stream.of(sheet.columns()), sheet.rows().stream().map(Row::cells))
                .map(cells -> String.join("|", cells))
                .toList();
    }

    public static List<String> tableNames(Imported imported) {
        return imported.layer().sheets().stream().map(Sheet::name).toList();
    }

    public static String warnings(Imported imported) {
        return imported.warnings().stream().map(Problem::describe).collect(Collectors.joining("\n"));
    }

    public static Outcome solve(Imported imported) {
        return Engine.solve(List.of(imported.layer()), SolveOptions.defaults());
    }

    public static double cost(Imported imported) {
        Outcome outcome = solve(imported);
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Outcome.Verdict.SOLVED);
        ResultTable summary = outcome.tables().stream()
                .filter(table -> table.name().equals("summary"))
                .findFirst()
                .orElseThrow();
        return Numbers.parse(summary.where("measure", "cost").labels("value").text(0));
    }

    public static AbstractStringAssert<?> assertRefused(Runnable reading) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, reading::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return assertThat(refusal.problems().stream().map(Problem::describe).collect(Collectors.joining("\n")));
    }
}
