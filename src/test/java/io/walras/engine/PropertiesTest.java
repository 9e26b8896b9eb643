package io.walras.engine;

import static io.walras.engine.RandomScenario.Part.FARMS;
import static io.walras.engine.RandomScenario.Part.HERDS;
import static io.walras.engine.RandomScenario.Part.POWER;
import static io.walras.engine.RandomScenario.Part.RESPONSES;
import static io.walras.engine.RandomScenario.Part.TRADE;
import static io.walras.engine.RandomScenario.Part.WATER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.walras.engine.RandomScenario.Part;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.tables.ResultTable;
import io.walras.tables.Row;
import io.walras.tables.Setting;
import io.walras.tables.Sheet;
import io.walras.tables.Type;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must hold of any scenario, tried on seeded random ones. Consumption, the prices paid for it and welfare are
 * unique, and so are compared. {@code -Dseeds=1000} tries more.
 */
class PropertiesTest {
    private static final Part[] CONVEX = {TRADE, FARMS, HERDS, WATER, POWER};

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    private @interface Seeded {}

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 7));
    }

    @Seeded
    void theTwoEnginesAgree(int seed) {
        Part[][] economies = {{TRADE, FARMS}, {HERDS}, {WATER}, {POWER}};
        Sketch scenario = RandomScenario.of(seed, economies[seed % economies.length]);
        SolveOptions ojAlgo = new SolveOptions(SolveOptions.Method.OJALGO, 1, progress -> {});
        assertSame(new Answer(Engine.solve(scenario.layers(), ojAlgo)), scenario.solve());
    }

    @Seeded
    void unitsChangeNothingElse(int seed) {
        Answer plain = RandomScenario.of(seed, Part.values()).solve();
        for (double[] units : new double[][] {{1e6, 1}, {1e-6, 1}, {1, 1e6}, {1, 1e-6}, {1e6, 1e-6}, {1e-6, 1e6}}) {
            Answer scaled = RandomScenario.inUnits(seed, units[0], units[1], Part.values())
                    .solve();
            assertSame(scaled, plain, units[0], units[1]);
        }
    }

    @Seeded
    void theOrderOfRowsChangesNothing(int seed) {
        Sketch scenario = RandomScenario.of(seed, Part.values());
        Random random = new Random(seed);
        List<Sheet> sheets = Overlay.flatten(Engine.catalog(), scenario.layers()).sheets().stream()
                .map(sheet -> {
                    List<Row> rows = new ArrayList<>(sheet.rows());
                    Collections.shuffle(rows, random);
                    return sheet.name().equals("periods") ? sheet : new Sheet(sheet.name(), sheet.columns(), rows);
                })
                .toList();
        assertSame(new Sketch(List.of(new Layer("shuffled", sheets))).solve(), scenario.solve());
    }

    @Seeded
    void aCapsPriceAsATaxGivesTheCappedRun(int seed) {
        String regime = List.of("uniform", "local", "border_differentiated", "border_uniform")
                .get(seed % 4);
        Sketch scenario = RandomScenario.of(seed, POWER).set("CarbonRegime", regime);
        double cap = scenario.set("CarbonPrice", 1).solve().summary("claimed_emissions") * 0.7;
        Answer capped = scenario.set("CarbonCap", cap).solve().hasSummary("claimed_emissions", cap);

        Answer taxed =
                scenario.set("CarbonPrice", capped.summary("carbon_price")).solve();

        assertSame(taxed, capped);
        taxed.hasSummary("emissions", capped.summary("emissions"));
    }

    @Seeded
    void threeHoursAreThreeAlikeOfOneHour(int seed) {
        Sketch power = RandomScenario.of(seed, POWER);
        Answer whole = power.variant("# periods\nperiod,season,hours\na,wet,3\nd,dry,1")
                .solve();
        Answer split = power.variant("# periods\nperiod,season\na,wet\nb,wet\nc,wet\nd,dry")
                .solve();
        split.hasSummary("welfare", whole.summary("welfare")).hasSummary("emissions", whole.summary("emissions"));
        Stream.of("a", "b", "c").forEach(hour -> assertSameIn(split, hour, whole, "a"));
        assertSameIn(split, "d", whole, "d");
    }

    @Seeded
    void aTreeOfIdenticalBranchesIsTheChain(int seed) {
        Sketch scenario =
                RandomScenario.of(seed, Part.values()).set("DiscountRate", 0.05).set("PlantAhead", seed % 2);
        Answer chain = scenario.solve();
        Answer tree = scenario.variant("""
                # periods
                period,year,season,hours,parent,probability
                1w,2031,wet,2,,1
                1d,2031,dry,3,1w,1
                2w likely,2032,wet,2,1d,0.999999
                2w rare,2032,wet,2,1d,0.000001
                2d likely,2032,dry,3,2w likely,0.3
                2d other,2032,dry,3,2w likely,0.7
                2d rare,2032,dry,3,2w rare,1
                """).solve();
        tree.hasSummary("welfare", chain.summary("welfare"));
        Stream.of("1w", "1d", "2w likely", "2w rare", "2d likely", "2d other", "2d rare")
                .forEach(state -> assertSameIn(tree, state, chain, state.substring(0, 2)));
    }

    @Seeded
    void cournotWithEqualFirmsGivesTheTextbookPrice(int seed) {
        Random random = new Random(seed);
        int firms = 1 + seed % 7;
        double intercept = random.nextDouble(100, 500);
        double cost = random.nextDouble(1, 90);
        Sketch market = Sketch.trading("electricity", "A")
                .with("# demand\nplace,commodity,intercept,slope\nA,electricity,%s,%s"
                        .formatted(intercept, random.nextDouble(0.01, 5)));
        for (int firm = 0; firm < firms; firm++) {
            market = market.variant(
                    "# plants\nplant,node,firm,cost\nP%d,A,F%d,%s\n# firms\nfirm,strategic_plants\nF%d,yes"
                            .formatted(firm, firm, cost, firm));
        }
        market.solve().hasPrices((intercept + firms * cost) / (firms + 1));
    }

    @Seeded
    void aCyclicReservoirCreatesNoWater(int seed) {
        double inflow = seed % 3;
        Answer answer = RandomScenario.of(seed, POWER)
                .variant("# reservoirs\nreservoir,initial,inflow,efficiency\nLake,(blank),%s,0.9".formatted(inflow))
                .solve();
        double[] output = answer.values("generation", "output", "Lake");
        double energy = 2 * (output[0] + output[2]) + 3 * (output[1] + output[3]);
        assertThat(energy).isLessThanOrEqualTo(0.9 * 10 * inflow + 1e-5);
    }

    @Seeded
    void aForesightAsLongAsTheHorizonIsPerfect(int seed) {
        Sketch scenario = RandomScenario.of(seed, CONVEX);
        assertSame(scenario.set("Foresight", 2).solve(), scenario.solve());
    }

    /** Making an {@link Answer} asserts the check, the accounts and the price terms. */
    @Seeded
    void everyMixOfSettingsIsSolved(int seed) {
        Random random = new Random(seed * 31L);
        Sketch scenario = RandomScenario.of(seed, TRADE, FARMS, RESPONSES, HERDS, WATER, POWER)
                .variant("""
                # inputs
                kind,name,commodity,quantity
                crop,wheat,water,0.2
                herd,,maize,0.1
                supplier,Desalination,electricity,0.3
                pipe,AB,electricity,0.1
                plant,Coal A,water,0.05
                """)
                .set("CarbonPrice", 20)
                .set("DiscountRate", 0.1);
        for (Setting setting : Engine.catalog().settings()) {
            if (setting.column().type() instanceof Type.Flag) {
                scenario = scenario.set(setting.name(), random.nextInt(4) > 0);
            } else if (setting.column().type() instanceof Type.Choice choice
                    && !setting.name().equals("ZoneDemand")) {
                scenario = scenario.set(
                        setting.name(),
                        choice.options().get(random.nextInt(choice.options().size())));
            }
        }
        assertThat(scenario.set("Foresight", 1 + seed % 2).solve().summary("welfare"))
                .isPositive();
    }

    private static void assertSame(Answer actual, Answer expected) {
        assertSame(actual, expected, 1, 1);
    }

    private static void assertSame(Answer actual, Answer expected, double money, double unit) {
        assertThat(actual.summary("welfare") / money).isCloseTo(expected.summary("welfare"), withinPercentage(1e-4));
        Stream.of("1w", "1d", "2w", "2d")
                .forEach(period -> assertSameIn(actual, period, expected, period, money, unit));
    }

    private static void assertSameIn(Answer actual, String period, Answer expected, String twin) {
        assertSameIn(actual, period, expected, twin, 1, 1);
    }

    private static void assertSameIn(
            Answer actual, String period, Answer expected, String twin, double money, double unit) {
        ResultTable rows = expected.outcome().table("consumption").where("period", twin);
        assertThat(rows.size()).isPositive();
        for (int row = 0; row < rows.size(); row++) {
            String[] key = {
                period, rows.labels("place").text(row), rows.labels("commodity").text(row)
            };
            double quantity = rows.figures("quantity").value(row);
            assertThat(actual.values("consumption", "quantity", key)[0] / unit)
                    .as("the quantity of %s", List.of(key))
                    .isCloseTo(quantity, within(1e-3));
            if (quantity > 1e-3) {
                assertThat(actual.values("consumption", "price", key)[0] * unit / money)
                        .as("the price of %s", List.of(key))
                        .isCloseTo(rows.figures("price").value(row), within(2e-3));
            }
        }
    }
}
