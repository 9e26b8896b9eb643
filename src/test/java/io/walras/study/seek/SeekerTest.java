package io.walras.study.seek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Sketch;
import io.walras.engine.SolveOptions;
import io.walras.study.Border;
import io.walras.study.seek.Goal.Aim;
import io.walras.tables.BadInputException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeekerTest {
    private static final String TARIFF = "road_cargo.tax[road=Border]";

    @ParameterizedTest
    @ValueSource(doubles = {11, 30, 100, 1000})
    void theTariffThatIsBestForHomeIsFoundInAnyRange(double high) {
        Seeker.Found found =
                seek(new Goal(Aim.MAXIMISE, "regions.welfare[region=Home]", 0), new Lever(TARIFF, 0, high));

        assertThat(found.answer().figures("value").value(0)).isCloseTo(72.0 / 7, within(1e-5));
        assertThat(found.message()).contains("local maximum");
    }

    @Test
    void theVariantOfATargetGivesThatTarget() {
        Seeker.Found found = seek(new Goal(Aim.TARGET, "prices.price[node=Town]", 50), new Lever(TARIFF, 0, 100));

        assertThat(found.met()).isTrue();
        assertThat(found.steps().size()).isLessThanOrEqualTo(3);
        assertThat(Border.SCENARIO
                        .variant(found.variant().orElseThrow())
                        .solve()
                        .values("prices", "price", "Town")[0])
                .isCloseTo(50, within(1e-5));
    }

    @Test
    void aBlankLimitThatDoesNotBindAtFirstIsTightened() {
        Seeker.Found found =
                seek(new Goal(Aim.TARGET, "prices.price[node=Town]", 55), new Lever("roads.capacity", 0, 1000));

        assertThat(found.answer().figures("value").value(0)).isCloseTo(10, within(1e-4));
        assertThat(found.steps().size()).isLessThanOrEqualTo(8);
    }

    /** With no capacity the price is blank, and from 80 on it is flat. */
    @ParameterizedTest
    @ValueSource(doubles = {400, 1000, 1e6})
    void aTargetBetweenABlankAndAFlatIsMet(double high) {
        Sketch town = Sketch.trading("salt", "Town").with("""
                # demand
                place,commodity,intercept,slope
                Town,salt,100,1
                # suppliers
                supplier,node,commodity,cost,capacity
                Pans,Town,salt,20,100""");

        Seeker.Found found = new Seeker(
                        town.layers(),
                        List.of(new Lever("suppliers.capacity", 0, high)),
                        new Goal(Aim.TARGET, "prices.price", 60))
                .seek(SolveOptions.defaults(), step -> {});

        assertThat(found.met()).isTrue();
        assertThat(found.answer().figures("value").value(0)).isCloseTo(40, within(1e-4));
    }

    @Test
    void theFormulaIsReadWhateverTablesAreAskedFor() {
        Seeker.Found found = new Seeker(
                        Border.SCENARIO.layers(),
                        List.of(new Lever(TARIFF, 0, 100)),
                        new Goal(Aim.TARGET, "indicators.value", 50.4))
                .seek(SolveOptions.defaults().withTables(Set.of()), step -> {});

        assertThat(found.answer().figures("value").value(0)).isCloseTo(20, within(1e-4));
        assertThat(found.answer().figures("value").value(1)).isCloseTo(50.4, within(1e-4));
    }

    /** The pans just meet the fixed demand, so any price between the two costs is an equilibrium. */
    @ParameterizedTest
    @CsvSource({"MAXIMISE,0", "MINIMISE,0", "TARGET,10", "TARGET,99"})
    void aValueThatIsNotUniqueIsTheOneThatARunGives(Aim aim, double target) {
        Sketch island = Sketch.trading("salt", "Island").with("""
                # demand
                place,commodity,quantity
                Island,salt,5
                # suppliers
                supplier,node,commodity,cost,capacity
                Pans,Island,salt,2,5
                Ships,Island,salt,20,10""");

        Seeker seeker = new Seeker(
                island.layers(),
                List.of(
                        new Lever("suppliers.capacity[supplier=Ships]", 1, 50),
                        new Lever("suppliers.cost[supplier=Ships]", 3, 100)),
                new Goal(aim, "prices.price", target));

        Seeker.Found found = seeker.seek(SolveOptions.defaults(), step -> {});

        double price = island.variant(found.variant().orElseThrow()).solve().values("prices", "price", "Island")[0];
        assertThat(found.answer().figures("value").value(2)).isCloseTo(price, within(1e-9));
        assertThat(found.run().table("prices").figures("price").value(0)).isCloseTo(price, within(1e-9));
        assertThat(found.met()).isEqualTo(aim != Aim.TARGET || Math.abs(price - target) < 1e-4);
        assertThat(seeker.newFindings(found))
                .anyMatch(finding -> finding.message().contains("not unique"));
    }

    @Test
    void aTargetOutOfReachTellsTheNearestValue() {
        Seeker.Found found = seek(new Goal(Aim.TARGET, "prices.price[node=Town]", 70), new Lever(TARIFF, 0, 100));

        assertThat(found.met()).isFalse();
        assertThat(found.message()).contains("out of reach", "nearest value found is 60");
    }

    @Test
    void everyFaultIsToldBeforeAnythingIsSolved() {
        assertThatThrownBy(() -> seek(
                        new Goal(Aim.MAXIMISE, "summary.wellfare", 0),
                        new Lever("roads.cost[road=Boarder]", 0, 1),
                        new Lever(TARIFF, 5, 1),
                        new Lever("roads.capacity", -1, 1),
                        new Lever("road_cargo.tax", 0, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "Did you mean \"Border\"?",
                        "from 5 to 1 is empty",
                        "roads.capacity = -1 is out of range",
                        "names some of its cells too",
                        "Did you mean \"welfare\"?");
    }

    private static Seeker.Found seek(Goal goal, Lever... levers) {
        return new Seeker(Border.SCENARIO.layers(), List.of(levers), goal).seek(SolveOptions.defaults(), step -> {});
    }
}
