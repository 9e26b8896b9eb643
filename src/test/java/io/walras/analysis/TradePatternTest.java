package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.walras.analysis.TradePattern.Link;
import io.walras.analysis.TradePattern.Quantity;
import java.util.List;
import org.junit.jupiter.api.Test;

class TradePatternTest {
    private static final Link LINE = new Link("line", "N-S", "North", "South");

    private final SolvedRun results = Typed.results(Typed.NIGHT_AND_DAY, Typed.TEFF_AND_POWER, """
            prices
            period,node,commodity,#price,#retail_price
            night,North,power,20,20
            night,South,power,20,20
            night,South,teff,,
            day,North,power,20,20
            day,South,power,60,60
            day,South,teff,,9
            """, """
            balances
            period,node,commodity,#consumption,#imports,#exports
            night,North,power,4,4,0
            night,South,power,10,0,4
            day,North,power,0,0,20
            day,South,power,30,20,0
            """, """
            consumption
            period,place,commodity,#quantity,#price
            night,South,power,10,20
            day,North,power,0,20
            day,South,power,30,60
            """, """
            flows
            period,kind,link,commodity,from,to,#flow,#capacity,#shadow_price
            night,line,N-S,power,North,South,-4,20,0
            night,road,N-S,teff,North,South,7,7,3
            day,line,N-S,power,North,South,20,20,40
            """);
    private final TradePattern power = new TradePattern(results, "power");

    @Test
    void theMeanOfARateCountsHours() {
        assertThat(power.at(power.flows(), TradePattern.MEAN)).containsExactly(entry(LINE, (9 * -4 + 3 * 20) / 12.0));
        assertThat(power.at(power.quantities(Quantity.NET_EXPORTS), 0))
                .containsExactly(entry("North", -4.0), entry("South", 4.0));
        assertThat(power.busiestNode()).isEqualTo("South");
    }

    @Test
    void theMeanPricePaidIsSpendingOverQuantity() {
        assertThat(power.pricePaid()).containsExactly(20, 60);
        assertThat(power.meanPricePaid()).isEqualTo((90 * 20 + 90 * 60) / 180.0);
    }

    @Test
    void aLinkIsCongestedWhileItsCapacityHasAPrice() {
        assertThat(power.congested(0)).isEmpty();
        assertThat(power.congested(1)).containsExactly(new Congestion(LINE, false, List.of("power")));
        assertThat(power.congested(TradePattern.MEAN)).isEqualTo(power.congested(1));
        assertThat(TradePattern.links(results))
                .as("a road and a line may share a name")
                .hasSize(2);
    }

    @Test
    void theMeanOfAnyPriceCountsHours() {
        SolvedRun grain = Typed.results(
                Typed.NIGHT_AND_DAY,
                Typed.TEFF_AND_POWER,
                "prices\nperiod,node,commodity,#price\nnight,South,teff,20\nday,South,teff,60");
        assertThat(new TradePattern(grain, "teff").prices(TradePattern.MEAN))
                .containsExactly(entry("South", (9 * 20 + 3 * 60) / 12.0));
        assertThat(grain.rows("prices").measure("price").aggregate()).isEqualTo(30);
    }

    @Test
    void whereNothingIsTradedThereIsNoPrice() {
        assertThat(new TradePattern(results, "teff").prices(0).get("South")).isNaN();
    }

    @Test
    void aCropSoldFromStoresAloneHasItsRetailPrice() {
        TradePattern teff = new TradePattern(results, "teff");
        assertThat(teff.sortOfPrice(1)).isEqualTo(Price.RETAIL);
        assertThat(teff.prices(1)).containsExactly(entry("South", 9.0));
        assertThat(teff.priceRange()).containsExactly(9, 9);
        assertThat(power.sortOfPrice(1)).isEqualTo(Price.WHOLESALE);
    }
}
