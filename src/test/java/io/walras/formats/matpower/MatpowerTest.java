package io.walras.formats.matpower;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.cost;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.walras.engine.Outcome;
import io.walras.formats.input.Imported;
import io.walras.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

public class MatpowerTest {
    /**
     * <pre>
     * cheap (1) ===== two branches ===== (2) dear, and 100 MW of load
     * </pre>
     */
    public static final String CASE = """
            function mpc = two_buses
            %{
            mpc.baseMVA = 1;
            %}
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
                1 3 0  0 0  0 1 1 0 135/sqrt(3); % an expression in a column that is not needed
                2 1 90 0 10 0 1 1 0 220
                3 4 50 0 0  0 1 1 0 220;
            ];
            mpc.gen = [1, 0, 0, 0, 0, 1, 100, 1, 200, 0; 2 0 0 0 0 1 100 1 ... continued
                200 10; 2 0 0 0 0 1 100 0 200 0];
            mpc.gencost = [
                2 0 0 2 10 7 0 0 0 0;
                1 0 0 3 0 0 20 400 200 5800;
                2 0 0 3 0 1 0 0 0 0;
            ];
            mpc.branch = [
                1 2 0.1 0.1 0 20 0 0 0 0 1 -360 360;
                1 2 0   0.1 0 0  0 0 2 1 1 0 0;
                2 3 0   0.1 0 0  0 0 0 0 1 0 0;
            ];
            mpc.genfuel = {'hydro'; 'gas'; 'it''s % off'};
            """;

    @Test
    void becomesPlantsLinesAndDemand() {
        Imported imported = read("two.m", CASE);

        assertThat(lines(imported, "demand")).containsExactly("place|commodity|quantity", "2|electricity|100");
        assertThat(lines(imported, "plants"))
                .containsExactly(
                        "plant|node|technology|capacity|cost|fixed_cost|min_output",
                        "gen 1|1|hydro|200|10|7|",
                        "gen 2 step 1|2|gas|20|20||10",
                        "gen 2 step 2|2|gas|180|30||");
        assertThat(imported.conversions())
                .anyMatch(note -> note.contains("2 nodes, 3 plants and 2 lines"))
                .anyMatch(note -> note.contains("out of service"));
    }

    /** The first branch is full at 20 MW. The second then carries 40, or by MATPOWER's convention 500 × (0.02 − 1°). */
    @ParameterizedTest
    @CsvSource({"PGLIB,1607", "MATPOWER,2381.532925"})
    void theConventionDecidesTheFlows(Susceptance convention, double cost) {
        assertThat(cost(READER.with(convention).read("test", List.of(file("two.m", CASE)))))
                .isCloseTo(cost, within(1e-3));
    }

    /** It takes 20 MW, where 40 − 0.5 × 20 meets the price of 30: they cost 600, and are worth 700. */
    @Test
    void aDispatchableLoadMayHaveToTakeSome() {
        String withLoad = CASE.replace("100 0 200 0]", "100 1 -10 -30]").replace("2 0 0 3 0 1 0", "2 0 0 3 0.25 40 0");

        assertThat(cost(read("two.m", withLoad))).isCloseTo(1607 + 600 - 700, within(1e-3));
    }

    @Test
    void aDcLineSendsTenAndDeliversNine() {
        String withLine = CASE + "mpc.dcline = [1 2 1 0 0 0 0 1 1 0 10 0 0 0 0 0 0.1];";

        assertThat(cost(read("two.m", withLine))).isCloseTo(1607 + 10 * 10 - 9 * 30, within(1e-3));
    }

    static Stream<Arguments> publishedCosts() throws IOException {
        return Files.readAllLines(Shared.path("outside/pglib/expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", 2))
                .filter(cells -> !cells[1].equals("infeasible"))
                .map(cells -> arguments(cells[0], Double.valueOf(cells[1])));
    }

    @ParameterizedTest
    @MethodSource("publishedCosts")
    void pglibCasesGiveTheirPublishedCostToFiveDigits(String name, double published) {
        double cost = cost(READER.read(Shared.path("outside/pglib/" + name + ".m")));

        assertThat(Double.valueOf(String.format(Locale.ROOT, "%.4e", cost))).isEqualTo(published);
    }

    @Test
    void theInfeasibleCaseNamesItsLines() {
        Outcome outcome = solve(READER.read(Shared.path("outside/pglib/pglib_opf_case5_pjm__sad.m")));

        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.INFEASIBLE);
        assertThat(outcome.findings())
                .anyMatch(finding -> finding.at().table().equals("lines")
                        && finding.message().contains("1-2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mpc.version|mpc.branch(:, 4) = mpc.branch(:, 4) / 2; mpc.version|row 5: The statement that starts with \"mpc.branch(:\"",
                "mpc.baseMVA = 100;|mpc.baseMVA = 100 * 2;|MATLAB code",
                "mpc.version|mpc.reserves.req = 60; mpc.version|mpc.reserves.req would change the answer",
                "mpc.version|mpc.storage = [1 2]; mpc.version|mpc.storage would change the answer",
                "mpc.gencost|mpc.other|needs \"mpc.gencost\"",
                "2 0 0 2 10 7|2 0 0 4 10 7|cubic",
                "200 5800|200 500|not convex",
                "2 1 90|2 1 90/2|row 9, column 3: A plain number",
                "2 1 90|2 1|has 9 numbers",
                "1 2 0.1|1 9 0.1|Bus 9 is not in mpc.bus",
                "-360 360|1 30|force a flow",
                "1 2 0   0.1|1 2 0   0|no reactance"
            })
    void whatWouldChangeTheAnswerIsRefusedByName(String old, String changed, String message) {
        assertRefused(() -> read("two.m", CASE.replace(old, changed))).contains(message);
    }
}
