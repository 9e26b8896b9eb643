package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.walras.formats.ScenarioReader;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.ResultTable;
import io.walras.testing.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The reference cases, in process, with the tolerances that their README gives. The three largest are for the benchmark. */
class ReferenceCasesTest {
    private static final Set<String> KEYS = Set.of(
            "measure",
            "period",
            "node",
            "place",
            "commodity",
            "plant",
            "supplier",
            "name",
            "firm",
            "kind",
            "link",
            "process",
            "year",
            "rule",
            "indicator",
            "household",
            "nutrient",
            "region");
    private static final Set<String> LARGE = Set.of("nordic-shaped-672", "water-tree-9-years", "full-year");

    /** It has no expected values. */
    private static final String UNCHECKED = "expansion-8760";

    private static final Path CONSTRUCTED = Shared.COMMITTED.resolve("cases");

    interface Check {
        void of(Path folder, Path expected) throws IOException;
    }

    @TestFactory
    Stream<DynamicTest> theConstructedCasesAreReproduced() {
        return onConstructed(ReferenceCasesTest::check);
    }

    @TestFactory
    Stream<DynamicTest> thePublishedCasesAreReproduced() {
        return onPublished(ReferenceCasesTest::check);
    }

    static Stream<DynamicTest> onConstructed(Check check) {
        return tests(list(CONSTRUCTED).stream(), check);
    }

    static Stream<DynamicTest> onPublished(Check check) {
        return tests(
                list(Shared.path("cases")).stream()
                        .filter(folder -> Files.notExists(CONSTRUCTED.resolve(name(folder)))
                                && !name(folder).equals(UNCHECKED)),
                check);
    }

    private static Stream<DynamicTest> tests(Stream<Path> cases, Check check) {
        return cases.filter(folder -> Files.isDirectory(folder) && !LARGE.contains(name(folder)))
                .flatMap(folder -> list(folder.resolve("expected")).stream()
                        .filter(expected -> !LARGE.contains(name(expected)))
                        .map(expected -> DynamicTest.dynamicTest(
                                name(folder) + ":" + name(expected), () -> check.of(folder, expected))));
    }

    static List<Layer> layers(Path folder, Path expected) {
        Stream<Path> variant = name(expected).equals("base")
                ? Stream.of()
                : Stream.of(folder.resolve("variants").resolve(name(expected)));
        return Stream.concat(Stream.of(folder.resolve("scenario")), variant)
                .map(path -> new ScenarioReader(Engine.catalog()).read(path).layer())
                .toList();
    }

    private static void check(Path folder, Path expected) throws IOException {
        Outcome outcome = new Sketch(layers(folder, expected)).solve().outcome();
        List<Path> files =
                list(expected).stream().flatMap(source -> list(source).stream()).toList();
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            compare(read(file), outcome.table(name(file).replace(".csv", "")));
        }
    }

    private static void compare(List<Map<String, String>> expected, ResultTable table) {
        List<String> keys =
                expected.get(0).keySet().stream().filter(KEYS::contains).toList();
        Map<List<String>, Integer> rows = new HashMap<>();
        IntStream.range(0, table.size())
                .forEach(row -> rows.put(
                        keys.stream().map(key -> table.labels(key).text(row)).toList(), row));
        for (String column : expected.get(0).keySet()) {
            if (KEYS.contains(column) || column.equals("tolerance")) {
                continue;
            }
            List<Map<String, String>> filled =
                    expected.stream().filter(row -> !row.get(column).isEmpty()).toList();
            double largest = filled.stream()
                    .mapToDouble(row -> Math.abs(Double.parseDouble(row.get(column))))
                    .max()
                    .orElse(0);
            for (Map<String, String> row : filled) {
                List<String> key = keys.stream().map(row::get).toList();
                double value = Double.parseDouble(row.get(column));
                double usual = keys.contains("measure")
                        ? 1e-5 * Math.max(Math.abs(value), 1)
                        : 1e-4 * Math.max(Math.abs(value), Math.max(1e-2, largest / 100));
                double tolerance =
                        row.getOrDefault("tolerance", "").isEmpty() ? usual : Double.parseDouble(row.get("tolerance"));
                double found = rows.containsKey(key)
                        ? Numbers.parse(table.column(column).orElseThrow().text(rows.get(key)))
                        : Double.NaN;
                assertThat(found).as("%s %s %s", table.name(), key, column).isCloseTo(value, within(tolerance));
            }
        }
    }

    private static List<Map<String, String>> read(Path file) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String name(Path path) {
        return path.getFileName().toString();
    }
}
