package io.walras.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick ways to read and write a number agree with the JDK's. */
class ShortNumbersTest {
    private final Random random = new Random(1);

    @Test
    void readsAsTheJdkDoes() {
        for (int k = 0; k < 20_000; k++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
                    .toPlainString();
            assertThat(Numbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
        assertThat(new String[] {"", ".", "1.2.3", "1 2"}).allMatch(text -> Double.isNaN(Numbers.parse(text)));
    }

    @Test
    void writesTenDigitsAsTheJdkDoes() {
        for (int k = 0; k < 20_000; k++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 9 + random.nextInt(7))
                    .round(new MathContext(1 + random.nextInt(10)));
            if (number.abs().doubleValue() >= 1e-6) {
                assertThat(Numbers.format(number.doubleValue()))
                        .isEqualTo(number.stripTrailingZeros().toPlainString());
            }
        }
        assertThat(Numbers.format(-0.0)).isEqualTo("0");
        assertThat(Numbers.format(0.99999999999)).isEqualTo("1");
        assertThat(Numbers.format(-Double.MIN_VALUE)).isEqualTo("-4.940656458e-324");
    }
}
