package io.walras.analysis.gains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.analysis.Change;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.analysis.Typed;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.gains.Waterfall.Step;
import io.walras.engine.Engine;
import io.walras.engine.Sketch;
import io.walras.tables.Sheet;
import io.walras.testing.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GainsTest {
    private static final Sketch VILLAGE = Sketch.trading("maize", "Village").with("""
            # periods
            period,weight
            good,3
            lean,1
            # households
            household,node,population,income
            poor,Village,10,1000
            rich,Village,4,8000
            # demand
            place,commodity,price,quantity,elasticity,income_elasticity
            poor,maize,10,40,0.5,1
            rich,maize,10,40,0.25,
            # nutrients
            commodity,nutrient,amount
            maize,kcal,500
            # suppliers
            supplier,node,commodity,period,cost
            Growers,Village,maize,good,10
            Growers,Village,maize,lean,20
            """);

    private static SolvedRun solve(Sketch scenario) {
        return SolvedRun.of(Engine.resultCatalog(), scenario.solve().outcome().tables());
    }

    private static SolvedRun solve(String name, String... variants) {
        return solve(new Sketch(Shared.layers(name, variants)));
    }

    private static List<String> words(Waterfall waterfall) {
        return waterfall.steps().stream()
                .map(step -> (step.name() + " " + step.detail()).strip() + " " + Digits.of(step.gain()))
                .toList();
    }

    private static List<String> words(GainMap map) {
        return new TreeMap<>(map.gains())
                .entrySet().stream()
                        .map(node -> node.getKey() + " " + Digits.of(node.getValue()))
                        .toList();
    }

    private static List<GainMap> maps(SolvedRun before, SolvedRun after) {
        return GainMap.between(new Sites(before, Optional.empty()), new Sites(after, Optional.empty()));
    }

    /** The tariff of 12 takes the price at home from 38.4 to 45.6, abroad from 34.4 to 29.6, and imports to 28.8. */
    @Test
    void aTariffPaysTheImporterLessThanItCostsTheExporter() {
        SolvedRun free = solve("two-regions");
        SolvedRun taxed = solve("two-regions", "tariff");

        assertThat(words(Waterfall.byParty(free, taxed)))
                .containsExactly(
                        "Consumers −283.2", "Producers supplier −148.8", "Government taxes and transfers 345.6");
        assertThat(words(Waterfall.byRegion(free, taxed))).containsExactly("Home 86.4", "Abroad −172.8");
        assertThat(Waterfall.byRegion(free, taxed).total()).isCloseTo(-86.4, within(1e-5));
        List<GainMap> maps = maps(free, taxed);
        assertThat(maps)
                .extracting(GainMap::title)
                .containsExactly("Regions", "Everyone", "Consumers", "Producers", "Government");
        assertThat(words(maps.get(1))).containsExactly("Farms −172.8", "Town −259.2");
        assertThat(maps.get(1).unplaced()).isCloseTo(345.6, within(1e-5));
        assertThat(words(maps.get(4))).containsExactly("Farms 0", "Town 345.6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"food-policy", "two-regions", "five-firms", "power-features"})
    void everyWaterfallAndTheMapAddUpToTheChangeInWelfare(String name) throws IOException {
        SolvedRun base = solve(name);
        for (String variant : Shared.variants(name)) {
            SolvedRun run = solve(name, variant);
            double change = run.measure("welfare") - base.measure("welfare");
            Offset<Double> rounding = within(
                    1e-6 * base.rows("profits").numbers("profit").map(Math::abs).sum());
            List<Waterfall> waterfalls = new ArrayList<>(List.of(Waterfall.byParty(base, run)));
            if (RegionGain.hasRegions(base)) {
                waterfalls.add(Waterfall.byRegion(base, run));
            }
            for (Waterfall waterfall : waterfalls) {
                assertThat(waterfall.total()).as(variant).isCloseTo(change, rounding);
                assertThat(waterfall.steps().stream().mapToDouble(Step::gain).sum())
                        .as(variant)
                        .isCloseTo(change, rounding);
            }
            assertThat(maps(base, run).stream()
                            .filter(map -> map.title().equals("Everyone"))
                            .mapToDouble(map -> map.gains().values().stream().reduce(map.unplaced(), Double::sum))
                            .sum())
                    .as(variant)
                    .isCloseTo(change, rounding);
        }
    }

    @Test
    void aZoneCountsAtItsNodesAndALinkAtItsEnds() {
        Function<String, Sites> sites = profits -> new Sites(
                Typed.results(
                        "nodes\nnode\nA\nB",
                        "flows\nkind,link,from,to\nroad,Pass,A,B",
                        "profits\nkind,name,place,firm,account,#profit\n" + profits),
                Optional.of(Sheet.of(
                        "zones",
                        List.of("zone", "node", "share"),
                        List.of(List.of("Hills", "A", "0.75"), List.of("Hills", "B", "25%")))));

        List<GainMap> maps = GainMap.between(
                sites.apply("crop,,Hills,,producer_surplus,20"),
                sites.apply("crop,,Hills,,producer_surplus,120\nroad,Pass,,,merchandising_surplus,10"));

        assertThat(words(maps.get(0))).containsExactly("A 80", "B 30");
    }

    @Test
    void ofManyFirmsTheSmallestAreSummed() {
        String header = "profits\nkind,name,place,firm,account,#profit\n";
        String firms = IntStream.rangeClosed(1, 20)
                .mapToObj(i -> "plant,,A,F" + i + ",producer_surplus," + i)
                .collect(Collectors.joining("\n"));

        assertThat(words(Waterfall.byParty(Typed.results(header), Typed.results(header + firms))))
                .hasSize(12)
                .startsWith("F20 firm 20")
                .endsWith("F10 firm 10", "Firms 9 more 45");
    }

    @Test
    void aRunOfTheFirstReleaseHasNoRegionsOrHouseholdsButItsPartiesGain() {
        SolvedRun stored = Typed.results(
                "summary\nmeasure,value\nwelfare,2000",
                "nodes\nnode\nTown\nFarms",
                "commodities\ncommodity,kind,unit\ngrain,,t\npower,electricity,MWh",
                "markups\nperiod,firm,node,#markup\n1,Big,Town,5",
                "consumption\nperiod,place,commodity,#quantity\n1,Town,grain,60",
                "profits\nkind,name,place,firm,account,#profit\nconsumer,,Town,,consumer_surplus,2000");
        SolvedRun now = solve("two-regions");

        assertThat(words(Waterfall.byParty(stored, now))).containsExactly("Consumers 225", "Producers supplier 1,353");
        assertThat(RegionGain.between(stored, now)).isEmpty();
        assertThat(maps(stored, now)).extracting(GainMap::title).containsExactly("Everyone", "Consumers", "Producers");
        assertThat(SurplusCaveats.between(stored, now)).isEmpty();
        assertThat(SurplusCaveats.ofLevel(stored)).isEmpty();
        assertThat(LivingStandard.ofSpending(stored).mostPeopleBelow(1)).isNaN();
        assertThat(stored.rows("markups").distinct("commodity")).containsExactly("power");
    }

    @Test
    void regionsAreNotComparedOnceANodeHasMoved() {
        Sketch moved = new Sketch(Shared.layers("two-regions")).variant("# nodes\nnode,region\nFarms,Home");
        assertThat(RegionGain.between(solve("two-regions"), solve(moved))).isEmpty();
    }

    /** The poor buy 40 at 10 and 20 at 20, and the rich 40 and 30. */
    @Test
    void aGroupIsBelowTheLineForItsPeriodsWeightAndNotWhenItIsOnIt() {
        SolvedRun run = solve(VILLAGE);
        LivingStandard energy = LivingStandard.ofNutrient(run, "kcal");

        assertThat(energy.mean("poor")).isCloseTo(1750, within(1e-3));
        assertThat(energy.lowest("poor")).isCloseTo(1000, within(1e-3));
        assertThat(energy.shareBelow("poor", 2000)).isEqualTo(0.25);
        assertThat(DoubleStream.of(1000, 2000, 4000).map(energy::mostPeopleBelow))
                .containsExactly(0.0, 10.0, 14.0);
        assertThat(energy.shareBelow("strangers", 2000)).isNaN();
        assertThat(LivingStandard.ofSpending(run).of("rich")).containsExactly(new double[] {100, 150}, within(1e-4));
    }

    @Test
    void householdsAreFoundAtTheirNodeAndTheirNutrientsAreNotAddedUp() {
        SolvedRun run = solve(VILLAGE);
        assertThat(run.rows("consumption").at("Village").distinct("place")).containsExactly("poor", "rich");
        assertThat(WelfareTable.totals(List.of(run)))
                .extracting(WelfareTable.Line::name)
                .contains("Households' spending")
                .doesNotContain("Nutrition per person");
    }

    /** At a subsidy of half the poor buy 50 at 5 and 40 at 10, and the rich still 40 at 10 and 30 at 20. */
    @Test
    void aHouseholdGroupIsOneWinnerAndPaysItsPriceAfterSubsidies() {
        SolvedRun helped = solve(VILLAGE.variant(
                "# demand\nplace,commodity,tax_rate\npoor,maize,-0.5\n# households\nhousehold,transfer\nrich,10"));
        assertThat(Change.byAgent(solve(VILLAGE), helped))
                .extracting(Change::name)
                .containsExactly("Households poor", "Households rich", "Government");
        assertThat(new TradePattern(helped, "maize").outlay()).isCloseTo(3 * (250 + 400) + 400 + 600, within(1e-3));
    }

    @Test
    void aTransferIsOverstatedOnlyWhereItScalesALinearDemand() {
        String transfers = "# households\nhousehold,transfer\npoor,100\nrich,100";
        Sketch curved = VILLAGE.variant("# demand\nplace,commodity,curve\npoor,maize,constant_elasticity");
        SolvedRun straight = solve(VILLAGE);
        SolvedRun bent = solve(curved);
        SolvedRun paid = solve(VILLAGE.variant(transfers));

        assertThat(SurplusCaveats.between(straight, paid))
                .singleElement()
                .asString()
                .startsWith("The income of poor differs")
                .contains("overstates");
        // Over four periods 400, and a tenth of a surplus of 3 × 400 + 100.
        assertThat(words(Waterfall.byParty(straight, paid)))
                .containsExactly("poor households 530", "rich households 400", "Government taxes and transfers −800");
        assertThat(SurplusCaveats.between(bent, solve(curved.variant(transfers))))
                .isEmpty();
        assertThat(SurplusCaveats.between(straight, bent))
                .singleElement()
                .asString()
                .contains("in one run only");
        assertThat(SurplusCaveats.ofLevel(bent)).isPresent();
        assertThat(SurplusCaveats.ofLevel(straight)).isEmpty();
    }
}
