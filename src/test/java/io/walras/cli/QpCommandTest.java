package io.walras.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class QpCommandTest {
    /** Minimise x² − 6x subject to x ≤ 2. */
    private static final String PARABOLA = """
            ROWS
             N cost
             L limit
            COLUMNS
             x cost -6 limit 1
            RHS
             rhs limit 2
            QUADOBJ
             x x 2
            ENDATA
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void printsTheStatusAndTheObjective() throws IOException {
        assertThat(qp(file(PARABOLA))).isZero();
        assertThat(out.toString().lines()).startsWith("status,solved", "objective,-8.0");
    }

    @Test
    void aMaximumKeepsItsSignAndASecondSetIsToldOf() throws IOException {
        String hill = "OBJSENSE MAX\n"
                + PARABOLA.replace("-6", "6").replace("x x 2", "x x -2").replace("limit 2", "limit 2\n more limit 9");

        assertThat(qp(file(hill))).isZero();
        assertThat(out.toString().lines()).contains("objective,8.0");
        assertThat(err.toString()).startsWith("warning: RHS has the set \"more\" too");
    }

    @Test
    void noSolutionIsStatus3() throws IOException {
        assertThat(qp(file(PARABOLA.replace("limit 2", "limit -2")), "--engine", "ojalgo"))
                .isEqualTo(3);
        assertThat(out.toString()).startsWith("status,infeasible").doesNotContain("objective");
    }

    @Test
    void givingUpIsStatus4() throws IOException {
        assertThat(qp(file(PARABOLA.replace("x x 2", "x x -2")))).isEqualTo(4);
        assertThat(err.toString()).contains("not convex");
    }

    @Test
    void badInputIsStatus2() throws IOException {
        assertThat(qp(file(PARABOLA.replace("-6", "six")))).isEqualTo(2);
        assertThat(qp(folder.resolve("absent.qps").toString())).isEqualTo(2);
        assertThat(qp(file(PARABOLA), "--engine", "cplex")).isEqualTo(2);
        assertThat(err.toString())
                .contains("Line 5: \"six\" is not a number", "no such file", "interior-point or ojalgo");
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("program.qps"), text).toString();
    }

    private int qp(String... arguments) {
        return new CommandLine(new QpCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
