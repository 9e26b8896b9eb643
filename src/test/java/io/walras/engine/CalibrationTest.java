package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.formats.ScenarioReader;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Overlay;
import io.walras.tables.Problem;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import io.walras.tables.Sheet;
import io.walras.testing.Shared;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    /** A farm town and a city, joined by a road that costs 10 and is never full. */
    private static final Sketch TOWNS = Sketch.trading("teff", "Farm", "City").with("""
            # periods
            period,year,season
            2030,2030,main
            2031,2031,main
            # demand
            place,commodity,intercept,slope
            Farm,teff,100,2
            City,teff,150,1
            # land
            place,area
            Farm,1000
            # crops
            place,commodity,yield,cost
            Farm,teff,2,80
            # roads
            road,from,to,cost
            Road,Farm,City,10
            """);

    private static final Sketch OBSERVED = TOWNS.with("""
            # observed_prices
            period,node,commodity,price
            2030,Farm,teff,45
            2030,City,teff,55
            # observed_consumption
            period,place,commodity,quantity
            2030,Farm,teff,30
            2030,City,teff,90
            # observed_areas
            period,place,commodity,area
            2030,Farm,teff,60
            """);

    @Test
    void solvingIgnoresTheObservations() {
        OBSERVED.solve().hasPrices(40, 50, 40, 50);
    }

    @Test
    void interceptsAndCostsMoveAndSlopesStay() {
        Calibration calibration = calibrate(OBSERVED);
        assertThat(numbers(calibration, "demand", "intercept"))
                .containsExactly(new double[] {105, 145, 105, 145}, within(1e-2));
        assertThat(numbers(calibration, "demand", "slope")).containsExactly(2, 1, 2, 1);
        assertThat(numbers(calibration, "crops", "cost")).containsExactly(new double[] {90, 90}, within(1e-2));
        assertThat(calibration.notes()).isEmpty();
        assertThat(column(calibration, "before")).containsExactly(new double[] {40, 50, 30, 100, 65}, within(1e-4));
        assertThat(column(calibration, "after")).containsExactly(column(calibration, "observed"), within(1e-2));
    }

    @Test
    void theCalibratedModelStillRespondsToAShock() {
        Answer drought = OBSERVED.variant(calibrate(OBSERVED).variant())
                .variant("# crops\nplace,commodity,year,climate_factor\nFarm,teff,2031,0.5")
                .solve();
        assertThat(drought.values("prices", "price", "Farm")).containsExactly(new double[] {45, 90}, within(1e-2));
    }

    @Test
    void aPriceGapAboveTheCostOfAnOpenRoadGetsTheClosestFitAndIsListed() {
        Calibration calibration =
                calibrate(OBSERVED.variant("# observed_prices\nperiod,node,commodity,price\n2030,City,teff,65"));
        double[] after = column(calibration, "after");
        assertThat(after[1] - after[0]).isCloseTo(10, within(1e-4));
        assertThat(after[0]).isBetween(45.0, 55.0);
        assertThat(calibration.notes())
                .extracting(Problem::describe)
                .anyMatch(note ->
                        note.startsWith("observed_prices, row 2, column price: 65 was observed for teff at City"));
    }

    @Test
    void whenMoreIsEatenThanGrownBothGiveWay() {
        double[] after = column(
                calibrate(OBSERVED.variant(
                        "# observed_consumption\nperiod,place,commodity,quantity\n2030,City,teff,100")),
                "after");
        // 130 eaten against 120 grown. Each gives way as its size over its price: 30/50 : 100/50 : 2 × 2 × 60/80.
        double share = 10 / (0.6 + 2 + 3);
        assertThat(after)
                .containsExactly(
                        new double[] {45, 55, 30 - 0.6 * share, 100 - 2 * share, 60 + 1.5 * share}, within(0.1));
    }

    @Test
    void theWorstMissIsListedFirst() {
        Calibration calibration =
                calibrate(OBSERVED.variant("# observed_prices\nperiod,node,commodity,price\n2030,Farm,teff,30"));
        assertThat(calibration.notes())
                .filteredOn(note -> note.at().table().startsWith("observed"))
                .hasSizeGreaterThan(1)
                .first()
                .extracting(Problem::message)
                .asString()
                .startsWith("55 was observed for teff at City");
    }

    @Test
    void anImplausibleShiftIsFlagged() {
        Sketch wrongUnit = TOWNS.with("# observed_prices\nperiod,node,commodity,price\n2030,Farm,teff,400\n"
                + "# observed_areas\nperiod,place,commodity,area\n2030,Farm,teff,65");
        assertThat(calibrate(wrongUnit).notes())
                .extracting(Problem::describe)
                .anyMatch(note -> note.startsWith("crops, row 2, column cost") && note.contains("implausibly far"));
    }

    @Test
    void thereMustBeSomethingToCalibrateTo() {
        assertThatThrownBy(() -> calibrate(TOWNS)).hasMessageContaining("There is nothing to calibrate to");
        assertThatThrownBy(() -> calibrate(OBSERVED.set("Foresight", 1)))
                .hasMessageContaining("Foresight cannot be combined with calibration");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDisturbedFoodFeaturesFindsItsOwnResultsAgain(int seed) {
        assertRecovers(
                new Sketch(List.of(new ScenarioReader(Engine.catalog())
                        .read(Shared.path("cases/food-features/scenario"))
                        .layer())),
                seed);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void soDoesARandomFoodEconomy(int seed) {
        assertRecovers(randomFoodEconomy(seed), seed);
    }

    @Test
    void theExamplesObservationsAreReproduced() {
        Calibration calibration = calibrate(observedGrain());
        assertThat(calibration.notes()).extracting(Problem::describe).isEmpty();
        assertThat(column(calibration, "before")).isNotEqualTo(column(calibration, "after"));
    }

    @Test
    void observationsThatTheRoadsCannotCarryStillBringTheModelCloser() {
        Calibration calibration = calibrate(observedGrain().set("FoodDistrCap", "on"));
        assertThat(squaredMisses(calibration, "after")).isLessThan(squaredMisses(calibration, "before") / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13})
    void noisyObservationsOfARandomEconomyAreFittedCloserThanTheTruth(int seed) {
        Sketch scenario = randomFoodEconomy(seed);
        Random random = new Random(seed);
        List<Sheet> noisy = observations(scenario.outcome()).sheets().stream()
                .map(sheet -> disturb(sheet, Set.of("price", "quantity", "area"), random))
                .toList();
        Calibration calibration = calibrate(scenario.variant(new Layer("noisy", noisy)));
        assertThat(squaredMisses(calibration, "after")).isLessThan(squaredMisses(calibration, "before"));
    }

    private static Sketch randomFoodEconomy(int seed) {
        return RandomScenario.of(
                seed, RandomScenario.Part.TRADE, RandomScenario.Part.FARMS, RandomScenario.Part.RESPONSES);
    }

    private static Sketch observedGrain() {
        Example grain = Example.all().stream()
                .filter(example -> example.name().equals("ethiopia-grain"))
                .findFirst()
                .orElseThrow();
        return new Sketch(List.of(grain.scenario(), grain.byFolder().get("observed-markets")));
    }

    private static double squaredMisses(Calibration calibration, String name) {
        double[] observed = column(calibration, "observed");
        double[] modelled = column(calibration, name);
        return IntStream.range(0, observed.length)
                .filter(i -> observed[i] > 1e-3 && !Double.isNaN(modelled[i]))
                .mapToDouble(i -> Math.pow(modelled[i] / observed[i] - 1, 2))
                .sum();
    }

    static void assertRecovers(Sketch scenario, int seed) {
        Outcome truth = scenario.solve().outcome();
        Random random = new Random(seed);
        Layer flat = Overlay.flatten(Engine.catalog(), scenario.layers());
        Layer disturbed = new Layer(
                "disturbed",
                flat.sheets().stream()
                        .map(sheet -> switch (sheet.name()) {
                            case "crops" -> disturb(sheet, Set.of("cost"), random);
                            case "demand" -> disturb(sheet, Set.of("intercept", "price"), random);
                            default -> sheet;
                        })
                        .toList());
        Sketch wrong = new Sketch(List.of(disturbed, observations(truth)));

        Outcome recovered = wrong.variant(calibrate(wrong).variant()).solve().outcome();

        assertThat(worstMiss(wrong.outcome(), truth, "prices", "price")).isGreaterThan(0.01);
        assertThat(worstMiss(recovered, truth, "prices", "price")).as("prices").isLessThan(1e-3);
        assertThat(worstMiss(recovered, truth, "consumption", "quantity"))
                .as("consumption")
                .isLessThan(1e-3);
        assertThat(worstMiss(recovered, truth, "crops", "area")).as("areas").isLessThan(1e-3);
    }

    /** Relative to the true value, or where that is near 0 to a hundredth of the largest. */
    private static double worstMiss(Outcome outcome, Outcome truth, String table, String column) {
        ResultColumn.Figures found = outcome.table(table).figures(column);
        ResultColumn.Figures wanted = truth.table(table).figures(column);
        int[] rows = IntStream.range(0, wanted.size())
                .filter(row -> !Double.isNaN(wanted.value(row)))
                .toArray();
        double floor = IntStream.of(rows).mapToDouble(wanted::value).max().orElseThrow() / 100;
        return IntStream.of(rows)
                .mapToDouble(row ->
                        Math.abs(found.value(row) - wanted.value(row)) / Math.max(Math.abs(wanted.value(row)), floor))
                .max()
                .orElseThrow();
    }

    private static Layer observations(Outcome truth) {
        return new Layer(
                "observed",
                List.of(
                        observed(truth.table("prices"), "observed_prices", "node", "price"),
                        observed(truth.table("consumption"), "observed_consumption", "place", "quantity"),
                        observed(truth.table("crops"), "observed_areas", "place", "area")));
    }

    private static Sheet observed(ResultTable results, String table, String where, String value) {
        List<String> columns = List.of("period", where, "commodity", value);
        return Sheet.of(
                table,
                columns,
                IntStream.range(0, results.size())
                        .mapToObj(row -> columns.stream()
                                .map(column ->
                                        results.column(column).orElseThrow().text(row))
                                .toList())
                        .toList());
    }

    private static Sheet disturb(Sheet sheet, Set<String> columns, Random random) {
        return Sheet.of(
                sheet.name(),
                sheet.columns(),
                sheet.rows().stream()
                        .map(row -> IntStream.range(0, sheet.columns().size())
                                .mapToObj(i -> columns.contains(sheet.columns().get(i))
                                                && !Double.isNaN(Numbers.parse(row.cell(i)))
                                        ? Numbers.format(Numbers.parse(row.cell(i)) * random.nextDouble(0.8, 1.2))
                                        : row.cell(i))
                                .toList())
                        .toList());
    }

    private static Calibration calibrate(Sketch scenario) {
        return Engine.calibrate(scenario.layers(), SolveOptions.defaults());
    }

    private static double[] numbers(Calibration calibration, String table, String column) {
        Sheet sheet = calibration.variant().sheet(table).orElseThrow();
        return sheet.rows().stream()
                .mapToDouble(row -> Numbers.parse(row.cell(sheet.indexOf(column))))
                .toArray();
    }

    private static double[] column(Calibration calibration, String name) {
        return IntStream.range(0, calibration.fit().size())
                .mapToDouble(calibration.fit().figures(name)::value)
                .toArray();
    }
}
