package io.walras.market.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Sketch;
import io.walras.tables.Cell;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
    private static final Period NOW =
            Sketch.trading("teff", "A").emptyEconomy().periods().get(0);
    private static final Cell A = Cell.of("table").in("a");
    private static final Cell B = Cell.of("table").in("b");

    private static Parameter formula(double a, double b) {
        Parameter first = Parameter.of(a, A);
        Parameter second = Parameter.of(b, B);
        return first.complement()
                .toThe(second.plus(Parameter.ONE))
                .times(second)
                .minus(first.over(second.plus(Parameter.of(2))))
                .max(first.times(-9).minus(Parameter.ONE));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 2", "0, 2", "0.3, 0", "0, 0", "-4, 0.5"})
    void derivativesAreThoseOfCentralDifferencesAtZerosToo(double a, double b) {
        Map<Cell, Double> derivatives = new HashMap<>();
        formula(a, b).attribute(NOW, 1, (cell, derivative) -> derivatives.merge(cell, derivative, Double::sum));
        double step = 1e-6;
        assertThat(derivatives.get(A))
                .isCloseTo((formula(a + step, b).at(NOW) - formula(a - step, b).at(NOW)) / (2 * step), within(1e-6));
        assertThat(derivatives.get(B))
                .isCloseTo((formula(a, b + step).at(NOW) - formula(a, b - step).at(NOW)) / (2 * step), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"100, 0.5, a, 50", "0, 0.5, a, 0", "100, 0, b, 0", "0, 0, b, 0", "Infinity, 0, b, 0"})
    void aProductNamesTheCellThatWouldMoveIt(double a, double b, String column, double value) {
        Parameter product = Parameter.of(a, A).times(Parameter.of(b, B));
        assertThat(product.at(NOW)).isEqualTo(value);
        assertThat(product.cell(NOW).column()).isEqualTo(column);
    }
}
