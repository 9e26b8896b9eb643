package io.walras.ui.formula;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.SolvedRun;
import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.engine.Sketch;
import io.walras.tables.ResultTable;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.FormulaException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the editor offers and says. Base covers 60 MW at 10; peak, at 50, runs only by day. */
class FormulaEditorTest {
    private static final Sketch GRID = Sketch.of("""
            # commodities
            commodity,kind
            power,electricity
            # nodes
            node
            North
            N|S
            # periods
            period,year,hours
            day,2030,8
            night,2031,16
            # demand
            place,commodity,period,quantity
            North,power,,40
            North,power,day,100
            # plants
            plant,node,technology,cost,capacity
            base,North,coal,10,60
            peak,North,gas,50,
            far,N|S,gas,90,5
            """);
    private static final FormulaScope SCOPE = scope(GRID, GRID);

    private static FormulaScope scope(Sketch scenario, Sketch solved) {
        List<ResultTable> tables = solved.outcome().tables();
        FormulaScope.Solved run = new FormulaScope.Solved(
                SolvedRun.of(Engine.resultCatalog(), tables),
                Formulas.of(solved.layers())
                        .in(name -> tables.stream()
                                .filter(table -> table.name().equals(name))
                                .findFirst()));
        Formulas formulas = Formulas.of(scenario.layers());
        return new FormulaScope(() -> Optional.of(formulas), () -> Optional.of(run), "the last run");
    }

    /** The caret is at the ^. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            gen^                                     # generation.
            = 2 * (Gener^ation.output)               # = 2 * (generation.output)
            genration^                               # generation.
            1.5 - generation.o^ + 1                  # 1.5 - generation.output + 1
            generation.output[tech^                  # generation.output[technology=]
            generation.output[plant=base, tech^]     # generation.output[plant=base, technology=]
            generation.output[technology=coal|g^     # generation.output[technology=coal|gas]
            generation.output[plant=p^ + a.b[c=d]    # generation.output[plant=peak] + a.b[c=d]
            generation.output[node="N|^S", year=2030] # generation.output[node="N|S", year=2030]
            generation.output[node=S^]               # generation.output[node="N|S"]
            generation.output[node="N|S"] - cons^    # generation.output[node="N|S"] - consumption.
            """)
    void completesTheWordAtTheCaret(String typed, String completed) {
        String text = typed.replace("^", "");
        Completions found = Completions.at(text, typed.indexOf('^'), false, SCOPE);

        assertThat(text.substring(0, found.start()) + found.options().get(0).text() + text.substring(found.end()))
                .isEqualTo(completed);
    }

    @Test
    void offersOnlyWhatCanBeUsed() {
        assertThat(offered("", true)).containsExactlyInAnyOrder("consumption", "generation");
        assertThat(offered("", false)).contains("summary", "prices").doesNotContain("crops");
        assertThat(offered("consumption.", true)).containsExactly("quantity");
        assertThat(List.of("0.", "2 * 3", "generation.output", "generation.output[plant=base]"))
                .allSatisfy(whole -> assertThat(offered(whole, false)).isEmpty());
    }

    @Test
    void anyTextHasACaretAnywhere() {
        Random random = new Random(1);
        List<String> pieces =
                List.of("generation", "output", "node", ".", "[", "]", "=", "|", ",", "\"", " ", "1", "(", "\n");
        for (int trial = 0; trial < 300; trial++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            int caret = random.nextInt(text.length() + 1);
            Completions found = Completions.at(text, caret, false, SCOPE);
            assertThat(List.of(0, found.start(), caret, found.end(), text.length()))
                    .as(text)
                    .isSorted();
        }
    }

    private static List<String> offered(String text, boolean ofRule) {
        return Completions.at(text, text.length(), ofRule, SCOPE).options().stream()
                .map(Completions.Option::label)
                .toList();
    }

    @Test
    void saysWhatMatchesAndWhatItCameTo() {
        String share = "generation.output[technology=gas] / generation.output";
        FormulaReview whole = FormulaReview.of(share, false, "all", SCOPE);

        assertThat(whole.terms())
                .containsExactly(
                        new FormulaReview.Term("generation.output[technology=gas]", "Matches peak; far", "320 MWh"),
                        new FormulaReview.Term("generation.output", "Matches base; peak; far", "1,440 MWh"));
        assertThat(whole.verdict()).isEqualTo("In the last run: 0.2222");
        assertThat(FormulaReview.of(share, false, "year", SCOPE).verdict()).endsWith("0.4 in 2030; 0 in 2031");
        assertThat(FormulaReview.of(share, false, "period", SCOPE)
                        .terms()
                        .get(0)
                        .value())
                .isEqualTo("0 to 40 MW");
    }

    @Test
    void everyMeasureCanBeReviewed() {
        Formulas.TABLES.forEach(table -> table.measures()
                .forEach(measure -> assertThat(
                                FormulaReview.of(table.name() + "." + measure.name(), false, "all", SCOPE)
                                        .verdict())
                        .startsWith("In the last run: ")));
    }

    @Test
    void marksAFaultAndKnowsWhatTheRunLacks() {
        FormulaException fault = FormulaReview.of("generation.output[plant=peek]", true, "all", SCOPE)
                .fault()
                .orElseThrow();
        assertThat(fault).hasMessageContaining("Did you mean \"peak\"?");
        assertThat(fault.span()).isEqualTo(new Formula.Span(24, 28));

        FormulaScope later = scope(GRID.variant("# plants\nplant,node,cost\nnew,North,5"), GRID);
        assertThat(FormulaReview.of("generation.output[plant=new]", true, "all", later)
                        .verdict())
                .startsWith("It has no value in the last run");
    }
}
