package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.walras.analysis.WelfareTable.Line;
import io.walras.tables.Cell;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Results run(double inside, double outside, double consumers, String morePlants) {
        return Typed.results(
                Typed.NIGHT_AND_DAY,
                "nodes\nnode,regulated\nCA,yes\nSW,no\n",
                "summary\nmeasure,value\nwelfare,1000\nconsumer_surplus,%s\nimport_cost,0\n".formatted(consumers),
                "node_power\nperiod,node,#emissions\nnight,CA,%s\nnight,SW,0\nday,CA,0\nday,SW,%s\n"
                        .formatted(inside, outside),
                """
                profits
                kind,name,place,commodity,firm,#profit
                consumer,,CA,power,,%s
                line,CA-SW,,,,5
                plant,Coal,SW,power,Acme,10
                %s""".formatted(consumers, morePlants));
    }

    private final Results untaxed = run(100, 200, 900, "");
    private final Results taxed = run(80, 245, 860, "plant,Gas,CA,power,Acme,25\n");

    @Test
    void leakageIsTheRiseOutsideOverTheFallInside() {
        assertThat(Emissions.actual(untaxed)).containsExactly(entry("CA", 900.0), entry("SW", 600.0));
        assertThat(Emissions.leakageRate(untaxed, taxed)).hasValue(3 * 45 / (9 * 20.0));
        assertThat(Emissions.leakageRate(untaxed, untaxed)).isEmpty();
        assertThat(Emissions.leakageRate(taxed, untaxed))
                .as("with no cut to leak")
                .isEmpty();
    }

    @Test
    void winnersComeFirstAndThoseUntouchedAreLeftOut() {
        assertThat(Change.byAgent(untaxed, taxed))
                .containsExactly(new Change("Firm Acme", 10, 35), new Change("Consumer at CA, power", 900, 860));
        assertThat(Change.byPlace(untaxed, taxed)).containsExactly(new Change("CA", 900, 885));
    }

    @Test
    void theWelfareTableHasOnlyTheLinesThatSaySomething() {
        List<Line> lines = WelfareTable.of(List.of(untaxed, taxed)).lines();

        assertThat(lines)
                .extracting(Line::name)
                .containsExactly("Welfare", "Consumer surplus", "In regulated regions", "Elsewhere", "Leakage rate");
        assertThat(lines.get(1).values()).containsExactly(900.0, 860.0);
        assertThat(lines.get(4).values()).containsExactly(Double.NaN, 0.75);
    }

    @Test
    void aLimitCostsItsRentInAllPeriodsAndPointsAtTheDearest() {
        Results results = Typed.results("""
                limits
                period,kind,name,limit,table,column,#rent,#layer,#row
                ,government,,carbon cap,settings,value,50,1,2
                night,road,A-B,capacity,roads,capacity,20,0,2
                day,road,A-B,capacity,roads,capacity,40,0,3
                day,road,B-C,capacity,roads,capacity,0,0,4
                """);

        assertThat(CostlyLimit.in(results))
                .containsExactly(
                        new CostlyLimit("road", "A-B", "capacity", 2, 60, new Cell(0, "roads", 3, "capacity")),
                        new CostlyLimit("government", "", "carbon cap", 0, 50, new Cell(1, "settings", 2, "value")));
    }
}
