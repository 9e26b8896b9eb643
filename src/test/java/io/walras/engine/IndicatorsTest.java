package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicatorsTest {
    /** Base covers 60 MW at 10. Peak, at 50, runs only by day. */
    private static final Sketch GRID = Sketch.of("""
            # commodities
            commodity,kind
            power,electricity
            # nodes
            node,region
            North,Home
            South,Abroad
            # periods
            period,year,season,hours,repeats
            day,2030,light,8,10
            night,2030,dark,16,10
            later,2031,dark,24,10
            # demand
            place,commodity,period,quantity
            North,power,,40
            North,power,day,100
            # plants
            plant,node,cost,capacity,firm,must_run
            base,South,10,60,Old,no
            peak,North,50,,New,
            # lines
            line,from,to
            link,South,North
            """);

    private static Answer indicator(Sketch scenario, String formula, String over) {
        return scenario.with("# indicators\nindicator,formula,over\nx," + formula + "," + over)
                .solve();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            generation.output                                  # 24000
            = Generation . Output [ PLANT = Peak ] / generation.output # 0.1333333
            generation.output[firm=Old, season=dark]           # 16000
            generation.output[region=Home, year=2030]          # 3200
            generation.output[must_run=no, period=day|later]   # 17600
            prices.price[node=North]                           # 16.666667
            prices.price[year=2030] * 3                        # 70
            generation.capacity                                # 60
            flows.flow[region=Home]                            # 10400
            summary.cost / 1000                                # 368
            profits.profit[kind=plant, node=South]             # 192000
            firms.profit[firm=Old] + regions.producer_surplus[region=Home] # 192000
            periods.hours + processes.activity                 # 480
            1 / supply.quantity + 5                            # NaN
            """)
    void aMeasureSumsOrAveragesWhatMatches(String formula, double value) {
        indicator(GRID, formula, "").has("indicators", "value", value);
    }

    @Test
    void aWindowIsAYearOrAPeriod() {
        indicator(GRID, "generation.output[plant=base]", "year")
                .has("indicators", "value", List.of("2030", ""), 11200)
                .has("indicators", "value", 11200, 9600);
        indicator(GRID, "generation.output[plant=base]", "period")
                .has("indicators", "value", List.of("2030", "night"), 40)
                .has("indicators", "value", 60, 40, 40);
    }

    @Test
    void aRuleThatIsOffHasNoPrice() {
        Sketch capped = GRID.with("# rules\nrule,formula,max\ncap,generation.output[plant=base],30");
        indicator(capped, "rules.price[rule=cap]", "").has("indicators", "value", 40);
        indicator(capped.set("RulesOff", "cap"), "rules.price[rule=cap]", "").has("indicators", "value", Double.NaN);
    }

    @Test
    void onATreeEachMeasureIsItsExpectation() {
        Sketch tree = GRID.with("# periods\nperiod,parent,probability\nday,,0.25\nnight,,0.75");
        indicator(tree, "prices.price * generation.output", "all").has("indicators", "value", 20 * 55);
    }

    @Test
    void aFormulaMayNameAnIndicatorThatNamesNoOther() {
        String table =
                "# indicators\nindicator,formula,over\nboth,2 * indicators.value[indicator=base, year=2031],\nbase,generation.output[plant=base],year";
        GRID.with(table).solve().has("indicators", "value", 19200, 11200, 9600);
        Drivers drivers =
                Engine.drivers(GRID.with(table).layers(), "indicators.value[indicator=base]", SolveOptions.defaults());
        assertThat(drivers.value()).isCloseTo(20800, within(1e-6));
        assertThat(drivers.table()
                        .where("column", "capacity")
                        .figures("derivative")
                        .value(0))
                .isCloseTo(80, within(1e-6));
        assertThat(GRID.with("# indicators\nindicator,formula\nloop,indicators.value")
                        .errors())
                .singleElement()
                .asString()
                .contains("itself names indicators");
    }

    @Test
    void theTablesThatItReadsNeedNotBeAskedFor() {
        Sketch scenario = GRID.with("# indicators\nindicator,formula\nx,generation.output");
        Outcome outcome =
                Engine.solve(scenario.layers(), SolveOptions.defaults().withTables(Set.of("indicators")));
        assertThat(outcome.tables()).extracting(ResultTable::name).containsExactly("summary", "indicators");
        assertThat(outcome.table("indicators").figures("value").text(0)).isEqualTo("24000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            summary.wellfare             # Did you mean "welfare"?
            summary.welfare[year=2030]   # cannot be filtered by "year"
            firms.profit[firm=Olde]      # Did you mean "Old"?
            prices.price[node=Nort]      # Did you mean "North"?
            limits.rent[knd=plant]       # Did you mean "kind"?
            """)
    void aFaultIsFoundBeforeSolving(String formula, String message) {
        assertThat(GRID.with("# indicators\nindicator,formula\nx," + formula).errors())
                .singleElement()
                .asString()
                .contains(message);
    }
}
