package io.walras.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotTest {
    @Test
    void aBlankIsAGapAndNamesStayText() throws JsonProcessingException {
        Plot plot = Plot.over("Price", "€", List.of("a", "b", "c"))
                .line("<b>\"North\"</b>", Colour.BLUE, new double[] {1.5, Double.NaN, 3});

        JsonNode dataset = config(plot).at("/data/datasets/0");

        assertThat(dataset.get("data").toString()).isEqualTo("[1.5,null,3.0]");
        assertThat(dataset.get("label").asText()).isEqualTo("<b>\"North\"</b>");
    }

    @Test
    void aLongStackIsThinnedAroundThePeakOfItsTotal() {
        List<String> hours = IntStream.range(0, 8760).mapToObj(i -> "h" + i).toList();
        double[] wind = new double[8760];
        double[] gas = new double[8760];
        wind[5000] = 10;
        wind[5001] = 6;
        gas[5001] = 6;

        Plot plot =
                Plot.over("Output", "MW", hours).stack("wind", Colour.SKY, wind).stack("gas", Colour.ORANGE, gas);

        assertThat(plot.drawing().names()).contains("h5001").hasSizeLessThan(810);
    }

    @Test
    void aTechnologyHasItsCustomaryColourAndNoOtherNameTakesIt() {
        Palette palette = Palette.of(List.of("peat", "Hydro", "gas"));

        assertThat(palette.colour("Hydro")).isEqualTo(Colour.BLUE);
        assertThat(palette.colour("gas")).isEqualTo(Colour.ORANGE);
        assertThat(palette.colour("peat")).isEqualTo(Colour.GREEN);
    }

    @Test
    void aCustomaryColourIsKeptAmongMoreNamesThanColours() {
        List<String> names = List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "hydro");

        assertThat(Palette.of(names).apart(List.of("j", "hydro")).colour("hydro"))
                .isEqualTo(Colour.BLUE);
    }

    private static JsonNode config(Plot plot) throws JsonProcessingException {
        return new ObjectMapper().readTree(plot.drawing().config());
    }
}
