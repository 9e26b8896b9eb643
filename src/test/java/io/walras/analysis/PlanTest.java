package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.walras.analysis.SourcesAndUses.Flow;
import io.walras.analysis.SourcesAndUses.Role;
import io.walras.engine.Engine;
import io.walras.engine.Sketch;
import io.walras.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The orders and the flow diagrams that a planner reads. */
class PlanTest {
    private static final String CARRIERS = """
            commodities
            commodity,kind,unit
            power,electricity,MWh
            hydrogen,energy,MWh
            """;

    @Test
    void aConversionThatClosesACircleIsDrawnAsAUseAndASource() {
        SolvedRun run = Typed.results(Typed.NIGHT_AND_DAY, CARRIERS, """
                profits
                kind,name
                plant,Wind
                process,Splitter
                process,Turbine
                """, """
                offers
                period,node,commodity,kind,name,side,#quantity
                night,A,power,plant,Wind,supply,10
                night,A,power,process,Splitter,demand,10
                night,A,hydrogen,process,Splitter,supply,6
                day,A,hydrogen,process,Turbine,demand,18
                day,A,power,process,Turbine,supply,9
                day,A,power,consumer,A,demand,9
                """);

        assertThat(SourcesAndUses.in(run, "", "")).singleElement().satisfies(diagram -> {
            assertThat(diagram.unit()).isEqualTo("MWh");
            assertThat(diagram.flows())
                    .extracting(
                            flow -> flow.from().role() + " " + flow.from().name() + " > "
                                    + flow.to().role() + " " + flow.to().name(),
                            Flow::amount)
                    .containsExactlyInAnyOrder(
                            tuple("SOURCE Wind > COMMODITY power", 90.0),
                            tuple("COMMODITY power > CONVERSION Splitter", 90.0),
                            tuple("CONVERSION Splitter > COMMODITY hydrogen", 54.0),
                            tuple("COMMODITY hydrogen > USE Turbine", 54.0),
                            tuple("SOURCE Turbine > COMMODITY power", 27.0),
                            tuple("COMMODITY power > USE Consumer", 27.0));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"food-features", "power-features", "water-features", "hydro-tree"})
    void allThatFlowsIntoACommodityFlowsOut(String name) throws IOException {
        SolvedRun run = SolvedRun.of(
                Engine.resultCatalog(),
                new Sketch(Shared.layers(name)).solve().outcome().tables());
        for (String node : List.of("", run.rows("offers").firstText("node"))) {
            assertThat(SourcesAndUses.in(run, "", node))
                    .isNotEmpty()
                    .allSatisfy(diagram -> diagram.flows().stream()
                            .collect(Collectors.groupingBy(Flow::commodity))
                            .forEach((commodity, flows) -> assertThat(sum(flows, true))
                                    .as(commodity)
                                    .isCloseTo(sum(flows, false), withinPercentage(0.01))));
        }
    }

    private static double sum(List<Flow> flows, boolean into) {
        return flows.stream()
                .filter(flow -> (flow.to().role() == Role.COMMODITY) == into)
                .mapToDouble(Flow::amount)
                .sum();
    }

    @Test
    void onATreeAnOrderIsItsExpectationAndAStorageUnitHoldsMegawattHours() {
        SolvedRun run = Typed.results(CARRIERS, """
                periods
                period,year,season,parent,#hours,#weight,#probability
                now,2030,,,1,1,1
                dry,2031,,now,1,1,0.25
                wet,2031,,now,1,1,0.75
                """, """
                stocks
                period,kind,name,node,commodity,#level,#capacity
                now,storage unit,Battery,A,power,0,0
                now,reservoir,Lake,A,power,0,0
                """, """
                investments
                period,name,#built,#closed,#cost,#earnings,kind
                now,Battery,0,0,0,0,storage unit
                dry,Battery,40,0,10,12,storage unit
                wet,Battery,8,0,6,6,storage unit
                """);

        assertThat(Order.in(run))
                .containsExactly(new Order(
                        new Asset("storage unit", "Battery", "", List.of("A"), "MWh"), "2031", 16, 0, 16, 18));
        assertThat(run.rows("stocks").measure("level").unit()).isEqualTo("MWh or units of volume");
        assertThat(run.units().of(new Price("storage value", "", "", "power"))).isEqualTo("per MWh");
    }
}
