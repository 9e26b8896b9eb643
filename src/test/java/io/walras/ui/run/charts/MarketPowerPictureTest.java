package io.walras.ui.run.charts;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.Typed;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarketPowerPictureTest {
    private final SolvedRun competitive = Typed.results("firms\nfirm,#profit\nBig,40\nSmall,9");

    private static SolvedRun strategic(int profit) {
        return Typed.results("firms\nfirm,#profit\nBig," + profit + "\nSmall,8", "markups\nperiod,firm,node\n1,Big,A");
    }

    @Test
    void namesAFirmThatItsMarketPowerCosts() {
        assertThat(new MarketPowerPicture()
                        .remarks(List.of(competitive, strategic(34)))
                        .get(0))
                .startsWith("Big earns less in a run with market power than in one without. A Cournot firm");
        assertThat(new MarketPowerPicture()
                        .remarks(List.of(competitive, strategic(44)))
                        .get(0))
                .startsWith("A Cournot firm");
    }

    @Test
    void glossesAMarkUpAmongTheTermsOfAPrice() {
        assertThat(Picture.notesOn(Stream.of("transport", "mark-up", "mark-up")))
                .singleElement()
                .satisfies(note -> assertThat(note.getElement().getText()).contains("can exceed the price"));
    }

    @Test
    void saysNothingOfPriceTakers() {
        assertThat(new MarketPowerPicture().remarks(List.of(competitive, competitive)))
                .isEmpty();
    }
}
