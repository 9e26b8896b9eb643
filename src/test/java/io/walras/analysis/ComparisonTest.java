package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.WelfareTable.Line;
import io.walras.tables.Cell;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static SolvedRun run(double consumers, String morePlants) {
        return Typed.results(
                "summary\nmeasure,value\nwelfare,1000\nconsumer_surplus,%s\nimport_cost,0\nemissions,7\ncarbon_price,0\nresidual,1\n"
                        .formatted(consumers),
                """
                profits
                kind,name,place,commodity,firm,#profit
                consumer,,CA,power,,%s
                line,CA-SW,,,,5
                plant,Coal,SW,power,Acme,10
                %s""".formatted(consumers, morePlants));
    }

    private final SolvedRun untaxed = run(900, "");
    private final SolvedRun taxed = run(860, "plant,Gas,CA,power,Acme,25\n");

    @Test
    void winnersComeFirstAndThoseUntouchedAreLeftOut() {
        assertThat(Change.byAgent(untaxed, taxed))
                .containsExactly(new Change("Firm Acme", 10, 35), new Change("Consumer at CA, power", 900, 860));
        assertThat(Change.byPlace(untaxed, taxed)).containsExactly(new Change("CA", 900, 885));
    }

    @Test
    void theWelfareTableHasOnlyTheLinesThatSaySomething() {
        assertThat(WelfareTable.accounts(List.of(untaxed, taxed)))
                .containsExactly(
                        new Line("Welfare", 0, "money", List.of(1000.0, 1000.0)),
                        new Line("Consumer surplus", 1, "money", List.of(900.0, 860.0)),
                        new Line("Emissions", 0, "t", List.of(7.0, 7.0)));
    }

    @Test
    void aLimitCostsItsRentInAllPeriodsAndPointsAtTheDearest() {
        SolvedRun results = Typed.results("""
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
