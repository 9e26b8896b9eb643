package io.walras.formats;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.unzip;
import static io.walras.formats.Samples.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.geojson.GeoJsonTest;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.matpower.MatpowerTest;
import io.walras.formats.pypsa.PypsaTest;
import io.walras.formats.workbook.OdsTest;
import io.walras.formats.workbook.XlsTest;
import io.walras.tables.BadInputException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Any bytes give a layer or a message. More rounds: {@code -Dfuzz.rounds=100000}. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
    private static final String CSV =
            "sep=;\nTitle\n;;yield (t/ha);\nplace;commodity;2030;2031;cost (kr/ha)\n;;MW;;\n\"A;\";Å;1.234,5;1,234;5\n\nSource: x\n";
    private static final List<String> PIECES = List.of(
            "\"",
            "'",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            " ",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            "/",
            "=",
            "%",
            "%{\n",
            "...",
            "-",
            ".",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "99999999999",
            "NaN",
            "inf",
            "null",
            "ÿ",
            "2030",
            "period",
            "year",
            "&#0;",
            "");

    private static byte[] mutate(byte[] sample, Random random) {
        StringBuilder text = new StringBuilder(new String(sample, ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                case 2 -> text.replace(at, end, String.valueOf((char) random.nextInt(256)));
                default -> text.replace(at, end, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static void fuzz(Function<Random, Imported> attempt) {
        int read = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            try {
                assertThat(attempt.apply(new Random(seed)).layer().sheets()).isNotEmpty();
                read++;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).as("seed %d", seed).endsWith(".");
            } catch (RuntimeException crash) {
                throw new AssertionError("Seed " + seed + " crashed", crash);
            }
        }
        assertThat(read)
                .as("mutants mild enough to reach the end of the reader")
                .isPositive();
    }

    private static void fuzzFile(String name, byte[] sample) {
        fuzz(random -> read(InputFile.of(name, mutate(sample, random))));
    }

    private static void fuzzInsideZip(Map<String, byte[]> sample) {
        List<String> names = List.copyOf(sample.keySet());
        fuzz(random -> {
            Map<String, byte[]> entries = new LinkedHashMap<>(sample);
            entries.compute(names.get(random.nextInt(names.size())), (name, bytes) -> mutate(bytes, random));
            return read(InputFile.of("a.zip", zip(entries)));
        });
    }

    @Test
    void delimitedText() {
        fuzzFile("crops.csv", CSV.getBytes(UTF_8));
        fuzzFile("series.csv", "series,2030,2031\nload (MW),1,2\nwind (%),3,4\n".getBytes(UTF_16));
    }

    @Test
    void pastedText() {
        byte[] block = "A\t\"1,5\"\n\nB\t2.345\n".getBytes(UTF_8);
        fuzz(random -> READER.paste(
                "crops",
                List.of("place", "yield"),
                new String(mutate(random.nextBoolean() ? block : CSV.getBytes(UTF_8), random), UTF_8)));
    }

    @Test
    void zipFile() {
        fuzzFile("a.zip", zip("top/crops.csv", CSV, "top/nodes.csv", "node\nA\n"));
    }

    @Test
    void workbook() throws IOException {
        fuzzInsideZip(
                unzip(
                        zip(
                                "xl/workbook.xml",
                                        "<workbook><workbookPr date1904='1'/><sheets><sheet name='plants' id='1'/></sheets></workbook>",
                                "xl/_rels/workbook.xml.rels",
                                        "<r><r Id='1' Target='1'/><r Id='2' Type='/sharedStrings' Target='2'/><r Id='3' Type='/styles' Target='3'/></r>",
                                "xl/1", """
                        <worksheet><sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c t='inlineStr'><is><t>cost</t></is></c></row>
                        <row r='2'><c s='1'><v>47484.5</v></c><c r='B2' s='0'><f>1</f><v>0.5</v></c></row>
                        <row><c t='d'><v>2030-01-01T00:00:00</v></c></row></sheetData><mergeCell ref='B2:C3'/></worksheet>""",
                                "xl/2",
                                        "<sst><si><r><t>pl</t></r><r><t>_x0061_nt</t></r><rPh><t>x</t></rPh></si></sst>",
                                "xl/3",
                                        "<s><f><numFmt numFmtId='164' formatCode='[Red]d\\-m'/></f><cellXfs><xf numFmtId='9'/><xf numFmtId='164'/></cellXfs></s>")));
    }

    @Test
    void otherWorkbooks() throws IOException {
        fuzzInsideZip(unzip(OdsTest.workbook(OdsTest.PLANTS)));
        byte[] sample = XlsTest.sample();
        fuzz(random -> {
            byte[] bytes = sample.clone();
            random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            return read(InputFile.of("a.xls", bytes));
        });
    }

    @Test
    void matpower() {
        fuzzFile("case.m", MatpowerTest.CASE.getBytes(UTF_8));
        String code =
                "[~, B] = idx_bus; if 1, mpc.bus(end+1, 1:B) = [4 4]'; end\nx = mpc.gen(mpc.gen(:, 1) > 1, :).^-2;";
        fuzz(random -> read("case.m", MatpowerTest.CASE + new String(mutate(code.getBytes(UTF_8), random), UTF_8)));
    }

    @Test
    void pypsa() {
        Map<String, byte[]> files = new TreeMap<>();
        PypsaTest.NETWORK.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        fuzzInsideZip(files);
    }

    @Test
    void geoJson() {
        fuzzFile("map.geojson", GeoJsonTest.MAP.getBytes(UTF_8));
    }
}
