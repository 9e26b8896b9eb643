package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.PriceChain.Step;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PriceChainTest {
    private static PriceChain chain(Price price, String terms) {
        String header = "price_terms\nperiod,price,place,commodity,agent,term,"
                + "via_period,via_price,via_place,via_commodity,#amount,#factor\n";
        return PriceChain.of(Typed.results(header + terms), price);
    }

    @Test
    void followsTheRoadBackToTheFarm() {
        PriceChain chain = chain(Price.wholesale("1", "Addis Ababa", "teff"), """
                1,price,Addis Ababa,teff,road B-A,transport,,,,,45,
                1,price,Addis Ababa,teff,road B-A,price,1,price,Bahir Dar,teff,540,1
                1,price,Addis Ababa,teff,road B-A,road capacity,,,,,27,
                1,price,Bahir Dar,teff,farm,growing cost,,,,,420,
                1,price,Bahir Dar,teff,farm,land rent,,,,,130,
                1,price,Bahir Dar,teff,farm,subsidy,,,,,-10,
                1,price,Bahir Dar,maize,farm,growing cost,,,,,99,
                """);

        assertThat(chain.sentence())
                .isEqualTo("Teff at Addis Ababa, 612 = 540 at Bahir Dar + 45 transport + 27 road capacity; "
                        + "at Bahir Dar, 540 = 420 growing cost + 130 land rent − 10 subsidy.");
        assertThat(chain.steps()).extracting(Step::agent).containsExactly("road B-A", "farm");
    }

    @Test
    void showsALossAsAFactorAndStopsAtACycle() {
        PriceChain chain = chain(Price.wholesale("1", "A", "power"), """
                1,price,A,power,line,price,1,price,B,power,50,1.25
                1,price,B,power,line,price,1,price,A,power,40,0.8
                """);

        assertThat(chain.sentence()).isEqualTo("Power at A, 50 = 50 (1.25 × 40 at B); at B, 40 = 40 (0.8 × 50 at A).");
    }

    @Test
    void aValueThatIsOnlyCarriedThroughTimeIsFollowedToWhereItIsSet() {
        String carried = IntStream.range(0, 5000)
                .mapToObj(h ->
                        "h%d,water value,Lake,power,Lake,kept,h%d,water value,Lake,power,35,1\n".formatted(h, h + 1))
                .collect(Collectors.joining());

        PriceChain chain = chain(
                new Price("water value", "h0", "Lake", "power"),
                carried + "h5000,water value,Lake,power,Lake,final level,,,,,35,\n");

        assertThat(chain.steps()).extracting(Step::carried).containsExactly(0, 4999);
        assertThat(chain.sentence()).isEqualTo("Water value at Lake, 35 = 35 in h1; in h5000, 35 = 35 final level.");
    }

    @Test
    void aPriceThatIsNotDeterminedHasNoChain() {
        assertThat(chain(Price.wholesale("1", "A", "teff"), "").steps()).isEmpty();
    }
}
