package io.walras.runs.pool;

import static io.walras.workspace.Samples.market;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.access.ForbiddenException;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import io.walras.workspace.Fits;
import io.walras.workspace.Scenarios;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalibrationsIT {
    private final Person ada = Person.create("Ada");
    private final Scenarios scenarios = TestServer.bean(Scenarios.class);
    private final UUID base = scenarios.create(ada.caller(), ada.team(), market("Base"));

    private Calibrations withTimeLimit(Duration time) {
        return new Calibrations(
                scenarios,
                TestServer.bean(Fits.class),
                TestServer.bean(Rights.class),
                new WorkerLimits(1, 1, 64, time, Duration.ofSeconds(1)));
    }

    @Test
    void theTimeLimitEndsTheChildAndStoresNothing() {
        try (Calibrations calibrations = withTimeLimit(Duration.ofMillis(1))) {
            assertThatThrownBy(calibrations.start(ada.caller(), base, "Late")::join)
                    .cause()
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContaining(WorkerLimits.TIME);
        }
        assertThat(scenarios.list(ada.caller())).hasSize(1);
    }

    @Test
    void aViewerAndABlankNameAreRefusedBeforeAnythingIsSolved() {
        Person viewer = Person.create("Vi").join(ada.team(), TeamRole.VIEWER);
        Calibrations calibrations = TestServer.bean(Calibrations.class);

        assertThatThrownBy(
                        () -> calibrations.start(viewer.caller(), base, "Mine").join())
                .isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(() -> calibrations.start(ada.caller(), base, " ").join())
                .isInstanceOf(RefusedException.class);
    }

    @Test
    void theLineIsBounded() {
        try (Calibrations calibrations = withTimeLimit(Duration.ZERO)) {
            assertThatThrownBy(() -> Stream.generate(() -> calibrations.start(ada.caller(), base, "One more"))
                            .limit(1_000)
                            .toList())
                    .hasMessageContaining("8 calibrations are in hand");
        }
    }
}
