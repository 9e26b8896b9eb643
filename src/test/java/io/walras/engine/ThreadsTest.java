package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.ScenarioReader;
import io.walras.formats.write.ResultWriter;
import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import io.walras.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadsTest {
    @ParameterizedTest
    @CsvSource({"sweden-2018, cor", "food-features, everything"})
    void everyResultHasTheSameDigitsOnAnyNumberOfThreads(String name, String variant) throws IOException {
        ScenarioReader reader = new ScenarioReader(Engine.catalog());
        List<Layer> layers = Stream.of("scenario", "variants/" + variant)
                .map(folder ->
                        reader.read(Shared.path("cases/" + name + "/" + folder)).layer())
                .toList();
        assertThat(results(layers, 4)).isEqualTo(results(layers, 1)).contains("status,solved");
    }

    private static List<String> results(List<Layer> layers, int threads) throws IOException {
        var options = new SolveOptions(SolveOptions.Method.INTERIOR_POINT, threads, progress -> {});
        var text = new ByteArrayOutputStream();
        for (ResultTable table : Engine.solve(layers, options).tables()) {
            ResultWriter.csv(table, text);
        }
        return text.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.contains("_seconds,"))
                .toList();
    }
}
