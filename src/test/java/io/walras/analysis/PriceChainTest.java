package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.PriceChain.Step;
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
                .containsExactly(
                        "Teff at Addis Ababa, 612 = 540 at Bahir Dar + 45 transport + 27 road capacity;",
                        "at Bahir Dar, 540 = 420 growing cost + 130 land rent − 10 subsidy.");
        assertThat(chain.steps()).extracting(Step::agent).containsExactly("road B-A", "farm");
    }

    @Test
    void showsALossAsAFactorAndStopsAtACycle() {
        PriceChain chain = chain(Price.wholesale("1", "A", "power"), """
                1,price,A,power,line,price,1,price,B,power,50,1.25
                1,price,B,power,line,price,1,price,A,power,40,0.8
                """);

        assertThat(chain.sentence()).containsExactly("Power at A, 50 = 1.25 × 40 at B;", "at B, 40 = 0.8 × 50 at A.");
    }

    @Test
    void namesOnlyWhatChangesFromOnePriceToTheNext() {
        PriceChain chain = chain(Price.wholesale("h1", "A", "power"), """
                h1,price,A,power,Lake,water value,h1,water value,Lake,power,35,1
                h1,water value,Lake,power,Lake,water value,h9,water value,Lake,power,35,1
                h9,water value,Lake,power,Lake,final level,,,,,35,
                """);

        assertThat(chain.sentence())
                .containsExactly("Power at A, 35 = water value at Lake = water value in h9 = 35 final level.");
    }

    @Test
    void sumsTheSmallPartsOfABlendAndSaysWhyAPriceIsZero() {
        PriceChain chain = chain(Price.wholesale("1", "Zone", "teff"), """
                1,price,Zone,teff,,price,1,price,A,teff,1,0.1
                1,price,Zone,teff,,price,1,price,B,teff,6,0.5
                1,price,Zone,teff,,tax,,,,,4,
                1,price,Zone,teff,,price,1,price,C,teff,3,0.3
                1,price,Zone,teff,,price,1,price,D,teff,2,0.1
                """);

        assertThat(chain.sentence())
                .containsExactly(
                        "Teff at Zone, 16 = 6 (0.5 × 12 at B) + 3 (0.3 × 10 at C) + 3 from 2 other prices + 4 tax.");
        assertThat(chain(Price.wholesale("1", "A", "teff"), "1,price,A,teff,,more is offered than is used,,,,,0,")
                        .sentence())
                .containsExactly("Teff at A, 0, as more is offered than is used.");
    }

    @Test
    void aPriceThatIsNotDeterminedHasNoChain() {
        assertThat(chain(Price.wholesale("1", "A", "teff"), "").steps()).isEmpty();
    }
}
