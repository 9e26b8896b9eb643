package io.walras.ui.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    10, 20,,none        | 10;20;none
                    0 to 100 by 50, 500 | 0;50;100;500
                    0 to 0.3 by 0.1     | 0;0.1;0.2;0.3
                    0.3 TO -0.1 by -0.1 | 0.3;0.2;0.1;0;-0.1
                    80% to 120% by 20%  | 0.8;1;1.2
                    0 to 10 by 0        | 0 to 10 by 0
                    0 to 1e9 by 1       | 0 to 1e9 by 1
                    a to b by c         | a to b by c
                    """)
    void readsListsAndSteps(String typed, String values) {
        assertThat(String.join(";", ValueList.parse(typed))).isEqualTo(values);
    }
}
