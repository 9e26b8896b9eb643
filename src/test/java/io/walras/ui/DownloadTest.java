package io.walras.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.junit.jupiter.api.Test;

class DownloadTest {
    private static final UUID ID = UUID.fromString("3fa85f64-5717-4562-b3fc-2c963f66afa6");

    @Test
    void aFileNamesItsStudyAndItsRun() {
        assertThat(Download.stem("Luleå grid", "../Drought · Tax = 5", ID))
                .isEqualTo("Luleå-grid_Drought-Tax-5_3fa85f64");
        assertThat(Download.stem("", "???", ID)).isEqualTo("3fa85f64");
        assertThat(Download.stem("", "水".repeat(200), ID)).isEqualTo("水".repeat(28) + "_3fa85f64");
    }
}
