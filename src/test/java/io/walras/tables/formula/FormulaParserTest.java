package io.walras.tables.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.walras.tables.Numbers;
import io.walras.tables.formula.Formula.Reference;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaParserTest {
    private static String terms(String formula) {
        return LinearTerm.of(formula).stream()
                .map(term -> Numbers.format(term.factor()) + " "
                        + term.measure().column().text())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            t.a - 0.3 * t.b          # 1 a; -0.3 b
            = 2*(t.a - t.b/4) - -t.c # 2 a; -0.5 b; 1 c
            t . a × 1e3 − 30% · t.b  # 1000 a; -0.3 b
            -(1 + 2) * t.a / (8 - 2) # -0.5 a
            t.a - t.b - t.c          # 1 a; -1 b; -1 c
            T.Net Benefit[] + .5*t.b # 1 Net Benefit; 0.5 b
            """)
    void readsWhatPeopleType(String formula, String expected) {
        assertThat(terms(formula)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "North",
                "rural poor",
                "A-B (new)",
                "a,b",
                "x|y",
                "[1]",
                "\"so\" said",
                "5\" pipe",
                " padded ",
                "",
                "=1",
                "“q”"
            })
    void anyNameSurvivesQuoting(String name) {
        Reference read = FormulaParser.parseReference("t.c[ node = " + FormulaParser.quote(name) + " | z, year=2030 ]");
        assertThat(read.filters().get(0).names()).extracting(Formula.Word::text).containsExactly(name, "z");
        assertThat(read.filters().get(1).column().text()).isEqualTo("year");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            t.a +            # 6  # measure is missing
            output           # 1  # lacks its table
            sum(t.a)         # 1  # no functions
            2 t.a            # 3  # is missing before
            (t.a             # 1  # never closed
            t.a)             # 4  # never opened
            t.a[node=A       # 4  # never closed
            t.a[A]           # 5  # column, = and a name
            t.a[n=a, b]      # 10 # double quotes
            t.a[n="a]        # 7  # quote is never closed
            t.a[n=]          # 7  # name for n is missing
            t.a <= 5         # 5  # min or max
            1,000 * t.a      # 2  # with a point
            1e999 * t.a      # 1  # too large
            t.a + 5          # 7  # "5" is a bare number
            t.a + t.b * t.c  # 7  # "t.b * t.c" multiplies two measures
            t.a / (t.a + t.b) # 1 # divides by a measure
            t.a / (2 - 2)    # 1  # divided by 0
            """)
    void anErrorIsAtItsCharacter(String formula, int character, String words) {
        assertThat(catchThrowableOfType(FormulaException.class, () -> LinearTerm.of(formula))
                        .describe())
                .startsWith("At character " + character + ":")
                .contains(words);
    }

    @Test
    void refusesPastItsLimits() {
        assertThat(terms("(".repeat(30) + "t.a" + ")".repeat(30))).isEqualTo("1 a");
        assertThat(LinearTerm.of("t.a" + "+t.a".repeat(199))).hasSize(200);
        assertThat(Stream.of(
                                "(".repeat(31) + "1",
                                "-".repeat(3000) + "1",
                                "1+".repeat(200) + "1",
                                "9".repeat(1_000_000))
                        .map(text -> catchThrowableOfType(FormulaException.class, () -> FormulaParser.parse(text))
                                .getMessage()))
                .allMatch(message -> message.contains("at most"));
    }

    @Test
    void anyTextIsReadOrRefusedAtAPlaceWithinIt() {
        String[] pieces = {
            "t.a",
            "t",
            ".",
            "[",
            "]",
            "n=",
            "|",
            ",",
            "\"",
            "“",
            "(",
            ")",
            "+",
            "-",
            "*",
            "/",
            "0",
            "1e5",
            "%",
            " ",
            "=",
            "\0",
            "😀",
            "t.b[n=x]"
        };
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            String text = random.ints(random.nextInt(9), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining());
            try {
                assertThat(LinearTerm.of(text)).allMatch(term -> Double.isFinite(term.factor()));
                read++;
            } catch (FormulaException refusal) {
                assertThat(refusal.span().start())
                        .as(text)
                        .isBetween(0, refusal.span().end());
                assertThat(refusal.span().end()).as(text).isLessThanOrEqualTo(text.length());
            }
        }
        assertThat(read).isGreaterThan(500);
    }
}
