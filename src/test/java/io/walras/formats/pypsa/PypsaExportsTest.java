package io.walras.formats.pypsa;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.cost;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.walras.formats.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks that PyPSA 1.1.2 wrote, with the costs that it finds. */
class PypsaExportsTest {
    private static final Path EXPORTS = Path.of("src/test/resources/pypsa");

    @ParameterizedTest
    @CsvSource({
        "store-with-blank-carrier, 22500",
        "snapshots-out-of-order, 38620",
        "endless-storage, 1350",
        "cold-start, 21300",
        "phase-shift-before-1-3, 500",
        "modular, 17400",
        "overnight-cost, 15819.5147",
        "heat-and-power, 18592.5724",
        "heat-and-power.nc, 18592.5724",
        "heat-and-power.xlsx, 18592.5724",
        "typical-hours, 1592592.57",
        "two-decades, 219050",
        "dated.nc, 3400",
        "dated.xlsx, 3400"
    })
    void theCostIsPypsas(String name, double cost) {
        assertThat(cost(READER.read(EXPORTS.resolve(name)))).isCloseTo(cost, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dated.nc", "dated.xlsx"})
    void snapshotsKeepTheirTimes(String name) {
        assertThat(lines(READER.read(EXPORTS.resolve(name)), "series"))
                .containsExactly("period|load Zürich", "2030-01-01 00:00|10", "2030-01-01 00:30|50");
    }

    @Test
    void aNetCdfFileThatIsCutShortOrOfTheOldKindIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(EXPORTS.resolve("dated.nc"));

        assertRefused(() -> read(InputFile.of("a.nc", Arrays.copyOf(whole, whole.length / 2))))
                .contains("damaged or cut short");
        assertRefused(() -> read("a.nc", "CDF\1")).contains("not a netCDF-4 file");
    }
}
