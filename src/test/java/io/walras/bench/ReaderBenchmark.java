package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.formats.write.ResultWriter;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultTable;
import io.walras.tables.Sheet;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times reading and writing as the input grows tenfold: {@code mvn test -Dtest=ReaderBenchmark}. */
class ReaderBenchmark {
    private static final int WARM_UP_ROWS = 20_000;

    private final ScenarioReader reader = new ScenarioReader(Engine.catalog());
    private final ScenarioWriter writer = new ScenarioWriter(Engine.catalog());

    @TempDir
    Path folder;

    private interface Output {
        void write(OutputStream out) throws IOException;
    }

    @Test
    void readAndWrite() throws IOException {
        for (int rows : new int[] {WARM_UP_ROWS, 100_000, 1_000_000}) {
            System.out.printf(Locale.ROOT, "%n%,d rows%n", rows);
            Layer layer = plants(rows);
            Path csv = write("plants.csv", out -> writer.csv(layer.sheets().get(0), out));
            read(csv, rows);
            read(
                    Files.writeString(
                            folder.resolve("plants.txt"),
                            Files.readString(csv).replace(',', ';').replace('.', ',')),
                    rows);
            read(write("plants.zip", out -> writer.zip(layer, out)), rows);
            read(write("plants.xlsx", out -> writer.workbook(layer, out)), rows);
            ResultTable prices = prices(rows);
            write("prices.csv", out -> ResultWriter.csv(prices, out));
        }
    }

    private Path write(String name, Output output) throws IOException {
        Path file = folder.resolve(name);
        long start = System.nanoTime();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            output.write(out);
        }
        System.out.printf(
                Locale.ROOT, "write %-12s %5.2f s, %5.1f MB on disk%n", name, since(start), Files.size(file) / 1e6);
        return file;
    }

    private void read(Path file, int rows) {
        long before = usedMemory();
        long start = System.nanoTime();
        Layer layer = reader.read(file).layer();
        System.out.printf(
                Locale.ROOT,
                "read  %-12s %5.2f s, %5.1f MB held%n",
                file.getFileName(),
                since(start),
                (usedMemory() - before) / 1e6);
        assertThat(layer.sheets().get(0).rows()).hasSize(rows);
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static long usedMemory() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static Layer plants(int rows) {
        Random random = new Random(1);
        List<List<String>> cells = IntStream.range(0, rows)
                .mapToObj(i -> List.of(
                        "plant " + i,
                        "node " + random.nextInt(500),
                        "gas",
                        random.nextInt(100_000) / 100.0 + "",
                        random.nextInt(10_000) / 100.0 + "",
                        "0.43"))
                .toList();
        return new Layer(
                "plants",
                List.of(Sheet.of(
                        "plants", List.of("plant", "node", "technology", "capacity", "cost", "emissions"), cells)));
    }

    private static ResultTable prices(int rows) {
        Random random = new Random(1);
        ResultBuilder prices = new ResultBuilder(Engine.resultSchemas().stream()
                .filter(schema -> schema.name().equals("prices"))
                .findFirst()
                .orElseThrow());
        IntStream.range(0, rows)
                .forEach(i -> prices.add(
                        "h" + i / 500,
                        "node " + i % 500,
                        "electricity",
                        100 * random.nextDouble(),
                        100 * random.nextDouble()));
        return prices.build();
    }
}
