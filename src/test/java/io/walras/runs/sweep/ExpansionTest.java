package io.walras.runs.sweep;

import static io.walras.runs.Markets.sheet;
import static io.walras.runs.sweep.SweepParameter.ofColumn;
import static io.walras.runs.sweep.SweepParameter.ofSetting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.engine.Engine;
import io.walras.runs.sweep.Expansion.Variation;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExpansionTest {
    private static final Layer SCENARIO = new Layer(
            "Plants",
            List.of(
                    sheet("periods", "period,year", "a,2030", "b,2031"),
                    sheet("nodes", "node", "N"),
                    sheet("commodities", "commodity,kind", "power,electricity"),
                    sheet("series", "period,wind", "a,0.5", "b,0.25"),
                    sheet(
                            "plants",
                            "plant,year,node,technology,capacity,cost,availability",
                            "G1,,N,gas,100,40,",
                            "G1,2031,,,,50,",
                            "G2,,N,gas,inf,,0.9",
                            "G2,2031,,,,,",
                            "W1,,N,wind,10,1,wind",
                            "W2,,N,offshore,10,1,wind")));

    @Test
    void aGridHasEveryCombinationInOneSpelling() {
        SweepPlan plan = SweepPlan.grid(ofSetting("carbon_price", "0", "50"), ofSetting("market power", "TRUE", "no"));

        assertThat(variations(plan))
                .extracting(Variation::label)
                .containsExactly(
                        "CarbonPrice = 0, MarketPower = on",
                        "CarbonPrice = 0, MarketPower = off",
                        "CarbonPrice = 50, MarketPower = on",
                        "CarbonPrice = 50, MarketPower = off");
    }

    @Test
    void aListVariesOneAtATimeAfterARunThatChangesNothing() {
        SweepPlan plan =
                SweepPlan.list(ofSetting("CarbonPrice", "10", "20"), ofColumn("plants", "cost", Map.of(), "120%"));

        assertThat(variations(plan))
                .extracting(Variation::label)
                .containsExactly("", "CarbonPrice = 10", "CarbonPrice = 20", "plants.cost × 1.2");
        assertThat(variations(SweepPlan.list(ofSetting("CarbonPrice", "10", "20"))))
                .hasSize(2);
    }

    @Test
    void drawsFollowTheSeedAndFillTheirSpan() {
        SweepParameter price = ofSetting("CarbonPrice").between(1000.1, 1000.2);
        SweepParameter regime = ofSetting("CarbonRegime", "none", "uniform");
        List<Variation> drawn = variations(SweepPlan.random(200, 7, price, regime));

        assertThat(drawn).hasSize(200).isEqualTo(variations(SweepPlan.random(200, 7, price, regime)));
        assertThat(drawn).isNotEqualTo(variations(SweepPlan.random(200, 8, price, regime)));
        assertThat(drawn.stream().map(run -> Double.valueOf(run.point().get(0))).distinct())
                .hasSizeGreaterThan(150)
                .allMatch(value -> value >= 1000.1 && value <= 1000.2);
        assertThat(drawn).extracting(run -> run.point().get(1)).containsOnly("none", "uniform");
    }

    @Test
    void scalingReachesEveryRowOfAChosenThing() {
        Layer scaled = scaled(ofColumn("Plants", "Cost", Map.of("Technology", "gas"), "2"));

        assertThat(cells(scaled, "plants", "cost")).containsExactly("80", "100", "", "", "1", "1");
    }

    @Test
    void aYearNarrowsTheRowsThatAreScaled() {
        Layer scaled = scaled(ofColumn("plants", "cost", Map.of("technology", "gas", "year", "2031.0"), "2"));

        assertThat(cells(scaled, "plants", "cost")).containsExactly("40", "100", "", "", "1", "1");
    }

    @Test
    void aDefaultIsScaledButAnInheritedCellAndNoLimitAreLeft() {
        Map<String, String> gas = Map.of("technology", "gas");

        assertThat(cells(scaled(ofColumn("plants", "availability", gas, "0.5")), "plants", "availability"))
                .containsExactly("0.5", "0.5", "0.45", "", "wind", "wind");
        assertThat(cells(scaled(ofColumn("plants", "capacity", gas, "0")), "plants", "capacity"))
                .containsExactly("0", "", "inf", "", "10", "10");
    }

    @Test
    void aSeriesIsScaledForTheChosenRowsAlone() {
        Layer scaled = scaled(ofColumn("plants", "availability", Map.of("plant", "W1"), "2"));

        assertThat(cells(scaled, "plants", "availability")).endsWith("wind × 2", "wind");
        assertThat(cells(scaled, "series", "wind × 2")).containsExactly("1", "0.5");
        assertThat(cells(scaled, "series", "wind")).containsExactly("0.5", "0.25");
        assertThat(Engine.check(List.of(scaled)))
                .noneMatch(
                        problem -> problem.isError() && !problem.at().column().equals("capacity"));
    }

    @Test
    void aSeriesCanBeScaledItself() {
        assertThat(cells(scaled(ofColumn("series", "wind", Map.of(), "2")), "series", "wind"))
                .containsExactly("1", "0.5");
    }

    @Test
    void everyParameterAtFaultIsNamedAtOnce() {
        assertRefused(
                SweepPlan.grid(
                        ofSetting("CarbonPrize", "1"),
                        ofSetting("CarbonPrice", "cheap"),
                        ofColumn("plants", "costs", Map.of(), "1"),
                        ofColumn("plants", "cost", Map.of(), "inf"),
                        ofSetting("DiscountRate").between(0, 0.1)),
                "Parameter 1: \"CarbonPrize\" is not a setting. Did you mean \"CarbonPrice\"?",
                "Parameter 2: CarbonPrice: \"cheap\" is not a number",
                "Parameter 3: \"costs\" is not a column of plants that can be scaled. Did you mean \"cost\"?",
                "Parameter 4: \"inf\" is no factor",
                "Parameter 5: Only random draws");
    }

    @Test
    void plansThatWouldMisleadAreRefused() {
        SweepParameter all = ofColumn("plants", "cost", Map.of(), "2");
        assertRefused(SweepPlan.grid(), "from 1 to 20 parameters");
        assertRefused(SweepPlan.grid(ofSetting("CarbonPrice", "1"), ofSetting("carbon price", "2")), "given twice");
        assertRefused(SweepPlan.grid(all, ofSetting("SurpriseYear", "2031")), "would become the news");
        assertRefused(SweepPlan.random(1001, 1, all), "from 1 to 1000 runs");
        assertRefused(
                SweepPlan.grid(ofColumn("plants", "cost", Map.of("technology", "Gas"), "2")), "would scale nothing");
        assertRefused(SweepPlan.grid(all, ofColumn("plants", "cost", Map.of("plant", "G1"), "3")), "the same numbers");
        assertRefused(
                SweepPlan.grid(
                        ofColumn("series", "wind", Map.of(), "2"), ofColumn("plants", "availability", Map.of(), "0.5")),
                "the same numbers");
    }

    private static void assertRefused(SweepPlan plan, String... reasons) {
        assertThatThrownBy(() -> variations(plan))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(reasons);
    }

    private static List<Variation> variations(SweepPlan plan) {
        return Expansion.of(Engine.catalog(), List.of(SCENARIO), plan).variations();
    }

    private static Layer scaled(SweepParameter parameter) {
        List<Layer> layers = new ArrayList<>(List.of(SCENARIO));
        layers.addAll(variations(SweepPlan.grid(parameter)).get(0).scaled());
        return Overlay.flatten(Engine.catalog(), layers);
    }

    private static List<String> cells(Layer layer, String table, String column) {
        Sheet sheet = layer.sheet(table).orElseThrow();
        return sheet.rows().stream().map(row -> row.cell(sheet.indexOf(column))).toList();
    }
}
