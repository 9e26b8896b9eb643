package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Outcome.Verdict;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Of equal answers, the one that a person would give; and a word where a price is one of many. */
class TiesTest {
    private static final Sketch RIVER = Sketch.trading("water", "A").with("""
            # demand
            place,commodity,quantity
            A,water,500
            # suppliers
            supplier,node,commodity,cost,capacity
            desalination,A,water,50,
            river,A,water,0,3500
            """);

    /** The line carries exactly what B needs. */
    private static final Sketch EXACT_FIT =
            Sketch.trading("electricity", "A", "B").with("""
            # demand
            place,commodity,quantity
            B,electricity,100
            # plants
            plant,node,cost
            coal,A,10
            gas,B,15
            # lines
            line,from,to,capacity
            Link,A,B,100
            """);

    @ParameterizedTest
    @ValueSource(strings = {"3500", "1e9", "(blank)"})
    void nothingFreeIsMadeToBeThrownAway(String capacity) {
        RIVER.variant("# suppliers\nsupplier,capacity\nriver," + capacity)
                .solve()
                .has("supply", "quantity", 0, 500)
                .has("balances", "disposed", 0);
    }

    @Test
    void norIsItMadeToBeStoredForEver() {
        RIVER.variant("# periods\nperiod\n1\n2\n# stores\nnode,commodity\nA,water")
                .solve()
                .has("supply", "quantity", List.of("river"), 500, 500)
                .has("stocks", "level", 0, 0);
    }

    @Test
    void landIsNotFarmedForNothing() {
        Sketch.trading("teff", "A").with("""
                # demand
                place,commodity,quantity
                A,teff,60
                # land
                place,area
                A,1000
                # crops
                place,commodity,yield
                A,teff,2
                """).solve().has("crops", "area", 30);
    }

    @Test
    void aDamSuppliesWhatIsUsedAndSpillsOnlyWhenFull() {
        RIVER.with(
                        "# suppliers\nsupplier,node,commodity\n# periods\nperiod\n1\n2\n3\n# dams\ndam,node,capacity,inflow\nLake,A,500,800")
                .solve()
                .has("balances", "production", 500, 500, 500)
                .has("stocks", "level", 300, 500, 500)
                .has("stocks", "spilled", 0, 100, 300);
    }

    @Test
    void nothingDrivesInCirclesOrTheLongWayRound() {
        Sketch.trading("teff", "A", "B", "C")
                .with("""
                # demand
                place,commodity,quantity
                B,teff,40
                # suppliers
                supplier,node,commodity,cost
                farm,A,teff,10
                # roads
                road,from,to,both_ways
                AB,A,B,yes
                BC,B,C,yes
                CA,C,A,yes
                """)
                .solve()
                .has("flows", "flow", 40, 0, 0)
                .has("balances", "exports", 40, 0, 0);
    }

    @Test
    void freePowerIsNotBurntInALineOrABattery() {
        Answer answer = EXACT_FIT.variant("""
                # periods
                period
                1
                2
                # plants
                plant,cost,capacity
                coal,0,900
                # lines
                line,capacity,loss
                Link,500,0.2
                # storage_units
                storage_unit,node,commodity,capacity,charge_efficiency
                Battery,A,electricity,100,0.9
                """).solve().has("generation", "output", List.of("coal"), 125, 125);
        assertThat(answer.warnings()).isEmpty();
    }

    @Test
    void aBatteryRestsWhileThePriceIsFlat() {
        EXACT_FIT
                .variant("""
                # periods
                period
                1
                2
                3
                # lines
                line,capacity
                Link,500
                # reservoirs
                reservoir,node,capacity,volume_max,initial,pump_rate
                Battery,B,50,50,20,1
                """)
                .solve()
                .has("stocks", "level", 20, 20, 20)
                .has("balances", "stored", List.of("B"), 0, 0, 0);
    }

    @Test
    void aLargeModelLosesItsWasteToo() {
        String periods =
                IntStream.range(0, 3000).mapToObj(period -> "p" + period).collect(Collectors.joining("\n"));
        Answer answer = RIVER.variant("# periods\nperiod\n" + periods
                        + "\n# nodes\nnode\nB\n# pipes\npipe,from,to\nout,A,B\nback,B,A")
                .solve();
        assertThat(answer.values("supply", "quantity", "river")).containsOnly(new double[] {500}, within(1e-6));
        assertThat(answer.values("flows", "flow")).containsOnly(0);
    }

    @Test
    void noRandomEconomyBuysInWhatItThrowsAway() {
        for (int seed = 0; seed < Integer.getInteger("economies", 100); seed++) {
            Outcome outcome = new RoundEconomy(seed, true).sketch().outcome();
            if (outcome.verdict() == Verdict.SOLVED && !isOnATree(outcome)) {
                assertThat(freeOutputThrownAway(outcome)).as("seed %d", seed).isEmpty();
            }
        }
    }

    /** Suppliers that cost nothing, are free to supply less, and sell where some is thrown away. */
    private static List<String> freeOutputThrownAway(Outcome outcome) {
        ResultTable offers = outcome.table("offers").where("kind", "supplier").where("side", "supply");
        return IntStream.range(0, offers.size())
                .filter(row -> offers.figures("price").value(row) == 0
                        && offers.figures("quantity").value(row) > 1e-6)
                .filter(row -> outcome.table("balances")
                                .where("period", offers.labels("period").text(row))
                                .where("node", offers.labels("node").text(row))
                                .where("commodity", offers.labels("commodity").text(row))
                                .figures("disposed")
                                .value(0)
                        > 1e-6)
                .mapToObj(row -> offers.labels("name").text(row) + " in "
                        + offers.labels("period").text(row))
                .toList();
    }

    /** There a supplier may have chosen ahead, for a state that needed it. */
    private static boolean isOnATree(Outcome outcome) {
        return outcome.table("periods").labels("parent").dictionary().size()
                < outcome.table("periods").size();
    }

    @ParameterizedTest
    @EnumSource(SolveOptions.Method.class)
    void aLimitThatJustBindsHasNoOneRent(SolveOptions.Method engine) {
        Outcome outcome = Engine.solve(EXACT_FIT.layers(), new SolveOptions(engine, 1, progress -> {}));
        assertThat(new Answer(outcome).warnings())
                .containsExactly(
                        "lines, row 2, column capacity: The capacity of line Link (100 MW) just binds in period 1, so its rent per unit is not unique:"
                                + " anything from 0 to 5 is an equilibrium. The price of electricity at B is not unique: anything from 10 to 15 is an equilibrium."
                                + " Change this cell a little to see either side.");
    }

    @ParameterizedTest
    @ValueSource(ints = {99, 101})
    void aLimitThatBindsFirmlyOrNotAtAllHasOne(int capacity) {
        assertThat(EXACT_FIT
                        .variant("# lines\nline,capacity\nLink," + capacity)
                        .solve()
                        .warnings())
                .isEmpty();
    }

    @Test
    void twoLimitsInARowShareTheirRentInAnyWay() {
        assertThat(EXACT_FIT
                        .variant("# lines\nline,capacity\nLink,60\n# plants\nplant,capacity\ncoal,60")
                        .solve()
                        .warnings())
                .singleElement()
                .asString()
                .contains("(60 MW) just binds", "The price of electricity at A is not unique: anything from 10 to 15");
    }

    @Test
    void inAMeshTooThePriceOfAnExactFitIsOpen() {
        Sketch mesh = EXACT_FIT.variant("""
                # nodes
                node
                C
                # lines
                line,from,to,capacity,susceptance
                Link,,,500,1000
                BC,B,C,500,1000
                CA,C,A,500,1000
                """);
        assertThat(mesh.solve().warnings()).isEmpty();
        assertThat(mesh.variant("# plants\nplant,capacity\ncoal,100").solve().warnings())
                .singleElement()
                .asString()
                .contains("plants, row 2, column capacity", "anything from 10 to 15");
    }

    @Test
    void aPriceWithNoCeilingIsSaidToHaveNone() {
        assertThat(RIVER.with("# suppliers\nsupplier,node,commodity,cost,capacity\nriver,A,water,3,500")
                        .solve()
                        .warnings())
                .singleElement()
                .asString()
                .contains("The price of water at A is not unique: anything from 3 up");
    }
}
