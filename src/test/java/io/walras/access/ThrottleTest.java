package io.walras.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private Duration now = Duration.ZERO;
    private final Throttle throttle = new Throttle(new TimeMeter() {
        @Override
        public long currentTimeNanos() {
            return now.toNanos();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    });

    @Test
    void fiveWrongPasswordsStopEvenTheRightOneForHalfAMinute() {
        IntStream.range(0, 5).forEach(attempt -> wrong("ada", "desk"));

        assertThatThrownBy(() -> right("ada", "desk"))
                .isInstanceOf(ThrottledException.class)
                .hasMessageContaining("31 s");
        now = Duration.ofSeconds(30);
        assertThat(right("ada", "desk")).isPresent();
    }

    @Test
    void rightPasswordsAreNeverCounted() {
        IntStream.range(0, 200)
                .forEach(attempt -> assertThat(right("ada", "desk")).isPresent());
    }

    @Test
    void mistakesAtOneAddressLeaveOtherPeopleAndPlacesAlone() {
        IntStream.range(0, 5).forEach(attempt -> wrong("ada", "library"));

        assertThat(right("ada", "desk")).isPresent();
        assertThat(right("ben", "library")).isPresent();
    }

    @Test
    void changingAddressOrUsernameDoesNotEscapeTheLimit() {
        IntStream.range(0, 30).forEach(attempt -> wrong("ada", "address " + attempt));
        IntStream.range(0, 100).forEach(attempt -> wrong("user " + attempt, "library"));

        assertThatThrownBy(() -> wrong("ada", "elsewhere")).isInstanceOf(ThrottledException.class);
        assertThatThrownBy(() -> wrong("ben", "library")).isInstanceOf(ThrottledException.class);
    }

    private void wrong(String username, String address) {
        assertThat(throttle.attempt(username, address, Optional::empty)).isEmpty();
    }

    private Optional<String> right(String username, String address) {
        return throttle.attempt(username, address, () -> Optional.of(username));
    }
}
