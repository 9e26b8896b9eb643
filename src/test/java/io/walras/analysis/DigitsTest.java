package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0123456  | 0.01235   | 0.01235
            12.5       | 12.5      | 12.5
            99.99999   | 100       | 100
            -540       | −540      | −540
            -1e-13     | 0         | 0
            1234567.8  | 1,234,568 | 1.235 million
            999999999  | 999,999,999 | 1 billion
            -141.42e9  | −141,420,000,000 | −141.4 billion
            NaN        | –         | –
            """)
    void roundsToWhatMatters(double value, String plain, String compact) {
        assertThat(Digits.of(value)).isEqualTo(plain);
        assertThat(Digits.compact(value)).isEqualTo(compact);
    }

    @Test
    void aChangeThatRoundsToNothingHasNoSign() {
        assertThat(Digits.signed(Digits.fixed(0.001, 1))).isEqualTo("0.0");
        assertThat(Digits.signed(Digits.fixed(-0.001, 1))).isEqualTo("0.0");
        assertThat(Digits.signed(Digits.percent(0.125))).isEqualTo("+12.5%");
        assertThat(Digits.signed(Digits.percent(-0.0012))).isEqualTo("−0.12%");
    }
}
