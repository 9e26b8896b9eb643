package io.walras.formats.normalise;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PasteTest {
    private static List<String> paste(String text, String... columns) {
        return lines(READER.paste("plants", List.of(columns), text), "plants");
    }

    @Test
    void aBlockWithoutAHeaderLandsCellForCell() {
        assertThat(paste("1,5\r\n\r\n2,5\r\n", "cost", "emissions")).containsExactly("cost", "1.5", "", "2.5");
        assertThat(paste("\"A\nB\"\t001\t\nnode\tNA\t1 000\n", "plant", "node", "capacity"))
                .containsExactly("plant|node|capacity", "A\nB|001|", "node|NA|1000");
    }

    @Test
    void aHeaderChoosesTheColumns() {
        assertThat(paste("Our plants\nCapacity (GW)\tplant\n1,5\tA\n", "cost"))
                .containsExactly("capacity|plant", "1500|A");
        assertThat(paste("plant,cost\nA,5\n", "cost")).containsExactly("plant|cost", "A|5");
        assertThat(paste("cost\n5\n", "capacity")).containsExactly("cost", "5");
    }

    @Test
    void aSeriesThatSharesAColumnsNameIsNoHeader() {
        assertThat(paste("A\t5\tavailability\tcost\n", "plant", "capacity", "availability", "cost"))
                .hasSize(2);
    }

    @Test
    void aBlockThatIsTooWideIsRefused() {
        assertRefused(() -> paste("1\t2\n", "cost")).contains("2 columns wide", "room for 1");
    }
}
