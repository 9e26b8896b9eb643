package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.tables.BadInputException;
import io.walras.tables.Problem;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each message names the table, row and column, the value, and what to do. */
class BadInputTest {
    private static final Sketch SOUND =
            Sketch.trading("teff", "Adama", "Bahir Dar").with("""
            # demand
            place,commodity,intercept,slope
            Adama,teff,100,1
            # suppliers
            supplier,node,commodity,cost
            Farm,Bahir Dar,teff,10
            # roads
            road,from,to
            North,Bahir Dar,Adama
            """);

    @Test
    void aSoundScenarioHasNoProblems() {
        assertThat(Engine.check(SOUND.layers())).isEmpty();
    }

    @Test
    void everyProblemIsToldAtOnce() {
        Sketch faulty = SOUND.with("""
                # periods
                period,parent
                a,b
                b,a
                # zones
                zone,node,share
                Highlands,Adama,0.5
                Highlands,Bahir Dar,0.4
                # roads
                road,from,to,cost,capacity
                North,Bahir Dr,Adama,cheap,-5
                North,Adama,Bahir Dar,1,
                # settings
                setting,value
                FoodDistCap,on
                LandLimit,seasons
                """);
        assertThat(faulty.errors())
                .containsExactlyInAnyOrderElementsOf("""
                roads, row 3, column road: "North" is in row 2 already. Remove one of the rows, or tell them apart by road, year, season, period.
                settings, row 2, column setting: "FoodDistCap" is not a setting. Did you mean "FoodDistrCap"?
                settings, row 3, column value: LandLimit: "seasons" is not one of year, season. Did you mean "season"?
                roads, row 2, column from: "Bahir Dr" is not in nodes. Did you mean "Bahir Dar"?
                roads, row 2, column cost: "cheap" is not a number. Enter a number of 0 or more.
                roads, row 2, column capacity: "-5" is out of range. Enter a number of 0 or more, or leave it blank for no limit.
                periods, row 2, column parent: The periods form a cycle: "a" follows "b" follows "a". Leave the parent of the earliest one blank.
                zones, row 2, column share: The share values of zone "Highlands" sum to 0.9. Make them sum to 1.
                """.lines().toList());
        assertThatThrownBy(faulty::solve)
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.problems()).hasSize(8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            periods: period,parent,probability/a,,0.5/b,,0.4     | periods, row 2, column probability: The probabilities of "a", "b" sum to 0.9.
            demand: place,commodity,slope/Bahir Dar,teff,1       | demand, row 2, column intercept: This demand is incomplete.
            demand: place,commodity,min,max/Adama,teff,5,4       | demand, row 2, column min: 5 is above max, 4.
            suppliers: supplier,cost/Port,1                      | suppliers, row 2, column node: This cell is blank.
            pipes: pipe,from,to/Main,Adama,Bahir Dar             | commodities, column kind: The table pipes needs a commodity of kind water
            roads: road,to/North,Bahir Dar                       | roads, row 2, column to: "Bahir Dar" is where it starts too.
            zones: zone,node,share/Adama,Adama,1                 | zones, row 2, column zone: "Adama" is the name of a node.
            crops: place,commodity,yeild/Adama,teff,1            | crops, column yield: The column yield is missing. Rename "yeild"
            suppliers: supplier,period,cost/Farm,2,1             | suppliers, row 2, column period: "2" is not in periods.
            """)
    void aMistakeIsToldAtItsCell(String variant, String message) {
        assertThat(SOUND.variant("# " + variant.replace(": ", "\n").replace('/', '\n'))
                        .errors())
                .anyMatch(error -> error.startsWith(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodes: node/Gode                                     | nodes, row 2, column node: "Gode" is not connected
            roads: road,from,to/North,Adama,Bahir Dar            | demand, row 2, column commodity: No supply of teff can reach Adama.
            road_cargo: road,commodity,capacity/North,teff,5     | road_cargo, column capacity: This column is used only when FoodDistrCap is on.
            roads: road,capacty/North,5                          | roads, column capacty: "capacty" is not a known column and is not used. Did you mean "capacity"?
            supliers: supplier/Farm                              | supliers: "supliers" is not a known table and is not used. Did you mean "suppliers"?
            periods: period,season/a,wet/b,Wet                   | periods, row 3, column season: "Wet" counts as another season than "wet".
            roads: road,remove/South,yes                         | roads, row 2, column remove: No row beneath has the same road
            """)
    void whatIsOddIsWarnedOfBeforeSolving(String variant, String message) {
        Sketch odd = SOUND.variant("# " + variant.replace(": ", "\n").replace('/', '\n'));
        assertThat(odd.errors()).isEmpty();
        assertThat(odd.warnings()).singleElement().asString().startsWith(message);
    }

    @Test
    void aSeriesWithAGapNamesThePeriod() {
        assertThat(SOUND.variant(
                                "# periods\nperiod\na\nb\n# series\nperiod,rain\na,1\n# suppliers\nsupplier,yield\nFarm,rain")
                        .errors())
                .containsExactly(
                        "suppliers, row 2, column yield: The series \"rain\" has no value for period \"b\". Add one to the table series.");
    }

    @Test
    void aPriceIsBlankAndSaidToBeWhereNothingIsTraded() {
        Answer answer = SOUND.variant("# suppliers\nsupplier,cost\nFarm,200").solve();
        assertThat(answer.values("prices", "price")).containsExactly(Double.NaN, Double.NaN);
        assertThat(answer.outcome().findings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("Nothing is traded in 2 markets, so the price there is not unique");
    }

    @Test
    void aModelThatIsTooLargeIsRefusedBeforeItIsBuilt() {
        Sketch huge = SOUND.variant("# periods\nperiod" + rows(20_000, "%d") + "\n# suppliers\nsupplier,node,commodity"
                + rows(1000, "S%d,Adama,teff"));
        assertThat(huge.errors())
                .singleElement()
                .asString()
                .startsWith("The model is too large: about 1,003 table rows in each of 20,000 periods");
    }

    private static String rows(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(row -> "\n" + pattern.formatted(row))
                .collect(Collectors.joining());
    }
}
