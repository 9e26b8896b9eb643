package io.walras.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Engine;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    private final StringWriter messages = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheTutorial() {
        assertThat(walras("example tutorial @tutorial")).isZero();
    }

    /** A word that starts with @ is a path in the test's folder. */
    private int walras(String line) {
        messages.getBuffer().setLength(0);
        return Main.commandLine()
                .setOut(new PrintWriter(messages))
                .setErr(new PrintWriter(messages, true))
                .execute(Pattern.compile(" ")
                        .splitAsStream(line)
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    private void variant(String table, String content) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("variant")).resolve(table + ".csv"), content);
    }

    @Test
    void solveWritesEveryResultTable() {
        assertThat(walras("solve @tutorial/scenario @tutorial/wider-road --out @out --qps @p.qps --geojson @map.json"))
                .isZero();
        assertThat(messages.toString()).startsWith("Checked: markets clear");
        Engine.resultSchemas()
                .forEach(table -> assertThat(folder.resolve("out/" + table.name() + ".csv"))
                        .isNotEmptyFile());
        assertThat(folder.resolve("out/summary.csv")).content().startsWith("measure,value\nstatus,solved\n");
        assertThat(folder.resolve("map.json")).content().contains("FeatureCollection");
        assertThat(folder.resolve("p.qps")).content().contains("ENDATA");
    }

    @Test
    void badInputExitsWith2AndWritesNothing() throws IOException {
        variant("nodes", "node,latitude\nNew,north\n");
        assertThat(walras("solve @tutorial/scenario @variant --set Storage=maybe --out @out"))
                .isEqualTo(2);
        assertThat(messages.toString())
                .contains(
                        "variant: nodes, row 2, column latitude: \"north\" is not a number",
                        "error: --set: Storage: \"maybe\"")
                .doesNotContain("Exception");
        assertThat(folder.resolve("out")).doesNotExist();

        assertThat(walras("check @tutorial/scenario @variant")).isEqualTo(2);
        assertThat(walras("check @tutorial/scenario")).isZero();
        assertThat(walras("check @nowhere")).isEqualTo(2);
        assertThat(walras("solve @tutorial/scenario --out @out --engine gams")).isEqualTo(2);
    }

    @Test
    void noEquilibriumExitsWith3AndLeavesNoStaleResults() throws IOException {
        assertThat(walras("solve @tutorial/scenario --out @out --engine ojalgo --threads 1"))
                .isZero();
        variant("nodes", "node\nIsland\n");
        variant("commodities", "commodity\nsalt\n");
        variant("demand", "place,commodity,quantity\nIsland,salt,5\n");

        assertThat(walras("solve @tutorial/scenario @variant --out @out")).isEqualTo(3);

        assertThat(messages.toString()).contains("There is no equilibrium. Fixed demand for salt at Island");
        assertThat(folder.resolve("out/summary.csv")).hasContent("measure,value\nstatus,infeasible");
        assertThat(folder.resolve("out/prices.csv")).doesNotExist();
    }

    @Test
    void inputsAreNeverOverwritten() {
        assertThat(walras("solve @tutorial/scenario --out @tutorial/scenario")).isEqualTo(2);
        assertThat(walras("example tutorial @tutorial")).isEqualTo(2);
        assertThat(walras("example tutorail")).isEqualTo(2);
        assertThat(messages.toString()).contains("Did you mean \"tutorial\"?");
    }

    @Test
    void seekWritesTheResultsAndTheVariantThatGivesThem() throws IOException {
        String seek = "seek @tutorial/scenario --set Currency=birr --out @out --vary roads.capacity=0..5000 --target ";

        assertThat(walras(seek + "flows.flow=123")).isZero();

        assertThat(folder.resolve("out/seek.csv")).hasContent("address,value\nroads.capacity,123\nflows.flow,123");
        assertThat(walras("solve @tutorial/scenario @out/variant --out @again")).isZero();
        for (String table : List.of("prices.csv", "settings.csv")) {
            assertThat(folder.resolve("again/" + table)).hasSameTextualContentAs(folder.resolve("out/" + table));
        }
        assertThat(walras(seek + "flows.flow=1e6")).isEqualTo(3);
        assertThat(messages.toString()).contains("out of reach");
        assertThat(walras(seek + "prices.price[node=Port]")).isEqualTo(2);
        assertThat(messages.toString()).contains("Write --target FORMULA=VALUE");
    }

    @Test
    void sampleWritesTheDrawsTheOutcomesAndTheirSpread() throws IOException {
        variant("uncertain", "name,address,distribution,low,high\nRoad,roads.capacity,uniform,0.5,1.5\n");

        assertThat(walras("sample @tutorial/scenario @variant --draws 4 --seed 1 --out @out"))
                .isZero();

        assertThat(folder.resolve("out/draws.csv"))
                .content()
                .startsWith("draw,name,value\n1,Road,")
                .hasLineCount(5);
        assertThat(folder.resolve("out/outcomes.csv"))
                .content()
                .startsWith("draw,status,welfare,")
                .contains("\n4,solved,");
        assertThat(folder.resolve("out/spread.csv")).content().startsWith("measure,mean,sd,p5,p50,p95\nwelfare,");
        assertThat(walras("sample @tutorial/scenario --draws 4 --out @none")).isEqualTo(2);
        assertThat(messages.toString()).contains("Nothing is uncertain");
    }

    @Test
    void calibrateWritesAVariantThatCanBeSolved() {
        assertThat(walras("example ethiopia-grain @grain")).isZero();
        assertThat(walras("calibrate @grain/scenario @grain/observed-markets --out @fitted"))
                .isZero();
        assertThat(messages.toString()).contains("table,period,place,commodity,observed,before,after");
        assertThat(folder.resolve("fitted/demand.csv")).content().contains("intercept,slope");
        assertThat(walras("solve @grain/scenario @fitted @grain/drought --out @out"))
                .isZero();
    }
}
