package io.walras.solver.qps;

import static io.walras.solver.Sketch.INF;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.solver.Planted;
import io.walras.solver.Program;
import io.walras.solver.Sketch;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import io.walras.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QpsTest {
    private static final String SAMPLE = """
            NAME sample
            * A comment.
            ROWS
             N cost
             G atLeast
             L atMost
             E up
             E down
             N note
            COLUMNS
             a cost 1 atLeast 1
             a up 1 note 5
             b cost -2 atMost 1.5D0
             c down 1 atMost 1
             d cost 0
            RHS
             rhs cost -7 atLeast 1
             atMost 8
            RANGES
             range atMost 3 up 2
             range down -2
            BOUNDS
             UP bound a -1
             FR bound b
             MI bound c
             UP bound c 1e30
             FX bound d 3
            QUADOBJ
             a a 2
             a b 1
             b b 4
            ENDATA
            """;

    @TempDir
    Path folder;

    @Test
    void readsFreeFormat() throws IOException {
        Program program = read(SAMPLE);

        assertThat(program.rows.lower).containsExactly(1, 5, 0, -2);
        assertThat(program.rows.upper).containsExactly(INF, 8, 2, 0);
        assertThat(program.variables.lower).containsExactly(-INF, -INF, -INF, 3);
        assertThat(program.variables.upper).containsExactly(-1, INF, INF, 3);
        assertThat(program.a.get(1, 1)).isEqualTo(1.5);
        assertThat(program.objective(new double[] {1, 1, 0, 0})).isEqualTo(7 + 1 - 2 + 1 + 1 + 2);
    }

    @Test
    void qmatrixListsBothTriangles() throws IOException {
        Program program = read(SAMPLE.replace("QUADOBJ", "QMATRIX\n b a 1"));

        assertThat(program.q.get(0, 1)).isEqualTo(read(SAMPLE).q.get(0, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atMost 8    | atMost 8/ other atMost 9/ atLeast 2
            range down -2 | range down -2/ other down 9
            FX bound d 3 | FX bound d 3/ UP other b 1/ FR other d
            QUADOBJ     | QSECTION cost
            QUADOBJ     | QSECTION cost/ b a 1
            QUADOBJ     | QSECTION note/ c c 5/QUADOBJ
            QUADOBJ     | ENDATA/NAME sample/QUADOBJ
            ENDATA      | ENDATA/Made by a program/ on a Monday
            G atLeast   | G atLeast $ a remark
            d cost 0    | d cost 0 $ up 1
            NAME sample | \u00EF\u00BB\u00BFNAME sample/OBJSENSE/MINIMIZE
            """)
    void theSameProgramInOtherWords(String old, String other) throws IOException {
        Program program = read(SAMPLE.replace(old, other.replace('/', '\n')));
        double[] point = {1, 2, 3, 4};

        assertThat(program).usingRecursiveComparison().ignoringFields("q").isEqualTo(read(SAMPLE));
        assertThat(program.objective(point)).isEqualTo(read(SAMPLE).objective(point));
    }

    @Test
    void objnameChoosesTheObjective() throws IOException {
        Program program = read(SAMPLE.replace("ROWS", "OBJNAME\n note\nROWS"));

        assertThat(program.objective(new double[] {1, 0, 0, 0})).isEqualTo(5 + 1);
    }

    @Test
    void inFixedFormatABlankNameIsTheLastOne() throws IOException {
        Program program = read("""
                ROWS
                 N  COST
                 G  NEED
                COLUMNS
                    COL  1    COST      2.0
                              NEED      4.0
                ENDATA
                """);

        assertThat(program.a.get(0, 0)).isEqualTo(4);
    }

    @Test
    void fixedFormatAllowsBlanksInNames() throws IOException {
        Program program = read("""
                NAME          FIXED
                ROWS
                 N  COST
                 G  ROW  1
                COLUMNS
                    COL  1    COST      2.0            ROW  1    4.0
                RHS
                              ROW  1    8.0
                BOUNDS
                 UP BND 1     COL  1    5.0
                ENDATA
                """);

        assertThat(program.a.get(0, 0)).isEqualTo(4);
        assertThat(program.rows.lower).containsExactly(8);
        assertThat(program.variables.upper).containsExactly(5);
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        Path file = folder.resolve("written.qps");
        for (int seed = 0; seed < 20; seed++) {
            var planted = new Planted(seed, 40, 0);
            Program program = planted.builder.build();
            Qps.write(program, file);

            Program read = Qps.read(file);

            assertThat(read).usingRecursiveComparison().ignoringFields("a", "q").isEqualTo(program);
            assertThat(read.a.transpose()).usingRecursiveComparison().isEqualTo(program.a.transpose());
            assertThat(read.q.transpose()).usingRecursiveComparison().isEqualTo(program.q.transpose());
        }
    }

    @Test
    void crossedLimitsStayInfeasible() throws IOException {
        Path file = folder.resolve("crossed.qps");
        Qps.write(new Sketch().variable(0, 9, 1).row(2, 1, 1).build(), file);

        assertThat(Solver.interiorPoint(SolverSettings.defaults())
                        .solve(Qps.read(file))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a up 1     | a upp 1            | Line 12: "upp" is not in ROWS
            1.5D0      | 1,5                | Line 13: "1,5" is not a number
            1.5D0      | inf                | Line 13: "inf" is infinite
            E down     | E up               | Line 8: there is already a row "up"
            FX bound d | BV bound d         | Line 27: the bound BV makes a variable discrete
            d cost 0   | M 'MARKER' 'INTORG'| Line 15: integer variables are not supported
            RANGES     | RANGE              | Line 19: "RANGE" is none of the sections
            b b 4      | b b                | Line 31: QUADOBJ needs a column
            ENDATA     | *                  | Line 33: the file ends without ENDATA
            NAME sample| OBJSENSE UP        | Line 1: OBJSENSE needs MIN or MAX
            NAME sample| OBJNAME up         | Line 33: OBJNAME gives "up"
            QUADOBJ    | QSECTION atMost    | Line 28: QSECTION makes the constraint "atMost" quadratic
            QUADOBJ    | QCMATRIX atMost    | Line 28: QCMATRIX makes the constraint "atMost" quadratic
            b b 4      | b a 1              | Line 31: QUADOBJ takes one triangle
            """)
    void aFaultNamesItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(SAMPLE.replace(right, wrong))).hasMessageStartingWith(message);
    }

    @Test
    void anyBytesGiveAResultOrAMessage() throws IOException {
        var random = new Random(1);
        Solver solver = Solver.interiorPoint(new SolverSettings(1, iteration -> {}));
        String[] words = {" ", "\n", "-", "0", "1e308", "1e-308", "e", "inf", "NaN", ".", " a ", " up ", "\0", "ÿ"};
        int solved = 0;
        for (int trial = 0; trial < 3000; trial++) {
            var text = new StringBuilder(SAMPLE.replace("a -1", "a 9"));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                String word = random.nextInt(4) == 0
                        ? Character.toString(random.nextInt(256))
                        : words[random.nextInt(words.length)];
                text.replace(at, at + random.nextInt(3), word);
            }
            try {
                Solution solution = solver.solve(read(text.toString()));
                assertThat(solution.message()).isNotEmpty();
                solved += solution.status() == Status.SOLVED ? 1 : 0;
            } catch (Qps.FormatException e) {
                assertThat(e.getMessage()).matches("Line \\d+: [ -~]+");
            }
        }
        assertThat(solved).isGreaterThan(50);
    }

    private Program read(String text) throws IOException {
        return Qps.read(Files.writeString(folder.resolve("program.qps"), text, ISO_8859_1));
    }
}
