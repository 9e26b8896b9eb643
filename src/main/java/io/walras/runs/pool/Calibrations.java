package io.walras.runs.pool;

import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.database.Notifications;
import io.walras.runs.Runs;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.study.CalibrationPlan;
import io.walras.tables.BadInputException;
import io.walras.tables.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Calibrates for a caller who waits for the answer. The work is an ordinary study, which goes on if the caller does not. */
@Service
public final class Calibrations {
    /** Each one that waits holds a thread of the web server. */
    private static final int MOST_WAITING = 8;

    /** Long enough for a worker that is starting to show itself. */
    private static final Duration WITHOUT_WORKERS = Duration.ofSeconds(30);

    private final Studies studies;
    private final Pool pool;
    private final Notifications notifications;
    private final Semaphore places = new Semaphore(MOST_WAITING);

    Calibrations(Studies studies, Pool pool, Notifications notifications) {
        this.studies = studies;
        this.pool = pool;
        this.notifications = notifications;
    }

    /**
     * Calibrates the scenario as it is now, and gives the new variant.
     *
     * @throws BadInputException for a scenario that cannot be calibrated
     * @throws RefusedException at a limit, and if the study is cancelled or no worker takes it
     */
    public UUID calibrate(Caller caller, UUID scenario, @Nullable String name) throws InterruptedException {
        if (!places.tryAcquire()) {
            throw new RefusedException(
                    MOST_WAITING
                            + " calibrations are being waited for already. Try again when one has ended, or queue it as a study.");
        }
        try {
            Study ended = await(caller, studies.start(caller, scenario, name, new CalibrationPlan()));
            if (ended.variant() != null) {
                return ended.variant();
            }
            List<Problem> findings = studies.findings(caller, ended.id());
            throw findings.stream().anyMatch(Problem::isError)
                    ? new BadInputException(findings)
                    : new RefusedException(ended.message());
        } finally {
            places.release();
        }
    }

    private Study await(Caller caller, Study started) throws InterruptedException {
        Semaphore news = new Semaphore(0);
        Instant lastWorker = Instant.now();
        try (Notifications.Subscription unused =
                notifications.subscribe(Runs.channel(started.team()), message -> news.release())) {
            while (true) {
                Study study = studies.get(caller, started.id());
                if (study.status().isFinished()) {
                    return study;
                }
                lastWorker = pool.hasWorkers() ? Instant.now() : lastWorker;
                if (Instant.now().isAfter(lastWorker.plus(WITHOUT_WORKERS))) {
                    throw new RefusedException("No worker is running, so the calibration waits in the queue as study "
                            + study.id() + ". An admin can start one with walras worker.");
                }
                if (news.tryAcquire(1, TimeUnit.SECONDS)) {
                    news.drainPermits();
                }
            }
        }
    }
}
