package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import io.walras.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code -Dcells=50} holds more cells of each reference case against central differences. */
class DriversTest {
    private static final int CELLS = Integer.getInteger("cells", 2);

    private static final Sketch TOWN = Sketch.trading("maize", "Farm", "Town").with("""
            # demand
            place,commodity,intercept,slope,tax_rate
            Town,maize,100,1,0
            # suppliers
            supplier,node,commodity,cost,cost_slope,cost_power
            farms,Farm,maize,10,1,1
            # roads
            road,from,to,cost,capacity
            road,Farm,Town,10,30
            """);

    private static ResultTable cell(Sketch scenario, String formula, String table, String column) {
        return Engine.drivers(scenario.layers(), formula, SolveOptions.defaults())
                .table()
                .where("table", table)
                .where("column", column);
    }

    @ParameterizedTest
    @CsvSource({
        "summary.welfare, roads, capacity, 20",
        "summary.welfare, roads, cost, -30",
        "prices.price[node=Town], roads, capacity, -1",
        "prices.price[node=Town], suppliers, cost, 0",
        "prices.price[node=Town], demand, tax_rate, -70",
        "summary.government_revenue, demand, tax_rate, 2100",
        "prices.price[node=Farm], suppliers, cost_power, 102.0359214",
        "flows.shadow_price, roads, capacity, -2",
        "profits.profit[kind=road] / flows.flow, demand, intercept, 1"
    })
    void isWhatOneWorksOutByHandAtZerosToo(String formula, String table, String column, double derivative) {
        ResultTable driver = cell(TOWN, formula, table, column);
        assertThat(driver.figures("derivative").value(0)).isCloseTo(derivative, within(1e-6));
        assertThat(driver.labels("kink").text(0)).isEqualTo("no");
    }

    @Test
    void aRowNamesItsCellAndTheLargestElasticityComesFirst() {
        ResultTable drivers = Engine.drivers(
                        TOWN.variant("# roads\nroad,capacity\nroad,20").layers(), "flows.flow", SolveOptions.defaults())
                .table();
        assertThat(drivers.columns())
                .extracting(ResultColumn::name)
                .containsExactly(
                        "table", "layer", "row", "column", "name", "value", "derivative", "elasticity", "kink");
        assertThat(drivers.columns())
                .extracting(column -> column.text(0))
                .containsExactly("roads", "1", "2", "capacity", "road", "20", "1", "1", "no");
        assertThat(drivers.where("name", "CarbonPrice").columns())
                .extracting(column -> column.text(0))
                .startsWith("settings", "", "", "value", "CarbonPrice", "0", "0");
    }

    @Test
    void aLimitThatJustBindsIsAKinkOnlyForWhatItBends() {
        Sketch just = TOWN.variant("# roads\nroad,capacity\nroad,40");
        assertThat(cell(just, "flows.flow", "roads", "capacity").labels("kink").text(0))
                .isEqualTo("yes");
        assertThat(cell(just, "flows.flow", "demand", "intercept")
                        .labels("kink")
                        .text(0))
                .isEqualTo("yes");
        assertThat(cell(just, "summary.welfare", "demand", "intercept")
                        .labels("kink")
                        .text(0))
                .isEqualTo("no");
    }

    @Test
    void aTieIsAKink() {
        Sketch tied = TOWN.with("# suppliers\nsupplier,node,commodity,cost\none,Town,maize,10\nother,Town,maize,10");
        assertThat(cell(tied, "summary.cost", "suppliers", "cost")
                        .labels("kink")
                        .text(0))
                .isEqualTo("yes");
        assertThat(cell(tied, "summary.cost", "demand", "slope").labels("kink").text(0))
                .isEqualTo("no");
    }

    @Test
    void aTieAcrossAnIdleRoadIsAKinkThoughTheFormulaDoesNotWeighTheRoad() {
        Sketch twins = Sketch.of("""
                # commodities
                commodity
                maize
                # nodes
                node
                A
                B
                # demand
                place,commodity,intercept,slope
                A,maize,100,1
                B,maize,100,1
                # roads
                road,from,to,cost,capacity
                road,A,B,0,50
                # suppliers
                supplier,node,commodity,cost
                a,A,maize,20
                b,B,maize,20""");
        ResultTable costs = cell(twins, "summary.welfare", "suppliers", "cost");
        assertThat(costs.where("kink", "yes").size()).isEqualTo(2);
        assertThat(cell(twins, "summary.welfare", "demand", "slope")
                        .where("kink", "no")
                        .size())
                .isEqualTo(2);
    }

    @Test
    void aCellThatNamesASeriesHasOnlyAnElasticityAndTheSeriesItsOwnRows() {
        Sketch seasons = TOWN.with("# periods\nperiod\nwet\ndry\n# series\nperiod,open\nwet,10\ndry,50")
                .variant("# roads\nroad,capacity\nroad,open");
        assertThat(cell(seasons, "flows.flow", "roads", "capacity").columns())
                .extracting(column -> column.text(0))
                .endsWith("", "", "0.2", "no");
        ResultTable series = cell(seasons, "flows.flow", "series", "open");
        assertThat(series.where("name", "wet").figures("derivative").value(0)).isCloseTo(1, within(1e-9));
        assertThat(series.where("name", "dry").figures("derivative").value(0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "offers.price, has no drivers",
        "summary.solve_seconds, has no drivers",
        "flows.flow[link=raod], Did you mean \"road\""
    })
    void aFormulaWithNoDriversIsRefused(String formula, String message) {
        assertThatThrownBy(() -> cell(TOWN, formula, "", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyMeasureAgreesWithCentralDifferences() {
        assertThat(new CentralDifferences(
                                Shared.layers(
                                        "food-policy", "price-band", "sales-taxes", "millers-power", "tariff-quota"),
                                CentralDifferences.allMeasures())
                        .assertAgree(8)
                        .compared())
                .isGreaterThan(400);
    }

    @Test
    void withLimitedForesightEachPlanPassesItsResponseOn() {
        List<Layer> layers = new Sketch(Shared.layers("food-policy", "drought"))
                .set("Foresight", 2)
                .layers();
        assertThat(new CentralDifferences(layers, List.of("prices.price[year=2032]", "summary.welfare"))
                        .assertAgree(10)
                        .compared())
                .isGreaterThan(15);
        assertThat(Engine.drivers(layers, "summary.welfare", SolveOptions.defaults())
                        .outcome()
                        .findings())
                .anyMatch(note -> note.message().startsWith("With limited foresight"));
    }

    @TestFactory
    Stream<DynamicTest> theConstructedCasesAgreeWithCentralDifferences() {
        return ReferenceCasesTest.onConstructed(DriversTest::check);
    }

    @TestFactory
    Stream<DynamicTest> thePublishedCasesAgreeWithCentralDifferences() {
        // Their many solves take minutes.
        return System.getProperty("cells") == null ? Stream.of() : ReferenceCasesTest.onPublished(DriversTest::check);
    }

    private static void check(Path folder, Path expected) {
        new CentralDifferences(
                        ReferenceCasesTest.layers(folder, expected), List.of("summary.welfare", "consumption.price"))
                .assertAgree(CELLS);
    }
}
