package io.walras.address;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.engine.Engine;
import io.walras.engine.Sketch;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Table;
import io.walras.tables.formula.FormulaException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressBookTest {
    private static final Sketch PLANTS = Sketch.of("""
            # periods
            period,year,season
            a,2030,wet
            b,2030,dry
            c,2031,wet
            d,2031,dry
            # nodes
            node,region
            N,North
            S,South
            # commodities
            commodity,kind
            power,electricity
            # series
            period,wind
            a,0.5
            b,0.25
            c,0.8
            d,0.1
            # plants
            plant,year,season,node,technology,capacity,cost,availability
            G1,,,N,gas,100,40,
            G1,,dry,,,,50,
            G2,2031,,S,gas,10,30,
            G3,,,S,coal,10,20,
            G3,2031,,,gas,,,
            W1,,,N,wind,10,1,wind
            W2,,,N,offshore,10,1,wind
            """);
    private static final AddressBook BOOK = new AddressBook(Engine.catalog(), PLANTS.layers());

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', textBlock = """
            plants.cost                               ; G1 ; 80 100 80 100
            Plants.Cost[Technology=GAS]               ; G2 ; - - 60 60
            plants.cost[technology=gas]               ; G3 ; 20 20 40 40
            plants.cost[technology=coal]              ; G3 ; 40 40 20 20
            plants.cost[year=2031]                    ; G1 ; 40 50 80 100
            plants.cost[season=wet]                   ; G1 ; 80 50 80 50
            plants.cost[season=wet]                   ; G2 ; - - 60 30
            plants.cost[period=b|c]                   ; G1 ; 40 100 80 50
            plants.cost[region=South]                 ; G1 ; 40 50 40 50
            plants.cost[region=South]                 ; G3 ; 40 40 40 40
            """)
    void aFactorReachesJustThePeriodsThatTheFiltersKeep(String address, String plant, String costs) {
        assertThat(after("cost", plant, BOOK.find(address).times(2))).isEqualTo(costs);
    }

    @Test
    void aFilterOnTimeNarrowsANewRow() {
        Layer variant = BOOK.variant(
                "v", List.of(BOOK.find("plants.capacity[plant=W1, year=2031]").setTo(7)));

        assertThat(variant.sheets().get(0).columns()).containsExactly("plant", "year", "capacity");
        assertThat(variant.sheets().get(0).rows())
                .singleElement()
                .satisfies(row -> assertThat(row.cells()).containsExactly("W1", "2031", "7"));
    }

    @Test
    void blankCellsAreSetAndTheirDefaultIsScaled() {
        InputCells availability = BOOK.find("plants.availability[plant=G1]");

        assertThat(availability.cells()).containsExactly(new Cell(0, "plants", 2, "availability"));
        assertThat(availability.value()).isEqualTo(1);
        assertThat(after("availability", "G1", availability.times(0.5))).isEqualTo("0.5 0.5 0.5 0.5");
        assertThat(after("emissions", "G2", BOOK.find("plants.emissions").setTo(0.4)))
                .isEqualTo("- - 0.4 0.4");
    }

    @Test
    void aSeriesIsScaledForTheChosenRowsAlone() {
        Adjustment halved =
                BOOK.find("plants.availability[plant=W1, year=2030]").times(0.5);

        assertThat(after("availability", "W1", halved)).isEqualTo("0.25 0.125 0.8 0.1");
        assertThat(after("availability", "W2", halved)).isEqualTo("0.5 0.25 0.8 0.1");
    }

    @Test
    void adjustmentsOfTheSameCellsMultiply() {
        assertThat(after(
                        "cost",
                        "G1",
                        BOOK.find("plants.cost[year=2031]").times(2),
                        BOOK.find("plants.cost[season=wet]").times(10)))
                .isEqualTo("400 50 800 100");
        assertThat(after(
                        "availability",
                        "W1",
                        BOOK.find("plants.availability[plant=W1]").times(0.5),
                        BOOK.find("series.wind[season=dry]").times(2)))
                .isEqualTo("0.25 0.25 0.4 0.1");
    }

    @Test
    void settingsAndPeriodsHaveAddressesToo() {
        Scenario scenario = read(
                BOOK.find("carbon price").setTo(30),
                BOOK.find("settings.CarbonPrice").times(2),
                BOOK.find("periods.hours[year=2031]").setTo(6));

        assertThat(scenario.settings()
                        .text(Engine.catalog().setting("CarbonPrice").orElseThrow()))
                .isEqualTo("60");
        Table periods = scenario.table("periods");
        assertThat(periods.samples()
                        .map(row -> row.text(periods.schema().column("hours").orElseThrow())))
                .containsExactly("1", "1", "6", "6");
    }

    @Test
    void overlapsAreKnownByPeriod() {
        InputCells early = BOOK.find("plants.cost[year=2030]");

        assertThat(early.overlaps(BOOK.find("plants.cost[season=dry]"))).isTrue();
        assertThat(early.overlaps(BOOK.find("plants.cost[year=2031]"))).isFalse();
        assertThat(early.overlaps(BOOK.find("plants.capacity"))).isFalse();
    }

    @Test
    void anAdjustmentKnowsWhenItLeavesTheRange() {
        assertThat(BOOK.find("plants.availability[plant=W1]").times(-1).fault())
                .hasValueSatisfying(fault -> assertThat(fault).contains("gives -0.1", "of 0 or more"));
        assertThat(BOOK.find("plants.availability[plant=W1, year=2030]")
                        .times(2)
                        .fault())
                .isEmpty();
        assertThat(BOOK.find("plants.capacity").setTo(-1).fault()).isPresent();
        assertThat(BOOK.find("CarbonPrice").times(2).fault())
                .hasValueSatisfying(fault -> assertThat(fault).contains("no factor changes"));
    }

    @Test
    void withASurpriseTheChangesJoinTheNews() {
        List<Layer> layers = PLANTS.variant("# plants\nplant,cost,remove\nW1,3,\nW2,,yes")
                .set("SurpriseYear", 2031)
                .layers();
        AddressBook book = new AddressBook(Engine.catalog(), layers);

        List<Layer> changed = book.with(
                book.variant("v", List.of(book.find("plants.cost[plant=W1]").times(2))));

        assertThat(changed).hasSize(3).startsWith(layers.get(0)).endsWith(layers.get(2));
        assertThat(changed.get(1).sheets().get(0).rows())
                .extracting(row -> String.join(",", row.cells()))
                .containsExactly("W1,6,", "W2,,yes");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            CarbonPrize                       ; Did you mean "CarbonPrice"?
            MarketPower                       ; a setting that is a number
            plant.cost                        ; Did you mean "plants"?
            plants.technology                 ; not a column of numbers in plants
            plants.cost[plant=G7]             ; No row of plants has the plant "G7"
            plants.cost[plant=G2, year=2030]  ; matches no cell
            plants.cost[fuel=gas]             ; cannot be filtered by "fuel"
            roads.cost                        ; has no rows in roads
            """)
    void anAddressThatMatchesNoCellSaysWhy(String address, String reason) {
        assertThatThrownBy(() -> BOOK.find(address))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(reason);
    }

    private static Scenario read(Adjustment... adjustments) {
        Problems problems = new Problems();
        Scenario scenario =
                Scenario.read(Engine.catalog(), BOOK.with(BOOK.variant("v", List.of(adjustments))), problems);
        problems.throwIfErrors();
        return scenario;
    }

    /** A plant's number in each period, as the engine reads it; a dash where it does not exist. */
    private static String after(String column, String plant, Adjustment... adjustments) {
        Scenario scenario = read(adjustments);
        Table plants = scenario.table("plants");
        return scenario.moments().stream()
                .map(moment -> plants.entity(plant)
                        .flatMap(entity -> entity.in(moment))
                        .map(row -> Numbers.format(
                                row.number(plants.schema().column(column).orElseThrow())))
                        .orElse("-"))
                .collect(Collectors.joining(" "));
    }
}
