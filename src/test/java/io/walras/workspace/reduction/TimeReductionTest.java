package io.walras.workspace.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Answer;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeReductionTest {
    /** Six days in steps of 12 hours: low, high, low, low, a peak, high. */
    private static final double[] LOAD = {10, 20, 40, 60, 12, 22, 11, 21, 50, 95, 42, 62};

    private static Sheet sheet(String name, String... lines) {
        List<List<String>> rows =
                Stream.of(lines).map(line -> List.of(line.split(",", -1))).toList();
        return Sheet.of(name, rows.get(0), rows.subList(1, rows.size()));
    }

    private static Sheet timed(String name, String header, IntFunction<String> cells) {
        return sheet(
                name,
                Stream.concat(
                                Stream.of("period," + header),
                                IntStream.range(0, LOAD.length).mapToObj(i -> "t" + i + "," + cells.apply(i)))
                        .toArray(String[]::new));
    }

    private static List<Layer> town(String kind, Sheet... changes) {
        Layer base = new Layer(
                "town",
                List.of(
                        sheet("nodes", "node", "A"),
                        sheet("commodities", "commodity,kind", "x," + kind),
                        timed("periods", "hours", i -> "12"),
                        timed("series", "load,unused", i -> LOAD[i] + "," + (i == 0 ? "" : 1000 * (i % 5))),
                        sheet("demand", "place,commodity,quantity", "A,x,load"),
                        sheet("suppliers", "supplier,node,commodity,cost", "s,A,x,2")));
        return List.of(base, new Layer("changes", List.of(changes)));
    }

    private static List<String> column(ReducedTime reduced, String table, String column) {
        Sheet sheet = reduced.variant().sheet(table).orElseThrow();
        return sheet.rows().stream().map(row -> row.cell(sheet.indexOf(column))).toList();
    }

    private static TimeReduction days(int days, boolean consecutive, String... peaks) {
        return new TimeReduction(0, days, consecutive, List.of(peaks));
    }

    @Test
    void typicalDaysAreTheMeansOfLikeDaysAndAPeakStays() {
        ReducedTime reduced = days(3, false, "Load").apply(town("electricity"));

        assertThat(column(reduced, "series", "load")).containsExactly("11", "21", "50", "95", "41", "61");
        assertThat(column(reduced, "series", "unused").get(0)).isEmpty();
        assertThat(column(reduced, "periods", "period")).startsWith("day 1 00:00", "day 1 12:00", "day 2 00:00");
        assertThat(column(reduced, "periods", "repeats")).containsExactly("3", "3", "1", "1", "2", "2");
        assertThat(column(reduced, "periods", "stretch")).startsWith("day 1", "day 1", "day 2");
        SeriesFit fit = reduced.fits().get(0);
        assertThat(fit.reduced().mean()).isCloseTo(fit.original().mean(), within(1e-12));
        assertThat(fit.reduced().max()).isEqualTo(95);
        // Eight of the twelve values are off by 1, and the range is 85.
        assertThat(fit.error()).isCloseTo(Math.sqrt(8 / 12.0) / 85, within(1e-12));
        assertThat(fit.durationError()).isCloseTo(fit.error(), within(1e-4));
    }

    @Test
    void consecutiveDaysKeepTheirOrder() {
        assertThat(column(days(2, true).apply(town("electricity")), "periods", "repeats"))
                .containsExactly("4", "4", "2", "2");
    }

    @ParameterizedTest
    @CsvSource({"electricity, 36, 0, 10680", "electricity, 24, 2, 10680", "good, 60, 0, 890", "good, 0, 2, 890"})
    void theCostOfAFixedDemandIsKept(String kind, double step, int days, double cost) {
        List<Layer> layers = new ArrayList<>(town(kind));
        layers.add(new TimeReduction(step, days, false, List.of()).apply(layers).variant());

        assertThat(new Answer(Engine.solve(layers, SolveOptions.defaults())).summary("cost"))
                .isCloseTo(cost, within(1e-4));
    }

    @Test
    void seasonsAndPeriodsThatARowNamesStayApart() {
        List<Layer> layers = town(
                "electricity",
                timed("periods", "hours,season", i -> i < 3 ? "12,wet" : "12,dry"),
                sheet("suppliers", "supplier,period,cost", "s,t7,9"));

        assertThat(column(new TimeReduction(1000, 0, false, List.of()).apply(layers), "periods", "period"))
                .containsExactly("t0 (36 h)", "t3 (48 h)", "t7", "t8 (48 h)");
        assertThat(column(days(3, false).apply(layers), "periods", "period"))
                .hasSize(8)
                .contains("t7");
        assertThatThrownBy(() -> days(2, false).apply(layers)).hasMessageContaining("It takes 3 typical days");
    }

    @Test
    void saysWhyItCannotReduce() {
        assertThatThrownBy(() -> days(0, false).apply(town("good"))).hasMessageContaining("Give a step");
        assertThatThrownBy(() -> days(6, false).apply(town("good"))).hasMessageContaining("joins no periods");
        assertThatThrownBy(() -> days(2, false, "laod").apply(town("good")))
                .hasMessageContaining("Did you mean \"load\"");
        assertThatThrownBy(() -> days(2, false).apply(town("good", timed("periods", "hours", i -> "7"))))
                .hasMessageContaining("\"t3\" runs past the end of a day");
        assertThatThrownBy(() -> days(2, false).apply(town("good", timed("periods", "repeats", i -> "2"))))
                .hasMessageContaining("stands for several periods already");
        assertThatThrownBy(() -> days(2, false)
                        .apply(town("good", timed("periods", "parent", i -> i == 0 ? "" : "t" + (i - 1)))))
                .hasMessageContaining("no column parent");
    }
}
