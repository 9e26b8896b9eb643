package io.walras.study.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.address.AddressBook;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Sketch;
import io.walras.engine.SolveOptions;
import io.walras.engine.Uncertainty;
import io.walras.study.Border;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Problems;
import io.walras.tables.ResultTable;
import io.walras.tables.Scenario;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
    private static final String HEADER = "# uncertain\nname,address,how,distribution,low,mode,high,mean,sd\n";
    private static final String PRICE = "Town price";

    @Test
    void eachDrawIsTheEquilibriumOfItsValuesAndEachSliceHasOne() {
        Sample sample = sample(Border.SCENARIO, 20, 1, 2);

        double[] costs = sample.drawn("Haulage");
        assertThat(DoubleStream.of(costs)
                        .map(cost -> Math.floor(2 * cost))
                        .sorted()
                        .toArray())
                .containsExactly(IntStream.range(0, 20).asDoubleStream().toArray());
        assertThat(sample.values(PRICE))
                .containsExactly(
                        DoubleStream.of(costs).map(cost -> 36 + 0.6 * cost).toArray(), within(1e-6));
        assertThat(sample.spread().where("measure", PRICE).figures("mean").value(0))
                .isCloseTo(39, within(0.1));
        assertThat(sample(Border.SCENARIO, 20, 1, 1).values("welfare")).containsExactly(sample.values("welfare"));
        assertThat(sample(Border.SCENARIO, 20, 2, 2).drawn("Haulage")).isNotEqualTo(costs);
    }

    @Test
    void twoScenariosGetTheSameDrawsWhateverElseIsUncertain() {
        Sample base = sample(Border.SCENARIO, 12, 7, 2);
        Sample tariff = sample(Border.SCENARIO.with(HEADER + """
                        Tariff,road_cargo.tax,value,normal,,,,10,0
                        Haulage,roads.cost,value,uniform,0,,10,,"""), 12, 7, 2);

        Spread difference = new Spread(tariff.minus(base).values(PRICE));

        assertThat(difference.mean()).isCloseTo(6, within(1e-6));
        assertThat(difference.varies()).isFalse();
    }

    @Test
    void theInputThatExplainsMostComesFirst() {
        Sample sample = sample(
                Border.SCENARIO.variant(HEADER + "Taste,demand.intercept[place=Town],,triangular,0.6,1,1.4,,"),
                40,
                1,
                2);

        List<Influence> influences = Influence.on(sample, PRICE);

        assertThat(influences).extracting(Influence::input).containsExactly("Taste", "Haulage");
        assertThat(influences.get(0).share()).isBetween(0.6, 0.95);
        assertThat(influences.get(0).raises()).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            uniform,2,,8,,       ; 5 ; 1.732
            triangular,0,0,9,,   ; 3 ; 2.121
            normal,,,,10,2       ; 10 ; 2
            lognormal,,,,10,5    ; 10 ; 5
            """)
    void aDistributionHasItsMeanAndSpread(String distribution, double mean, double sd) {
        List<Layer> layers = Border.SCENARIO
                .with(HEADER + "x,roads.cost,value," + distribution)
                .layers();
        Scenario scenario = Scenario.read(Engine.catalog(), layers, new Problems());
        UncertainInput input = UncertainInput.read(
                        scenario.table(Uncertainty.TABLE),
                        new AddressBook(Engine.catalog(), layers),
                        2000,
                        1,
                        new Problems())
                .get(0);

        Spread spread = new Spread(IntStream.range(0, 2000)
                .mapToDouble(draw -> input.in(draw).amount())
                .toArray());

        assertThat(spread.mean()).isCloseTo(mean, within(0.02));
        assertThat(spread.sd()).isCloseTo(sd, within(0.03 * sd));
    }

    @Test
    void drawsWithNoEquilibriumAreCountedAndLeftOutOfTheSpread() {
        Sketch island =
                Sketch.trading("salt", "Island").with("""
                # demand
                place,commodity,quantity
                Island,salt,5
                # suppliers
                supplier,node,commodity,cost,capacity
                Pans,Island,salt,2,10
                """ + HEADER + "Pans,suppliers.capacity,factor,uniform,0,,2,,");

        Sample sample = sample(island, 8, 1, 2);

        assertThat(sample.describe()).isEqualTo("6 of 8 draws were solved; 2 have no equilibrium.");
        assertThat(new Spread(sample.values("cost")).mean()).isCloseTo(10, within(1e-6));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            roads.cost[road=Port],,uniform,0,,1,,   ; column address: At character 17: No row of roads
            roads.cost,,uniform,2,,1,,              ; column high: The range is empty
            roads.cost,,triangular,0,3,2,,          ; column mode: The mode is outside
            roads.cost,,normal,0,,2,,               ; column mean: This cell is blank
            roads.cost,,lognormal,,,,0,1            ; column mean: A lognormal's mean
            roads.cost,,gaussian,,,,0,1             ; column distribution: "gaussian" is not one of
            roads.capacity,value,uniform,-1,,50,,   ; column low: The distribution leaves the cells' range
            roads.capacity,value,normal,,,,10,8     ; column sd: The distribution leaves the cells' range
            """)
    void aBadRowStopsASampleButNoPlainRun(String row, String reason) {
        Sketch scenario = Border.SCENARIO.with(HEADER + "x," + row);

        assertThatThrownBy(() -> new Sampler(scenario.layers(), 5, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("uncertain, row 2, " + reason);
        assertThat(scenario.outcome().verdict()).isEqualTo(Outcome.Verdict.SOLVED);
    }

    @Test
    void aSpreadIsCountedAsInASpreadsheet() {
        Spread spread = new Spread(new double[] {4, 1, Double.NaN, 3, 2});

        assertThat(spread.percentile(5)).isCloseTo(1.15, within(1e-12));
        assertThat(spread.chanceAbove(3)).isEqualTo(0.25);
        assertThat(spread.histogram()).isEqualTo(new Spread.Histogram(0, 2, List.of(1, 2, 1)));
        assertThat(new Spread(new double[0]).percentile(50)).isNaN();
    }

    private static Sample sample(Sketch scenario, int draws, long seed, int threads) {
        SolveOptions options = new SolveOptions(SolveOptions.Method.INTERIOR_POINT, threads, progress -> {});
        List<ResultTable> tables = new Sampler(scenario.layers(), draws, seed)
                .solve(0, draws, false, options, done -> {})
                .tables();
        return new Sample(tables.get(0), tables.get(1));
    }
}
