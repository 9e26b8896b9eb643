package io.walras.sectors.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Sketch;
import io.walras.engine.SolveOptions;
import io.walras.runs.Markets;
import io.walras.solver.SearchProgress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingTest {
    private static final String YEARS = "# periods\nperiod,year,hours\na,2030,8760\nb,2031,8760\nc,2032,8760\n";
    /** Gas costs 50 for a demand of 100 MW; a MW of geothermal costs 10 a MWh. */
    private static final Sketch POWER = Sketch.trading("electricity", "A").with(YEARS + """
            # demand
            place,commodity,quantity
            A,electricity,100
            # plants
            plant,node,cost,build_cost
            gas,A,50,
            geothermal,A,0,87600
            """);

    private static Sketch geothermal(String columns, String cells) {
        return POWER.variant("# plants\nplant," + columns + "\ngeothermal," + cells);
    }

    @Test
    void anOrderServesForItsLifetimeAndIsThenReplaced() {
        geothermal("lifetime", "2")
                .solve()
                .has("investments", "built", 100, 0, 100)
                .has("generation", "capacity", List.of("geothermal"), 100, 100, 100);
    }

    @Test
    void aTotalHoldsOverAllYears() {
        geothermal("build_max,build_total", "40,70").solve().has("investments", "built", 40, 30, 0);
        geothermal("build_max,build_total", "40,70").set("Foresight", 1).solve().has("investments", "built", 40, 30, 0);
    }

    @Test
    void anOrderCanKeepTheCostOfItsYear() {
        Sketch falling = POWER.variant("# plants\nplant,year,build_cost\ngeothermal,2032,8760");
        falling.solve().hasSummary("cost", 100 * (2 * 87_600 + 8_760));
        falling.set("BuildCostYear", "ordered").solve().hasSummary("cost", 100 * 3 * 87_600);
    }

    @Test
    void anOrderAheadEarnsItsKeepInTheDryState() {
        POWER.with("""
                # periods
                period,hours,parent,probability
                wet,8760,,0.9
                dry,8760,,0.1
                # plants
                plant,node,period,cost,capacity,build_cost,build_ahead
                hydro,A,,0,110,,
                hydro,A,dry,,60,,
                gas,A,,50,,87600,yes
                """)
                .solve()
                .has("investments", "built", 40, 40)
                .hasPrices(0, 150)
                .has("investments", "cost", 0.9 * 40 * 87_600, 0.1 * 40 * 87_600)
                .has("investments", "earnings", 0.9 * 40 * 87_600, 0.1 * 40 * 87_600);
    }

    @Test
    void whatIsClosedCannotComeBack() {
        Sketch coal = POWER.with("""
                # plants
                plant,node,year,cost,capacity,keep_cost
                coal,A,,20,100,87600
                gas,A,,50,,
                gas,A,2031,25,,
                gas,A,2032,32,,
                """);
        coal.solve().has("investments", "closed", 0, 100, 0).hasSummary("cost", 76_212_000);
        assertThat(coal.variant(
                                "# plants\nplant,year,cost\ngas,2032,40\n# demand\nplace,commodity,quantity\nA,electricity,150")
                        .solve()
                        .has("investments", "closed", 0, 0, 0)
                        .warnings())
                .isEmpty();
        coal.variant("# plants\nplant,year,cost\ngas,2032,40")
                .set("Foresight", 1)
                .solve()
                .has("investments", "closed", 0, 100, 0);
        coal.variant("# plants\nplant,year,capacity\ncoal,2032,0").solve().has("investments", "closed", 0, 100, 0);
    }

    @ParameterizedTest
    @CsvSource({"30, 120, 0", "45, 90, 50", "600, 0, 50"})
    void wholeUnitsAreRoundedWhicheverWayPays(double size, double built, double price) {
        geothermal("build_size", String.valueOf(size))
                .variant("# plants\nplant,build_cost\ngeothermal,130000")
                .solve()
                .has("investments", "built", built, 0, 0)
                .hasPrices(price, price, price)
                .hasSummary("build_gap", 0);
    }

    @Test
    void aWholeUnitMayMakeALoss() {
        geothermal("build_size", "120")
                .solve()
                .has("investments", "earnings", 0, 0, 0)
                .has("profits", "profit", List.of("geothermal"), -120 * 3 * 87_600);
    }

    @Test
    void wholeUnitsThatCannotFitAreNamed() {
        Outcome outcome = geothermal("build_size,must_run", "60,yes")
                .variant("# plants\nplant,capacity\ngas,0")
                .outcome();
        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.INFEASIBLE);
        assertThat(outcome.findings().get(0).describe())
                .startsWith("plants, row 2, column build_size: The limits can be met, but by no plan of whole units.");
        assertThat(geothermal("build_size,build_max", "60,50").errors())
                .containsExactly(
                        "plants, row 2, column build_size: 60 is above build_max, 50. Lower the one or raise the other.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            teff        | roads | road | 2
            water       | pipes | pipe | 2
            electricity | lines | line | 17520
            """)
    void aLinkIsBuiltUntilThePriceGapJustPaysForIt(String commodity, String table, String noun, double cost) {
        Sketch.trading(commodity, "A", "B")
                .with("# suppliers\nsupplier,node,commodity,cost\nnear,A," + commodity
                        + ",10\n# demand\nplace,commodity,intercept,slope\nB," + commodity + ",100,1")
                .with("# " + table + "\n" + noun + ",from,to,capacity,build_cost\nlink,A,B,20," + cost)
                .solve()
                .hasPrices(10, 12)
                .has("investments", "built", 68)
                .has("flows", "capacity", 88)
                .has("flows", "shadow_price", 2);
    }

    @Test
    void aLineIsBuiltBothWaysUnlessItRunsOneWay() {
        Sketch back = Sketch.trading("electricity", "A", "B").with("""
                # plants
                plant,node,cost
                far,B,10
                # demand
                place,commodity,intercept,slope
                A,electricity,100,1
                # lines
                line,from,to,capacity,reverse_capacity,build_cost
                link,A,B,50,20,17520
                """);
        back.solve().has("investments", "built", 68).has("flows", "flow", -88).has("flows", "capacity", 88);
        back.variant("# lines\nline,reverse_capacity\nlink,0")
                .solve()
                .has("investments", "built", 0)
                .has("flows", "flow", 0);
    }

    @Test
    void aStoppedSearchKeepsItsBestPlanAndSaysItsGap() {
        List<SearchProgress> seen = new ArrayList<>();
        SolveOptions options = new SolveOptions(
                SolveOptions.Method.INTERIOR_POINT,
                1,
                progress -> Optional.ofNullable(progress.search()).ifPresent(seen::add));

        Outcome outcome = Engine.solve(List.of(Markets.knapsack()), options.stoppedWhen(() -> true));

        // It has no plan when first asked. 21 units then stand against a bound of 20.5.
        assertThat(seen)
                .extracting(search -> SearchProgress.percent(search.gap()))
                .containsExactly("unknown", "2.2%");
        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.SOLVED);
        assertThat(outcome.message())
                .startsWith("The search over whole units was stopped, and its best plan kept. Its gap is 2.2%");
        assertThat(outcome.findings()).anyMatch(finding -> finding.message().contains("To reach BuildGap"));
        assertThat(outcome.table("prices").figures("price").value(0)).isCloseTo(1, within(1e-6));
    }
}
