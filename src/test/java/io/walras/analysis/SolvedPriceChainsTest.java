package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.analysis.PriceChain.Step;
import io.walras.analysis.PriceChain.Term;
import io.walras.engine.Engine;
import io.walras.engine.Example;
import io.walras.engine.Sketch;
import io.walras.tables.Layer;
import io.walras.tables.ResultSchema;
import io.walras.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains as the page shows them, from real solves. */
class SolvedPriceChainsTest {
    @ParameterizedTest
    @ValueSource(strings = {"food-features", "power-features", "water-features", "hydro-tree", "food-policy"})
    void everyPriceThatCanBeClickedIsTheSumOfItsParts(String name) throws IOException {
        assertChainsAddUp(solve(Shared.layers(name)));
        for (String variant : Shared.variants(name)) {
            assertChainsAddUp(solve(Shared.layers(name, variant)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ethiopia-grain", "city-water", "river-basin"})
    void everyMeanPriceIsTheSumOfItsPartsAndOfItsPeriods(String name) {
        SolvedRun results = solve(List.of(example(name).scenario()));
        for (String commodity : results.commodities()) {
            for (TimeSpan span : results.periods().spans()) {
                results.meanPrices(commodity, span).forEach((node, shown) -> {
                    MeanPrice mean = MeanPrice.of(results, Price.wholesale(span.name(), node, commodity), span);
                    assertThat(mean.periods().isEmpty()).isEqualTo(shown.isNaN());
                    if (!shown.isNaN()) {
                        assertThat(mean.value()).isCloseTo(shown, within(1e-6 * (1 + shown)));
                        assertThat(mean.periods().stream()
                                        .mapToDouble(period -> period.share() * period.price())
                                        .sum())
                                .isCloseTo(shown, within(1e-6 * (1 + shown)));
                    }
                });
            }
        }
    }

    @Test
    void aMillsMarkUpExplainsItsMainProductAndBuyersItsByProduct() {
        SolvedRun results = solve(Shared.layers("food-policy", "millers-power"));
        Step flour = PriceChain.of(results, Price.wholesale("2031", "Capital", "flour"))
                .steps()
                .get(0);
        assertThat(flour.agent()).isEqualTo("process Capital mill");
        assertThat(flour.terms()).extracting(Term::name).anyMatch(name -> name.contains("mark-up"));
        assertThat(results.rows("price_terms").distinct("term")).doesNotContain("expected price");
    }

    @Test
    void aCellOfASeasonsMeanLeadsToThatMean() {
        Map<String, String> row = Map.of("node", "A", "commodity", "teff", "season", "dry");
        assertThat(Price.at(
                        Engine.resultCatalog().measure("mean_prices", "price"), label -> row.getOrDefault(label, "")))
                .contains(Price.wholesale("mean of dry", "A", "teff"));
    }

    @ParameterizedTest
    @CsvSource({"prices,price", "prices,retail_price", "consumption,price", "crops,price", "herds,price", "stocks,value"
    })
    void thesePricesCanBeClicked(String table, String column) {
        assertThat(Price.at(Engine.resultCatalog().measure(table, column), label -> ""))
                .isPresent();
    }

    @Test
    void inTheRiverBasinGrainLeadsOnToWaterAndWaterToPower() {
        Example basin = example("river-basin");
        SolvedRun drought = solve(List.of(basin.scenario(), basin.byFolder().get("drought")));

        PriceChain chain = PriceChain.of(drought, Price.wholesale("2028 dry", "Addis Ababa", "wheat"));

        assertThat(chain.steps().stream().map(step -> step.price().commodity()).distinct())
                .containsExactly("wheat", "water", "electricity", "diesel");
        assertChainsAddUp(drought);
    }

    @Test
    void theTutorialsDearMaizeIsPutDownToItsRoad() {
        SolvedRun results = solve(List.of(example("tutorial").scenario()));

        assertThat(PriceChain.of(
                                results,
                                Price.wholesale(results.periods().names().get(0), "Nairobi", "maize"))
                        .sentence())
                .containsExactly(
                        "Maize at Nairobi, 450 = 220 at Eldoret + 30 transport + 200 because the road is at capacity;",
                        "at Eldoret, 220 = 220 supply cost.");
    }

    private static Example example(String name) {
        return Example.all().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static SolvedRun solve(List<Layer> layers) {
        return SolvedRun.of(
                Engine.resultCatalog(), new Sketch(layers).solve().outcome().tables());
    }

    private static void assertChainsAddUp(SolvedRun results) {
        assertThat(results.rows("prices").numbers("price")).isNotEmpty();
        for (ResultSchema table : results.catalog().tables()) {
            TableRows rows = results.rows(table.name());
            table.measures().stream()
                    .filter(measure -> rows.has(TableRows.PERIOD))
                    .forEach(measure -> rows.whereNumber(measure.name(), Double::isFinite).stream()
                            .forEach(row -> Price.at(measure, label -> rows.has(label) ? row.text(label) : "")
                                    .map(price -> withCommodity(results, price))
                                    .ifPresent(price -> assertAddsUp(
                                            PriceChain.of(results, price), price, row.number(measure.name())))));
        }
    }

    /** As the page does, where a table names no commodity. */
    private static Price withCommodity(SolvedRun results, Price price) {
        return price.commodity().isEmpty()
                ? new Price(
                        price.sort(),
                        price.period(),
                        price.place(),
                        results.rows("price_terms").where("price", price.sort()).firstText("commodity"))
                : price;
    }

    /** Each step is worth what the table, or the step before it, says that it is. */
    private static void assertAddsUp(PriceChain chain, Price price, double shown) {
        assertThat(chain.steps()).as("the chain of %s", price).isNotEmpty();
        double expected = shown;
        for (Step step : chain.steps()) {
            assertThat(step.value())
                    .as("%s, behind %s", step.price(), price)
                    .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
            Term followed = step.terms().get(0);
            expected = followed.amount() / followed.factor();
        }
    }
}
