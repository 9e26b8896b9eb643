package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleTest {
    private static Answer solve(String name, String folder) {
        Example example = Example.all().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        Sketch scenario = new Sketch(List.of(example.scenario()));
        return (folder.equals("scenario")
                        ? scenario
                        : scenario.variant(example.byFolder().get(folder)))
                .solve();
    }

    static Stream<Arguments> everyRun() {
        return Example.all().stream()
                .flatMap(example ->
                        example.byFolder().keySet().stream().map(folder -> Arguments.of(example.name(), folder)));
    }

    @ParameterizedTest
    @MethodSource("everyRun")
    void solvesAndWarnsOnlyOfTiesAndUnusedColumns(String name, String folder) {
        Answer answer = solve(name, folder);
        assertThat(answer.summary("welfare")).isPositive();
        assertThat(answer.values("indicators", "value")).isNotEmpty().doesNotContain(Double.NaN);
        assertThat(answer.outcome().findings())
                .allSatisfy(problem -> assertThat(problem.message()).containsAnyOf("not unique", "is used only when"));
    }

    /** A filter that matches nothing is an error, so an indicator could make a switch useless. */
    @ParameterizedTest
    @CsvSource({
        "ethiopia-grain, Storage",
        "ethiopia-grain, Livestock",
        "danish-energy, Storage",
        "river-basin, Electricity"
    })
    void indicatorsLetASectorBeSwitchedOff(String name, String setting) {
        Layer scenario = Example.all().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .scenario();
        assertThat(new Sketch(List.of(scenario)).set(setting, "off").errors())
                .noneMatch(error -> error.contains("indicators"));
    }

    @Test
    void theChanceOfRestrictionsIsThatOfTheStatesInWhichTheyBind() {
        Answer answer = solve("city-water", "restrictions");
        ResultTable periods = answer.outcome().table("periods").where("year", "2028");
        double chance = IntStream.range(0, periods.size())
                .filter(row -> answer.values(
                                        "consumption",
                                        "shadow_price",
                                        periods.labels("period").text(row))[0]
                        > 0)
                .mapToDouble(periods.figures("probability")::value)
                .sum();
        assertThat(chance).isPositive();
        answer.has("indicators", "value", List.of("Chance of restrictions", "2028"), 100 * chance);
    }

    /** Its formula holds the emissions of the scenario as it comes. */
    @Test
    void theLeakageRateIsAgainstTheScenario() {
        Answer before = solve("western-us-carbon", "scenario");
        Answer after = solve("western-us-carbon", "california-alone");
        ToDoubleFunction<String> rise =
                name -> after.values("indicators", "value", name)[0] - before.values("indicators", "value", name)[0];

        after.has(
                "indicators",
                "value",
                List.of("Leakage rate from the unedited scenario"),
                -100 * rise.applyAsDouble("Emissions elsewhere") / rise.applyAsDouble("Emissions in California"));
    }

    @Test
    void eachSaysThatItsNumbersAreIllustrative() {
        assertThat(Example.all())
                .hasSize(7)
                .allSatisfy(example -> assertThat(example.description()).contains("illustrative"));
    }

    @Test
    void theTutorialHasRoundPrices() {
        solve("tutorial", "scenario").hasPrices(220, 450);
        solve("tutorial", "road-toll").hasPrices(220, 450).hasSummary("government_revenue", 9000);
    }

    @Test
    void aDroughtRaisesGrainPricesAndAnExportBanEasesThem() {
        double[] prices = Stream.of("scenario", "drought-and-export-ban", "drought", "surprise-drought")
                .mapToDouble(folder -> solve("ethiopia-grain", folder)
                        .values("prices", "price", "2029 Meher", "Addis Ababa", "teff")[0])
                .toArray();
        assertThat(prices).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void marketPowerCostsConsumersAndWelfare() {
        Answer competitive = solve("nordic-power", "scenario");
        for (String conduct : List.of("cournot-plants", "cournot-reservoirs")) {
            Answer strategic = solve("nordic-power", conduct);
            assertThat(strategic.summary("consumer_surplus")).isLessThan(competitive.summary("consumer_surplus"));
            assertThat(strategic.summary("welfare")).isLessThan(competitive.summary("welfare"));
        }
    }

    @Test
    void theCournotFirmLosesAsThePriceRisesByFarLessThanItReckons() {
        Answer competitive = solve("nordic-power", "scenario");
        Answer strategic = solve("nordic-power", "cournot-plants");
        ToDoubleFunction<Answer> price = answer -> answer.values("prices", "price", "winter 17:00", "SE3")[0];
        ToDoubleFunction<Answer> output =
                answer -> answer.values("generation", "output", "winter 17:00", "Norrkraft nuclear")[0];
        double slope = 45 / (0.15 * 13810);

        strategic.has("markups", "markup", List.of("winter 17:00", "SE3"), slope * output.applyAsDouble(strategic));
        double reckoned = slope * (output.applyAsDouble(competitive) - output.applyAsDouble(strategic));
        assertThat(price.applyAsDouble(strategic) - price.applyAsDouble(competitive))
                .isBetween(0.0, reckoned / 3);
        assertThat(strategic.values("firms", "profit", "Norrkraft")[0])
                .isLessThan(competitive.values("firms", "profit", "Norrkraft")[0]);
    }

    @Test
    void carbonLeaksLessUnderAUniformBorderCharge() {
        double[] emissions = Stream.of("everywhere", "uniform-border-charge", "california-alone", "scenario")
                .mapToDouble(folder -> solve("western-us-carbon", folder).summary("emissions"))
                .toArray();
        assertThat(emissions).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void restrictionsCostMoreThanScarcityPricing() {
        assertThat(solve("city-water", "restrictions").summary("welfare"))
                .isLessThan(solve("city-water", "scenario").summary("welfare"));
    }

    @Test
    void theTurbinesOfTheBasinPassOnAllTheirWater() {
        Answer basin = solve("river-basin", "drought");
        for (String turbines : List.of("Koka turbines", "Melkassa turbines")) {
            double taken = basin.values("offers", "quantity", "2028 dry", "water", turbines, "demand")[0];
            assertThat(taken).isPositive();
            basin.has("offers", "quantity", List.of("2028 dry", "water", turbines, "supply"), taken);
        }
    }

    @Test
    void dearCarbonBuildsMoreWindAndWholeUnitsCostWelfare() {
        Answer plan = solve("danish-energy", "scenario");
        Answer dear = solve("danish-energy", "dear-carbon");
        Answer whole = solve("danish-energy", "whole-units");
        assertThat(dear.values("investments", "built", "North Sea wind")[0])
                .isGreaterThan(plan.values("investments", "built", "North Sea wind")[0]);
        whole.has("investments", "built", List.of("North Sea wind"), 3200, 1600, 1600);
        assertThat(whole.summary("welfare")).isLessThan(plan.summary("welfare"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"water", "electricity", "wheat"})
    void aDroughtInTheBasinMovesEveryPrice(String commodity) {
        assertThat(solve("river-basin", "drought").values("prices", "price", "2029 dry", "Addis Ababa", commodity)[0])
                .isGreaterThan(1.05
                        * solve("river-basin", "scenario")
                                .values("prices", "price", "2029 dry", "Addis Ababa", commodity)[0]);
    }
}
