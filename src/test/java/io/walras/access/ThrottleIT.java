package io.walras.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.testing.TestServer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;

class ThrottleIT {
    private final JdbcClient jdbc = TestServer.bean(JdbcClient.class);
    private final Throttle throttle = new Throttle(jdbc);

    /** PostgreSQL's now() stands still in a transaction, so a slow machine lets no bucket leak. */
    private final PlatformTransactionManager transactions = TestServer.bean(PlatformTransactionManager.class);

    private TransactionStatus frozen;

    @BeforeEach
    void stopTheClock() {
        frozen = transactions.getTransaction(TransactionDefinition.withDefaults());
        jdbc.sql("delete from password_throttle").update();
    }

    @AfterEach
    void forget() {
        transactions.rollback(frozen);
    }

    @Test
    void allProcessesKeepOneCount() {
        IntStream.range(0, 5).forEach(attempt -> new Throttle(jdbc).attempt("ada", "desk", Optional::empty));

        assertThatThrownBy(() -> right("ada", "desk")).isInstanceOf(ThrottledException.class);
    }

    @Test
    void bucketsHoldNoUsernameAndGoOnceEmpty() {
        wrong("ada", "desk");
        pass(31);
        wrong("ben", "library");

        assertThat(jdbc.sql("select key from password_throttle")
                        .query(String.class)
                        .list())
                .hasSize(3)
                .allMatch(key -> key.matches("\\p{XDigit}{128}"));
    }

    @Test
    void fiveWrongPasswordsStopEvenTheRightOneForHalfAMinute() {
        IntStream.range(0, 5).forEach(attempt -> wrong("ada", "desk"));

        assertThatThrownBy(() -> right("ada", "desk"))
                .isInstanceOf(ThrottledException.class)
                .hasMessageContaining("30 s");
        pass(30);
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

    private void pass(int seconds) {
        jdbc.sql("update password_throttle set empty_at = empty_at - make_interval(secs => ?)")
                .param(seconds)
                .update();
    }

    private void wrong(String username, String address) {
        assertThat(throttle.attempt(username, address, Optional::empty)).isEmpty();
    }

    private Optional<String> right(String username, String address) {
        return throttle.attempt(username, address, () -> Optional.of(username));
    }
}
