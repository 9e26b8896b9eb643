package io.walras.formats.write;

import static io.walras.formats.Samples.CATALOG;
import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.cost;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.tableNames;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.walras.engine.Engine;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
    private static final List<String> PIECES = List.of(
            "=",
            "+",
            "-",
            "@",
            "'",
            "\"",
            ",",
            ";",
            "|",
            " ",
            "\t",
            "\n",
            "\r\n",
            "#",
            "%",
            "&<",
            "_x0041_",
            "\u0007",
            "sep=",
            "NA",
            "001",
            "1e5",
            "5",
            "0.10",
            "1,234",
            "TRUE",
            "inf",
            "Å",
            "አዲስ",
            "😀",
            "(blank)",
            "SUM(A1)",
            "node",
            "cost",
            "Source: ");
    private static final ResultSchema PRICES = ResultSchema.of("prices", "")
            .keyedBy(Column.text("period", ""), Column.text("node", ""), Column.text("commodity", ""))
            .with(Measure.of("price", Aggregation.NONE, "", ""));

    private final ScenarioWriter writer = new ScenarioWriter(CATALOG);
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @ParameterizedTest
    @ValueSource(strings = {"zip", "xlsx"})
    void exportThenImportChangesNoValue(String format) throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Layer layer = randomLayer(new Random(seed));
            bytes.reset();
            if (format.equals("zip")) {
                writer.zip(layer, bytes);
            } else {
                writer.workbook(layer, bytes);
            }

            Imported back = read(InputFile.of("export." + format, bytes.toByteArray()));

            assertThat(tableNames(back)).isEqualTo(CATALOG.tableNames());
            for (int i = 0; i < layer.sheets().size(); i++) {
                assertThat(values(back.layer().sheets().get(i)))
                        .as("seed %d", seed)
                        .isEqualTo(values(layer.sheets().get(i)));
            }
            assertThat(back.warnings()).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"food-features", "power-features", "water-features", "hydro-tree"})
    void exportThenImportChangesNoResult(String name) throws IOException {
        Imported original = READER.read(Shared.path("cases/" + name + "/scenario"));
        writer.workbook(original.layer(), bytes);
        Imported fromWorkbook = read(InputFile.of("export.xlsx", bytes.toByteArray()));
        bytes.reset();
        writer.zip(fromWorkbook.layer(), bytes);

        Imported back = read(InputFile.of("export.zip", bytes.toByteArray()));

        assertThat(back.layer().sheets().stream().map(WritersTest::values))
                .isEqualTo(original.layer().sheets().stream()
                        .map(WritersTest::values)
                        .toList());
        assertThat(cost(back)).isEqualTo(cost(original));
    }

    private static Layer randomLayer(Random random) {
        List<Sheet> sheets = new ArrayList<>();
        for (TableSchema schema : CATALOG.tables()) {
            List<Column> columns = new ArrayList<>(schema.columns());
            columns.removeIf(column -> !schema.key().contains(column) && random.nextBoolean());
            Collections.shuffle(columns, random);
            List<List<String>> rows = Stream.generate(() -> columns.stream()
                            .map(column -> randomCell(schema, column, random))
                            .toList())
                    .limit(random.nextInt(6))
                    .toList();
            sheets.add(
                    Sheet.of(schema.name(), columns.stream().map(Column::name).toList(), rows));
        }
        return new Layer("test", sheets);
    }

    private static String randomCell(TableSchema schema, Column column, Random random) {
        if (!schema.key().contains(column) && random.nextInt(4) == 0) {
            return "";
        }
        if (column.isNumber()) {
            return List.of(
                            String.valueOf(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)),
                            "1.234",
                            "-5",
                            "+5",
                            "12.5%",
                            "inf",
                            "-inf",
                            "load",
                            "2030.0")
                    .get(random.nextInt(9));
        }
        String name = random.ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining())
                .trim();
        return name.isEmpty() ? "A" : name;
    }

    /** Names as their text, and numbers as their exact value. */
    private static List<Object> values(Sheet sheet) {
        List<Object> values = new ArrayList<>();
        TableSchema schema = CATALOG.table(sheet.name()).orElseThrow();
        values.add(List.of(sheet.name(), sheet.columns()));
        for (Row row : sheet.rows()) {
            for (int i = 0; i < sheet.columns().size(); i++) {
                double number = Numbers.parse(row.cell(i));
                values.add(
                        schema.column(sheet.columns().get(i)).orElseThrow().isNumber() && !Double.isNaN(number)
                                ? number
                                : row.cell(i));
            }
        }
        return values;
    }

    @Test
    void namesStayTextInASpreadsheetAndNumbersStayNumbers() throws IOException {
        Sheet plants = Sheet.of(
                "plants",
                List.of("plant", "cost"),
                List.of(List.of("=1+1", "-5"), List.of("@A", "-x"), List.of("001", "2.50")));

        writer.csv(plants, bytes);
        assertThat(bytes.toString(UTF_8)).isEqualTo("plant,cost\n'=1+1,-5\n'@A,'-x\n001,2.50\n");

        bytes.reset();
        writer.workbook(new Layer("test", List.of(plants)), bytes);
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            XSSFSheet sheet = book.getSheet("plants");
            assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(sheet.getRow(1).getCell(0).getStringCellValue()).isEqualTo("=1+1");
            assertThat(sheet.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(-5);
            assertThat(sheet.getRow(3).getCell(0).getStringCellValue()).isEqualTo("001");
        }
    }

    @Test
    void theTemplateOfPeriodsIsAChain() {
        assertThat(ScenarioWriter.template(CoreTables.PERIODS).columns())
                .containsExactly("period", "year", "season", "hours", "weight", "repeats", "stretch");
    }

    @Test
    void resultsBeyondAsciiCarryTheMarkThatExcelNeeds() throws IOException {
        ResultWriter.csv(table(PRICES, List.of("1", "-Å", "a,b", -1 / 3.0), List.of("1", "B", "c", Double.NaN)), bytes);

        assertThat(bytes.toString(UTF_8))
                .isEqualTo("\uFEFFperiod,node,commodity,price\n1,'-Å,\"a,b\",-0.3333333333\n1,B,c,\n");
    }

    @Test
    void resultsBecomePointsAndLines() throws IOException {
        ResultSchema nodes = Engine.resultSchemas().stream()
                .filter(schema -> schema.name().equals("nodes"))
                .findFirst()
                .orElseThrow();
        ResultSchema flows = ResultSchema.of("flows", "")
                .keyedBy(Column.text("from", ""), Column.text("to", ""))
                .with(Measure.of("capacity", Aggregation.NONE, "", ""));
        ResultWriter.geoJson(
                List.of(
                        table(
                                nodes,
                                List.of("A", "no", 9, 38, ""),
                                List.of("B", "no", 11, 37, ""),
                                List.of("C", "no", Double.NaN, Double.NaN, "")),
                        table(PRICES, List.of("1", "A", "teff", 2.5), List.of("1", "C", "teff", 3)),
                        table(flows, List.of("A", "B", Double.POSITIVE_INFINITY))),
                bytes);

        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(bytes.toByteArray())).isEqualTo(json.readTree("""
                {"type": "FeatureCollection", "features": [
                  {"type": "Feature", "geometry": {"type": "Point", "coordinates": [38.0, 9.0]},
                   "properties": {"period": "1", "node": "A", "commodity": "teff", "price": 2.5}},
                  {"type": "Feature", "geometry": null,
                   "properties": {"period": "1", "node": "C", "commodity": "teff", "price": 3}},
                  {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[38.0, 9.0], [37.0, 11.0]]},
                   "properties": {"from": "A", "to": "B", "capacity": null}}]}
                """));
    }

    private static ResultTable table(ResultSchema schema, List<?>... rows) {
        ResultBuilder builder = new ResultBuilder(schema);
        Stream.of(rows).forEach(row -> builder.add(row.toArray()));
        return builder.build();
    }
}
