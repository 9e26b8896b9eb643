package io.walras.workspace;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.rows;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.snapshot;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.tables.Cause;
import io.walras.tables.Correction;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From many errors to their one cause, and its fix. */
class ChecksTest {
    private static List<Cause> causes(Snapshot scenario) {
        return Checks.diagnose(scenario).causes();
    }

    private static Snapshot marketWith(String replaced, Sheet sheet) {
        Stream<Sheet> others =
                market("").sheets().stream().filter(other -> !other.name().equals(replaced));
        return snapshot(
                new Layer("Slip", Stream.concat(others, Stream.of(sheet)).toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodes  | nodes  | node/Farm/Twon/Port                                    | nodes, row 3, column node | 4
            nodes  | nodes  | node/Farm/Town centre/Port                             | nodes, row 3, column node | 4
            nodes  | nodes  | nod/Farm/Town/Port                                     | nodes, column nod         | 8
            nodes  | noodes | node/Farm/Town/Port                                    | noodes                    | 8
            demand | demand | place,commodity,intercpt,slope/Town,grain,100,1        | demand, column intercpt   | 2
            roads  | roads  | road,from,to/north,Farm,Towm/east,Towm,Port            | roads, row 2, column to   | 2
            """)
    void oneSlipIsOneErrorWithOneFix(String table, String name, String lines, String place, int problems) {
        Snapshot slip = marketWith(table, sheet(name, lines.split("/")));

        assertThat(Checks.diagnose(slip).problems()).hasSize(problems);
        assertThat(causes(slip)).singleElement().satisfies(cause -> {
            assertThat(cause.problem().isError()).isTrue();
            assertThat(slip.describe(cause.problem().at())).isEqualTo(place);
            assertThat(causes(slip.preview(draft -> draft.correct(cause.corrections()))))
                    .isEmpty();
        });
    }

    @Test
    void aMissingNodeIsOneErrorWhereverItIsUsed() {
        assertThat(causes(marketWith("nodes", sheet("nodes", "node", "Farm", "Port"))))
                .singleElement()
                .satisfies(cause -> {
                    assertThat(cause.others()).hasSize(2);
                    assertThat(cause.corrections()).isEmpty();
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cost | 0,125 | 0.125",
                "cost | 2,5 | 2.5",
                "cost | 1,250 |",
                "cost | -3 |",
                "loss | 5 | 5%",
                "loss | 500 |"
            })
    void aNumberIsCorrectedOnlyIfItsMeaningIsPlain(String column, String typed, String meant) {
        Snapshot slip = marketWith(
                "", Sheet.of("stores", List.of("node", "commodity", column), List.of(List.of("Town", "grain", typed))));

        assertThat(causes(slip).stream()
                        .flatMap(cause -> cause.corrections().stream())
                        .map(Correction::to))
                .isEqualTo(Stream.ofNullable(meant).toList());
    }

    @Test
    void aNameInAnotherCaseIsCorrectedThroughoutItsColumn() {
        Snapshot slip = marketWith("roads", sheet("roads", "road,from,to", "north,Farm,TOWN", "east,Port,TOWN"));

        Snapshot mended =
                slip.preview(draft -> draft.correct(causes(slip).get(0).corrections()));

        assertThat(rows(mended, "roads", "to")).containsExactly("Town", "Town");
    }

    @Test
    void aNodeIsNotBlamedForTheAbsenceOfOneWithAnotherNumber() {
        Snapshot missing = snapshot(variant(
                "Grid",
                sheet("nodes", "node", "Bus1", "Bus2"),
                sheet("lines", "line,from,to", "a,Bus1,Bus3", "b,Bus3,Bus1")));

        assertThat(Checks.diagnose(missing).problems())
                .filteredOn(Problem::isError)
                .extracting(problem -> problem.at().table())
                .contains("lines")
                .doesNotContain("nodes");
    }

    @Test
    void aVariantsMisspeltKeyOrColumnBecomesTheChangeThatWasMeant() {
        Snapshot slip = snapshot(
                market("Base"), variant("Rich", sheet("demand", "place,commodity,intercpt", "Towm,grain,120")));

        Snapshot mended = slip.preview(draft -> causes(slip).forEach(cause -> draft.correct(cause.corrections())));

        assertThat(rows(mended, "demand", "place", "intercept", "slope")).containsExactly("Town,120,1");
    }

    @Test
    void aVariantsRowsGoByTheNumbersThatTheGridShows() {
        Snapshot twins = snapshot(market("Base"), variant("Twins", sheet("roads", "road,cost", "east,lots", "east,1")));

        assertThat(Checks.diagnose(twins).problems())
                .extracting(problem -> twins.describe(problem.at()) + ": " + problem.message())
                .anyMatch(told -> told.startsWith("roads, row 3, column cost: \"lots\""))
                .anyMatch(told -> told.startsWith("roads, row +3, column road: \"east\" is in row 3 already"));
    }

    @Test
    void aTableIsNotRenamedOverAnothersRows() {
        Snapshot extra = marketWith("", sheet("road", "road", "west"));

        assertThat(causes(extra)).singleElement().extracting(Cause::corrections).isEqualTo(List.of());
        assertThatThrownBy(() -> extra.preview(draft -> draft.renameTable("road", "Roads")))
                .hasMessageContaining("has rows already");
    }
}
