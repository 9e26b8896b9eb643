package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Economies that are no single program. {@code -Deconomies=2000} runs more of them, and {@code -DfirstSeed} others. */
class CurvedEconomiesTest {
    private static final int FIRST = Integer.getInteger("firstSeed", 0);

    @Test
    void noneGivesUp() {
        List<String> failures = new ArrayList<>();
        for (int seed = FIRST; seed < FIRST + Integer.getInteger("economies", 100); seed++) {
            try {
                Sketch.of(CurvedEconomy.tables(seed)).solve();
            } catch (AssertionError failure) {
                failures.add(seed + ": " + failure.getMessage());
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("lone Cournot firm");
            }
        }
        assertThat(failures).isEmpty();
    }
}
