package io.walras.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "1.5, 1.5",
        "-2e3, -2000",
        ".5, 0.5",
        "7 %, 0.07",
        "inf, Infinity",
        "None, Infinity",
        "1d, NaN",
        "0x10, NaN",
        "NaN, NaN",
        "'1,5', NaN"
    })
    void onlyPlainNumbersAreRead(String text, double number) {
        assertThat(Double.valueOf(Numbers.parse(text))).isEqualTo(Double.valueOf(number));
    }

    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "-0.0, 0",
        "1234567.891234, 1234567.891",
        "9.99999999999, 10",
        "1.5e-9, 1.5e-9",
        "NaN, ''"
    })
    void resultsHaveTenDigits(double number, String text) {
        assertThat(Numbers.format(number)).isEqualTo(text);
    }

    @Test
    void writingThenReadingKeepsTenDigitsAtAnySize() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            assertThat(Numbers.parse(Numbers.format(number))).isCloseTo(number, withinPercentage(1e-7));
        }
    }
}
