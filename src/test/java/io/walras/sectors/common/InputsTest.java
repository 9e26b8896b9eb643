package io.walras.sectors.common;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
    /** Each kind of activity, and any amount of fuel at 7. */
    private static final Sketch BASIN = Sketch.trading("fuel", "A", "B").variant("""
            # commodities
            commodity,kind
            wheat,crop
            milk,milk
            water,water
            power,electricity
            # periods
            period,hours
            month,720
            # demand
            place,commodity,intercept,slope
            A,wheat,100,1
            A,milk,100,1
            B,water,100,1
            A,power,100,1
            # suppliers
            supplier,node,commodity,cost
            Depot,A,fuel,7
            Well,A,water,1
            # crops
            place,commodity,yield,cost
            A,wheat,2,1
            # herds
            place,initial,milk_yield,cost
            A,500,2,1
            # pipes
            pipe,from,to,cost,loss
            Main,A,B,1,0.1
            # plants
            plant,node,cost
            Steam,A,1
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crop,wheat,A    | crops     | place,commodity | A,wheat
            crop,wheat,     | crops     | place,commodity | A,wheat
            herd,,A         | herds     | place           | A
            supplier,Well,  | suppliers | supplier        | Well
            pipe,Main,      | pipes     | pipe            | Main
            plant,Steam,    | plants    | plant           | Steam
            """)
    void anInputAtAFixedPriceIsTheSameSumAddedToCost(String user, String table, String key, String thing) {
        Answer buying = BASIN.variant("# inputs\nkind,name,place,commodity,quantity\n" + user + ",fuel,3")
                .solve();
        Answer paying = BASIN.variant("# %s\n%s,cost\n%s,22".formatted(table, key, thing))
                .solve();

        assertThat(paying.summary("welfare")).isLessThan(BASIN.solve().summary("welfare") - 100);
        buying.has("consumption", "price", paying.values("consumption", "price"));
        Stream.of("welfare", "cost", "consumer_surplus")
                .forEach(measure -> buying.hasSummary(measure, paying.summary(measure)));
    }

    @Test
    void anInputOfSomethingThatDoesNotExistIsRefused() {
        assertThat(BASIN.variant("# inputs\nkind,name,commodity,quantity\npipe,Steam,fuel,3")
                        .errors())
                .containsExactly(
                        "inputs, row 2, column name: The table pipes has no such pipe. Check the kind, name and place.");
    }
}
