package io.walras.formats.matpower;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.cost;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.solve;
import static io.walras.formats.Samples.warnings;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mpc.bus(2, 3) = -2^2 + 2^-1 * 8 + 1.5d1;                                     | 25
            x = [1 -2, 3 - 4 (5)]; mpc.bus(2, 3) = x(1, end) - x(1, 2) + x(1, 3);        | 16
            define_constants; mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD QD]) / 1e3;          | 10.09
            [~, ~, ~, ~, ~, ~, P] = idx_bus; mpc.bus(:, P) = mpc.bus(:, P) * cos(0) / 2;  | 55
            mpc.bus(mpc.bus(:, 2) == 1, 3:2:5) = [1 2];                                  | 3
            mpc.bus(:, 3) = [0 30 0]' ./ 2;                                              | 25
            mpc.bus(2, :) = []; mpc.bus(end + 1, :) = [2 1 7 0 0 0 1 1 0 1];             | 7
            old = mpc; old.bus(2, 3) = 1; bus = [1 2 3];                                 | 100
            old = mpc; mpc.bus(2, 3) = 1; mpc = old;                                     | 100
            fixed = 0; if fixed, k = find(x(end)); if k, end, mpc.bus(2, 3) = 1; end     | 100
            if 1 > 2, x = 1; elseif 2 > 1, x = 2; else x = 3; end, mpc.bus(2, 3) = x;    | 12
            if 0, x = 1; else x = 3; end, mpc.bus(2, 3) = x;                             | 13
            return; mpc.bus(2, 3) = 1;                                                   | 100
            function mpc = other, mpc.bus(2, 3) = 1;                                     | 100
            """)
    void statementsAreFollowedAsMatlabWould(String code, String load) {
        assertThat(lines(read("two.m", CASE + code), "demand")).contains("2|electricity|" + load);
    }

    /** At 220 kV and 100 MVA, 48.4 ohms are 0.1 per unit. */
    @Test
    void aFeederConvertsItsOhms() {
        String inOhms = CASE.replace("0.1", "48.4") + """
                [F_BUS, T_BUS, BR_R, ...
                    BR_X] = idx_brch;
                volts = mpc.bus(2, 10) * 1e3;
                mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (volts^2 / (mpc.baseMVA * 1e6));
                """;

        assertThat(cost(read("two.m", inOhms))).isCloseTo(1607, within(1e-3));
    }

    @Test
    void theCaseIsWhatTheFunctionGives() {
        String renamed = CASE.replace("mpc", "grid") + "mpc.bus = [1 3 0 0 0];";
        String version1 = CASE.replace("function mpc", "function [baseMVA, bus, gen, branch, gencost]")
                .replace("mpc.", "")
                .replace("-360 360", "1 30");

        assertThat(cost(read("two.m", renamed))).isCloseTo(1607, within(1e-3));
        assertThat(cost(read("two.m", version1))).isCloseTo(1607, within(1e-3));
    }

    /** Bus 2 makes what does not flow: at equal angles all 100 MW, and at 1° apart 1,500 MW × 1° less. */
    @ParameterizedTest
    @CsvSource({"0,2807", "-1,2283.401224"})
    void referenceBusesOfOneGridKeepTheirAngles(int angle, double cost) {
        Imported imported = read("two.m", CASE + "mpc.bus(2, [2 9]) = [3 " + angle + "];");

        assertThat(cost(imported)).isCloseTo(cost, within(1e-3));
        assertThat(warnings(imported)).contains("row 9", "both reference buses");
    }

    @Test
    void eachIslandMayHaveItsReferenceBus() {
        assertThat(warnings(read("two.m", CASE + "mpc.bus(2, 2) = 3; mpc.branch = [];")))
                .isEmpty();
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
                "mpc.version|mpc = scale_load(2, mpc); mpc.version|row 5: The statement on line 5 that starts with \"mpc\"",
                "mpc.genfuel|for i = 1:2, mpc.bus(i, 3) = 0; end; mpc.genfuel|starts with \"for\" is MATLAB code",
                "mpc.genfuel|mpc.bus(:, PD) = 0; mpc.genfuel|uses \"PD\", which is not known",
                "mpc.genfuel|x = mpc.bus(4, 3); mpc.genfuel|past the end",
                "mpc.genfuel|mpc.bus(:, 3) = [1 2]; mpc.genfuel|sizes do not agree",
                "mpc.genfuel|x = [1 2] * [3; 4]; mpc.genfuel|whole matrices",
                "mpc.genfuel|mpc.bus(1e9, 3) = 1; mpc.genfuel|past the limit",
                "mpc.version|mpc.reserves.req = 60; mpc.version|mpc.reserves.req would change the answer",
                "mpc.version|mpc.storage = [1 2]; mpc.version|mpc.storage would change the answer",
                "mpc.gencost|mpc.other|needs \"mpc.gencost\"",
                "2 0 0 2 10 7|2 0 0 4 10 7|cubic",
                "200 5800|200 500|not convex",
                "2 1 90|2 1 NaN|row 9, column 3: A number",
                "2 1 90|2 1|has 9 numbers",
                "1 2 0.1|1 9 0.1|Bus 9 is not in mpc.bus",
                "-360 360|1 30|force a flow",
                "1 2 0   0.1|1 2 0   0|no reactance"
            })
    void whatWouldChangeTheAnswerIsRefusedByName(String old, String changed, String message) {
        assertRefused(() -> read("two.m", CASE.replace(old, changed))).contains(message);
    }
}
