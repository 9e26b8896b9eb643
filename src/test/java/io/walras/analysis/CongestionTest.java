package io.walras.analysis;

import static io.walras.runs.Markets.sheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.analysis.TradePattern.Link;
import io.walras.engine.Engine;
import io.walras.engine.Sketch;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Teff is cheap at A and wanted at B; maize is cheap at B and wanted at A. Each buyer would take 90. */
class CongestionTest {
    private static SolvedRun solve(Sheet... more) {
        List<Sheet> market = List.of(
                sheet("nodes", "node", "A", "B", "C"),
                sheet("commodities", "commodity,kind,unit", "teff,crop,t", "maize,crop,t", "gas,energy,MWh"),
                sheet("demand", "place,commodity,intercept,slope", "B,teff,100,1", "A,maize,100,1", "B,gas,100,1"),
                sheet("suppliers", "supplier,node,commodity,cost", "T,A,teff,10", "M,B,maize,10", "G,A,gas,10"));
        List<Layer> layers = List.of(new Layer("Market", market), new Layer("Links", List.of(more)));
        return SolvedRun.of(
                Engine.resultCatalog(), new Sketch(layers).solve().outcome().tables());
    }

    private static List<String> full(SolvedRun run, String commodity) {
        return new TradePattern(run, commodity)
                .congested(0).stream()
                        .map(one -> one.route() + " " + one.state())
                        .toList();
    }

    @Test
    void aRoadThatOtherCargoFillsOnTheWayBackIsFullThatWay() {
        SolvedRun run = solve(
                sheet("roads", "road,from,to,capacity,both_ways", "R,A,B,50,yes"),
                sheet("demand", "place,commodity,intercept,slope", "B,teff,30,1"));
        assertThat(full(run, "teff")).containsExactly("B → A full of maize");
    }

    @Test
    void sharedRoomNamesAllItsCargoTheLargestFirst() {
        SolvedRun run = solve(
                sheet("roads", "road,from,to,capacity", "R,B,A,50"),
                sheet("suppliers", "supplier,node,commodity,cost", "T,B,teff,10"),
                sheet("demand", "place,commodity,intercept,slope", "A,teff,80,1"));
        assertThat(full(run, "teff")).containsExactly("B → A full of maize, teff");
    }

    @Test
    void bothOfTwoEqualRoadsInARowAreFull() {
        SolvedRun run = solve(sheet("roads", "road,from,to,capacity", "R,A,C,50", "S,C,B,50", "Wide,B,A,500"));
        assertThat(full(run, "teff")).containsExactly("A → C full of teff", "C → B full of teff");
    }

    @Test
    void aCargosOwnLimitOrBanIsOnItsMapAlone() {
        Sheet road = sheet("roads", "road,from,to,both_ways", "R,A,B,yes");
        SolvedRun limited = solve(
                road,
                sheet("road_cargo", "road,commodity,capacity", "R,teff,5"),
                sheet("settings", "setting,value", "FoodDistrCap,on"));
        assertThat(full(limited, "teff")).containsExactly("A → B full of teff");
        assertThat(full(limited, "maize")).isEmpty();

        SolvedRun banned = solve(
                road,
                sheet("road_cargo", "road,commodity,closed", "R,teff,yes"),
                sheet("suppliers", "supplier,node,commodity,cost", "Dear,B,teff,50"),
                sheet("demand", "place,commodity,intercept,slope", "A,teff,100,1"));
        assertThat(full(banned, "teff")).containsExactly("A – B closed");
        assertThat(full(banned, "maize")).isEmpty();
    }

    @Test
    void aPipelineIsALinkForWhatItCarriesAndAMillOnTheSpotIsNone() {
        SolvedRun run = solve(
                sheet("processes", "process,capacity", "Pipeline,40", "Mill,1"),
                sheet(
                        "process_flows",
                        "process,node,commodity,amount",
                        "Pipeline,A,gas,-1",
                        "Pipeline,B,gas,0.9",
                        "Mill,A,teff,-1",
                        "Mill,A,maize,1"));
        Link pipeline = new Link("process", "Pipeline", "A", "B");

        assertThat(TradePattern.links(run)).containsExactly(pipeline);
        assertThat(new TradePattern(run, "gas").flows().get(pipeline)).containsExactly(new double[] {40}, within(1e-6));
        assertThat(full(run, "gas")).containsExactly("A → B full of gas");
        assertThat(new TradePattern(run, "teff").flows()).isEmpty();
    }

    @Test
    void aPipelineThatRunsBackwardsHasANegativeFlow() {
        SolvedRun run = solve(
                sheet("processes", "process,capacity,min_share", "Pipeline,40,-1"),
                sheet("process_flows", "process,node,commodity,amount", "Pipeline,B,gas,-1", "Pipeline,A,gas,1"));

        assertThat(new TradePattern(run, "gas").flows().get(new Link("process", "Pipeline", "B", "A")))
                .containsExactly(new double[] {-40}, within(1e-6));
        assertThat(full(run, "gas")).containsExactly("A → B full of gas");
    }
}
