package io.walras.ui.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.walras.analysis.Pivot;
import io.walras.analysis.Pivot.Fold;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.Statistic;
import io.walras.analysis.TableQuery;
import io.walras.analysis.Typed;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.WelfareTable.Line;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.charts.Topic;
import io.walras.ui.run.common.Address;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * The results of an agent that no page has heard of: bakeries. The night lasts 9 hours, and the day lasts 1 and stands
 * for three.
 */
class UnknownAgentTest {
    private static final Measure BAKED = Measure.of("baked", Aggregation.AMOUNT, "unit", "")
            .charted(ChartSpec.of(Form.STACK, "chain", "bakery").in("Baking").titled("{commodity} baked, by {by}"));
    private static final Measure HEAT = Measure.of("heat", Aggregation.RATE, "MW", "")
            .charted(ChartSpec.of(Form.SEASONS, "node").in("Baking"));
    private static final Measure MARGIN = Measure.of("margin", Aggregation.PRICE, "money/unit", "")
            .charted(ChartSpec.of(Form.LINES, "node").weightedBy(BAKED).in("Baking"));
    private static final Measure OVENS = Measure.of("ovens", Aggregation.LEVEL, "ovens", "")
            .charted(ChartSpec.of(Form.RANKING, "bakery").in("Baking"));
    private static final Measure STAFF = Measure.of("staff", Aggregation.LEVEL, "people", "")
            .charted(ChartSpec.of(Form.STACK, "bakery").in("Baking"));
    private static final Measure WASTE =
            Measure.of("food_waste", Aggregation.TOTAL, "kg", "").headline();
    private static final ResultCatalog CATALOG = Typed.catalogWith(
            ResultSchema.of("bakeries", "")
                    .keyedBy(Column.text("period", ""), Column.text("bakery", ""))
                    .labelled(Column.text("chain", ""), Column.text("node", ""), Column.text("commodity", ""))
                    .with(BAKED, HEAT, MARGIN, OVENS, STAFF),
            WASTE);
    private static final Address CHARTS = new Address("", Map.of());

    private final SolvedRun run = run(10);

    /** It was stored before chain and staff were declared. */
    private static SolvedRun run(int bakedAtNight) {
        return Typed.results(
                CATALOG,
                Typed.NIGHT_AND_DAY,
                "commodities\ncommodity,kind,unit\nflour,good,t\nbread,good,loaves\n",
                "settings\nsetting,value\nCurrency,EUR\n",
                "summary\nmeasure,value\nwelfare,100\nfood_waste," + bakedAtNight / 2,
                """
                bakeries
                period,bakery,node,commodity,#baked,#heat,#margin,#ovens
                night,Crust,North,bread,%d,2,1,4
                night,Crumb,North,bread,30,1,5,1
                day,Crust,North,bread,20,4,2,8
                day,Crumb,North,bread,0,0,12,1
                """.formatted(bakedAtNight));
    }

    @Test
    void itGetsATopicWithItsChartsAndUnits() {
        assertThat(Topic.of(run)).extracting(Topic::title).containsExactly("Prices", "Markets", "Baking");
        assertThat(Topic.of(run).get(2).charts(run, CHARTS))
                .map(UnknownAgentTest::drawn)
                .containsExactly(
                        "Bread baked, by bakery (loaves): Crust [10.0, 20.0] Crumb [30.0, 0.0]",
                        "Heat by season (MWh): North [27.0, 12.0]",
                        "Margin (EUR/loaves): North [4.0, 2.0]",
                        "Ovens (ovens): Ovens [5.0, 1.0]");
    }

    @Test
    void aPlaceWithoutItKeepsTheChartsAndSaysSo() {
        ResultSchema mills = ResultSchema.of("mills", "")
                .keyedBy(Column.text("period", ""), Column.text("node", ""))
                .with(HEAT.charted(ChartSpec.of(Form.STACK, "node")));
        SolvedRun milling = Typed.results(
                Typed.catalogWith(mills, WASTE),
                Typed.NIGHT_AND_DAY,
                "nodes\nnode\nNorth\nSouth",
                "mills\nperiod,node,#heat\nnight,North,1\nday,North,2");
        Topic markets = Topic.of(milling).get(1);
        assertThat(markets.charts(milling, CHARTS.with(Address.PLACE, "North")))
                .map(UnknownAgentTest::drawn)
                .containsExactly("Heat at North (MW): North [1.0, 2.0]");
        assertThat(markets.charts(milling, CHARTS.with(Address.PLACE, "South")))
                .map(UnknownAgentTest::drawn)
                .containsExactly("Heat (none at South) (MW): North [1.0, 2.0]");
    }

    @Test
    void onATreeAChanceOfNoneIsShown() {
        ResultSchema fines = ResultSchema.of("fines", "")
                .keyedBy(Column.text("period", ""), Column.text("node", ""))
                .with(HEAT.charted(ChartSpec.of(Form.CHANCE, "node")));
        String tree =
                "periods\nperiod,year,season,parent,#hours,#weight,#probability\nwet,,,,1,1,0.75\ndry,,,,1,1,0.25";
        for (int heat : new int[] {0, 5}) {
            SolvedRun risky = Typed.results(
                    Typed.catalogWith(fines, WASTE), tree, "fines\nperiod,node,#heat\nwet,North,0\ndry,North," + heat);
            assertThat(Topic.of(risky).get(2).charts(risky, CHARTS))
                    .map(UnknownAgentTest::drawn)
                    .containsExactly("Heat (%): North " + List.of(heat > 0 ? 25.0 : 0.0));
        }
    }

    @Test
    void capacitiesInDifferentUnitsAreNeverAdded() {
        SolvedRun plan = Typed.results(
                Typed.NIGHT_AND_DAY,
                "commodities\ncommodity,kind,unit\npower,electricity,MWh",
                "generation\nperiod,plant,node\nnight,Wind,A",
                "stocks\nperiod,kind,name,node,commodity\nnight,storage unit,Battery,A,power",
                "investments\nperiod,name,#built,kind\nnight,Wind,5,plant\nnight,Battery,40,storage unit\nday,Wind,1,plant\nday,Battery,0,storage unit");

        assertThat(Topic.of(plan).get(1).charts(plan, CHARTS))
                .map(UnknownAgentTest::drawn)
                .containsExactly(
                        "Capacity built: plant (MW): Wind [5.0, 1.0]",
                        "Capacity built: storage unit (MWh): Battery [40.0, 0.0]");
        assertThat(WelfareTable.totals(List.of(plan)))
                .containsExactly(
                        new Line("Capacity built: plant", 0, "MW", List.of(6.0)),
                        new Line("Capacity built: storage unit", 0, "MWh", List.of(40.0)));
    }

    @Test
    void itsPivotsAggregateAsDeclared() {
        assertThat(pivot(BAKED)).isEqualTo("North,100 loaves");
        assertThat(pivot(HEAT)).isEqualTo("North,39 MWh");
        assertThat(pivot(MARGIN)).isEqualTo("North,4 EUR/loaves");
        assertThat(pivot(OVENS)).isEqualTo("North,6 ovens");
    }

    @Test
    void itHasItsPlaceInComparisons() {
        List<SolvedRun> runs = List.of(run, run(16));
        assertThat(WelfareTable.accounts(runs)).contains(new Line("Food waste", 0, "kg", List.of(5.0, 8.0)));
        assertThat(WelfareTable.totals(runs))
                .containsExactly(
                        new Line("Baked of bread", 0, "loaves", List.of(100.0, 106.0)),
                        new Line("Heat of bread", 0, "MWh", List.of(39.0, 39.0)),
                        new Line("Mean margin of bread", 0, "EUR/loaves", List.of(280 / 100.0, 286 / 106.0)),
                        new Line("Mean ovens of bread", 0, "ovens", List.of(6.0, 6.0)));
    }

    @Test
    void aSweepCanFollowIt() {
        assertThat(Statistic.all(run))
                .extracting(Statistic::name, Statistic::unit, outcome -> outcome.in(run(16)))
                .contains(
                        tuple("food_waste", "kg", 8.0),
                        tuple("bakeries.baked[commodity=bread]", "loaves", 106.0),
                        tuple("ovens of Crust", "ovens", 5.0));
    }

    private String pivot(Measure measure) {
        Pivot pivot = new Pivot(
                "node",
                "",
                measure.name(),
                Fold.of(measure.aggregation(), false).get(0));
        ResultTable shown = new TableQuery(Map.of(), pivot, "").apply(new ResultTable("bakeries", List.of()), run);
        return Typed.lines(shown).get(1) + " " + pivot.unit(run.rows("bakeries"));
    }

    private static String drawn(Chart chart) {
        try {
            ObjectMapper json = new ObjectMapper();
            JsonNode drawing =
                    json.readTree(chart.getElement().getPropertyRaw("drawing").toString());
            StringBuilder text = new StringBuilder(
                    drawing.get("title").asText() + " (" + drawing.get("unit").asText() + "):");
            for (JsonNode set : json.readTree(drawing.get("config").asText()).at("/data/datasets")) {
                text.append(' ').append(set.get("label").asText()).append(' ');
                text.append(
                        set.get("data").valueStream().map(JsonNode::asDouble).toList());
            }
            return text.toString();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
