package io.walras.formats;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past each limit is refused by name in a heap of 512 MB, and a million rows are read in it. */
class LimitsIT {
    private static final String SHEET = "<worksheet><sheetData><row>";

    @Test
    void eachLimitHoldsInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LimitsIT.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(child.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            child.destroyForcibly();
        }
    }

    public static void main(String[] arguments) {
        assertPast("100 MB of files", InputFile.of("nodes.csv", new byte[Limits.UPLOAD_BYTES + 1]));
        assertPast("500 MB once unpacked", InputFile.of("a.zip", statingSize(Limits.UNPACKED_BYTES + 1)));
        assertRefused(() -> read(InputFile.of("a.zip", statingSize(5)))).contains("does not match its size");
        assertPast(
                "2,000 files",
                InputFile.of(
                        "a.zip",
                        zip(IntStream.range(0, 4_002).mapToObj(String::valueOf).toArray(String[]::new))));
        assertPast("2,000,000 rows", repeating("nodes.csv", "node\n", "A\n", 50_000_000));
        assertPast("16,384 columns", repeating("nodes.csv", "node", ",a", 50_000_000));
        assertPast("20,000,000 cells", repeating("nodes.csv", "node,lat\n", ",".repeat(999) + "a\n", 100_000));
        assertPast("10,000 characters in a cell", repeating("nodes.csv", "node\n", "a", 90_000_000));
        assertPast("200,000 periods", repeating("periods.csv", "period\n", "a\n", 200_001));
        assertPast("10,000 characters in a cell", repeating("case.m", "mpc.bus = [", "1", 90_000_000));
        assertPast("10,000 characters in a cell", workbook(SHEET + "<c><v>" + "1".repeat(5_000_000), ""));
        assertPast("16,384 columns", workbook(SHEET + "<c r='ZZZZZZZZ1'><v>1</v></c>", ""));
        assertPast(
                "100,000,000 characters",
                workbook(
                        SHEET + "<c t='s'><v>0</v></c></row><row>".repeat(20_000),
                        "<si><t>" + "አ".repeat(9_000) + "</t></si>"));
        assertRefused(() -> read(repeating("map.geojson", "[", "{},", 30_000_000)))
                .contains("do not fit");

        InputFile million = file(
                "plants.csv",
                "plant,node,capacity,cost\n"
                        + IntStream.range(0, 1_000_000)
                                .mapToObj(i -> "p" + i + ",n" + i % 50 + "," + i + ",7.5\n")
                                .collect(Collectors.joining()));
        assertThat(read(million).layer().sheets().get(0).rows()).hasSize(1_000_000);
    }

    private static void assertPast(String limit, InputFile file) {
        assertRefused(() -> read(file)).contains("past the limit of " + limit);
    }

    private static InputFile repeating(String name, String start, String part, int times) {
        byte[] head = start.getBytes(UTF_8);
        byte[] unit = part.getBytes(UTF_8);
        byte[] bytes = Arrays.copyOf(head, Math.min(Limits.UPLOAD_BYTES, head.length + times * unit.length));
        for (int i = head.length, next = 0; i < bytes.length; i++, next = next + 1 == unit.length ? 0 : next + 1) {
            bytes[i] = unit[next];
        }
        return InputFile.of(name, bytes);
    }

    /** A zip whose directory gives this size for its one entry. */
    private static byte[] statingSize(int size) {
        byte[] zip = zip("nodes.csv", "node\n" + "A\n".repeat(1_000));
        int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
        return zip;
    }

    private static InputFile workbook(String sheet, String strings) {
        return InputFile.of(
                "a.xlsx",
                zip(
                        "xl/workbook.xml",
                        "<workbook><sheets><sheet name='nodes' id='1'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<rels><rel Id='1' Target='1.xml'/><rel Id='2' Type='/sharedStrings' Target='2.xml'/></rels>",
                        "xl/1.xml",
                        sheet + "</row></sheetData></worksheet>",
                        "xl/2.xml",
                        "<sst>" + strings + "</sst>"));
    }
}
