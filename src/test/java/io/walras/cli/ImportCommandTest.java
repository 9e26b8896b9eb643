package io.walras.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String HEADER = "MTU (UTC),Day-ahead Price [EUR/MWh],BZN|NO1\n";
    private static final String FIRST = "01.01.2030 00:00 - 01.01.2030 00:15,";
    private static final String SECOND = "01.01.2030 00:15 - 01.01.2030 00:30,";

    private final StringWriter printed = new StringWriter();

    @TempDir
    Path folder;

    /** Words with a slash are paths within the folder. */
    private int run(String line) {
        return Main.commandLine()
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(printed))
                .execute(Stream.of(line.split(" "))
                        .map(word -> word.contains("/") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void appliesItsMappingToTheNextFileAndShowsWhatChangesFirst() throws IOException {
        write("old.csv", HEADER + FIRST + "10\n");
        write("new.csv", HEADER + FIRST + "12\n" + SECOND + "20\n");
        assertThat(run("import ./old.csv --out out/")).isZero();
        assertThat(folder.resolve("out/periods.csv")).hasContent("period,year,hours\n2030-01-01 00:00Z,2030,0.25");

        assertThat(run("import ./new.csv --mapping out/mapping.json --out out/ --dry-run"))
                .isZero();
        assertThat(printed.toString())
                .contains("series: 2 rows; 1 row added, 0 rows removed, 1 cell changed", "price_NO1: \"10\" to \"12\"");
        assertThat(folder.resolve("out/series.csv")).hasContent("period,price_NO1\n2030-01-01 00:00Z,10");

        assertThat(run("import ./new.csv --mapping out/mapping.json --out out/"))
                .isZero();
        assertThat(folder.resolve("out/series.csv")).content().endsWith("00:00Z,12\n2030-01-01 00:15Z,20\n");
    }

    @Test
    void mergesIntoAScenarioButNeverReplacesItsTablesAndThenReducesIt() throws IOException {
        write("model/nodes.csv", "node\nA\n");
        write("model/commodities.csv", "commodity,kind\npower,electricity\n");
        write("model/periods.csv", "period,year,hours\n2030-01-01 00:00Z,2030,0.25\n");
        write("model/series.csv", "period,price_NO1\n2030-01-01 00:00Z,10\n");
        write("new.csv", HEADER + SECOND + "20\n");

        assertThat(run("import ./new.csv --out model/")).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run("import ./new.csv --out model/ --merge")).isZero();
        assertThat(run("import ./new.csv --out model/")).isEqualTo(ExitStatus.BAD_INPUT);

        assertThat(run("reduce model/ --step 1 --out hourly/")).isZero();
        assertThat(printed.toString()).contains("price_NO1,15,15,10,15,20,15,0.5,0.5");
        assertThat(folder.resolve("hourly/periods.csv"))
                .hasContent("period,year,hours\n2030-01-01 00:00Z (0.5 h),2030,0.5");
    }

    @Test
    void aTableThatIsNotRecognisedAsksForAMapping() throws IOException {
        write("other.csv", "a,b\n1,2\n");

        assertThat(run("import ./other.csv --out out/")).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(printed.toString()).contains("Give --mapping");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
