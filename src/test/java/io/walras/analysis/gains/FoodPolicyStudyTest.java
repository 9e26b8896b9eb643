package io.walras.analysis.gains;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.engine.Engine;
import io.walras.engine.Example;
import io.walras.engine.Sketch;
import io.walras.tables.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the figures of docs/food-policy.md. */
class FoodPolicyStudyTest {
    private static final double LINE = 1450;
    private static final Map<String, SolvedRun> RUNS = new ConcurrentHashMap<>();

    private static SolvedRun solved(String folder) {
        Map<String, Layer> layers = Example.all().stream()
                .filter(example -> example.name().equals("ethiopia-grain"))
                .findFirst()
                .orElseThrow()
                .byFolder();
        return RUNS.computeIfAbsent(folder, name -> {
            Sketch scenario = new Sketch(
                    Stream.of("scenario", name).distinct().map(layers::get).toList());
            return SolvedRun.of(Engine.resultCatalog(), scenario.outcome().tables());
        });
    }

    private static String page() throws IOException {
        return Files.readString(Path.of("docs", "food-policy.md"));
    }

    private static String row(String folder, Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| `" + folder + "` | ", " |"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scenario",
                "wheat-tariff",
                "drought",
                "drought-and-price-band",
                "drought-and-food-aid",
                "drought-and-cash-transfer"
            })
    void whoEats(String folder) throws IOException {
        LivingStandard energy = LivingStandard.ofNutrient(solved(folder), "kcal a day");
        Stream<String> cells = Stream.concat(
                energy.perPerson().keySet().stream().map(group -> Digits.fixed(energy.lowest(group), 0)),
                Stream.of(Digits.percent(energy.shareBelow("rural poor", LINE))));
        assertThat(row(folder, cells)).isSubstringOf(page());
    }

    @ParameterizedTest
    @CsvSource({
        "wheat-tariff,scenario",
        "drought-and-price-band,drought",
        "drought-and-food-aid,drought",
        "drought-and-cash-transfer,drought"
    })
    void whoPays(String folder, String baseline) throws IOException {
        Waterfall parties = Waterfall.byParty(solved(baseline), solved(folder));
        Waterfall regions = Waterfall.byRegion(solved(baseline), solved(folder));
        Stream<String> cells = DoubleStream.of(
                        gain(parties, "rural poor"),
                        gain(parties, "urban") + gain(parties, "Other consumers"),
                        gain(parties, "Producers"),
                        gain(parties, "Transport"),
                        gain(parties, "Government"),
                        parties.total(),
                        gain(regions, "Ethiopia"))
                .mapToObj(gain -> Digits.signed(Digits.fixed(gain / 1e6, 1)));
        assertThat(row(folder, cells)).isSubstringOf(page());
        assertThat(SurplusCaveats.between(solved(baseline), solved(folder))).isEmpty();
    }

    @Test
    void foodAidIsTheGovernmentsAndTheReserveSellsNoMoreThanItBought() {
        SolvedRun aid = solved("drought-and-food-aid");
        assertThat(aid.rows("price_supports").sum("sold")).isEqualTo(100_000);
        assertThat(aid.rows("profits").where("kind", "price support").distinct("account"))
                .containsExactly("government_revenue");
        TableRows reserve = solved("drought-and-price-band").rows("price_supports");
        assertThat(reserve.where("year", Set.of("2027", "2028")::contains).sum("bought"))
                .isEqualTo(120_000);
        assertThat(reserve.sum("sold")).isEqualTo(100_000);
    }

    private static double gain(Waterfall waterfall, String start) {
        return waterfall.steps().stream()
                .filter(step -> step.name().startsWith(start))
                .mapToDouble(Waterfall.Step::gain)
                .sum();
    }
}
