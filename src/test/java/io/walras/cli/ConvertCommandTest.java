package io.walras.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ConvertCommandTest {
    private final StringWriter messages = new StringWriter();

    @TempDir
    Path folder;

    private int convert(String in, String out) {
        return new CommandLine(new ConvertCommand())
                .setExitCodeExceptionMapper(
                        failure -> failure instanceof BadInputException ? ExitStatus.BAD_INPUT : ExitStatus.FAULT)
                .setErr(new PrintWriter(messages))
                .execute(folder.resolve(in).toString(), folder.resolve(out).toString());
    }

    @Test
    void goesThroughEveryFormatAndTellsWhatItChanged() throws IOException {
        Files.writeString(folder.resolve("plants.csv"), "plant;capacity (GW);cots\n=A;1,5;x\n");

        assertThat(List.of(convert("plants.csv", "new/a.xlsx"), convert("new/a.xlsx", "b.ZIP"), convert("b.ZIP", "c")))
                .containsOnly(0);

        assertThat(folder.resolve("c/plants.csv")).hasContent("plant,capacity,cots\n'=A,1500,x\n");
        assertThat(messages.toString())
                .contains("note: plants, column capacity: converted from GW", "Did you mean \"cost\"?");
    }

    @Test
    void warnsOfTablesThatTheFolderHadAlready() throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "node\nA\n");
        Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("roads.csv"), "road\n");

        assertThat(convert("nodes.csv", "old")).isZero();
        assertThat(messages.toString()).contains("roads.csv was in");
    }

    @Test
    void neverWritesOverItsInputOrInAnotherFormat() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Towns\nnode\nA\n");

        assertThat(List.of(
                        convert(".", "."),
                        convert("nodes.csv", "."),
                        convert("nodes.csv", "a.ods"),
                        convert("nowhere", "a.zip")))
                .containsOnly(2);
        assertThat(nodes).hasContent("Towns\nnode\nA\n");
    }
}
