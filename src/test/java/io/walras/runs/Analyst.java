package io.walras.runs;

import static org.awaitility.Awaitility.await;

import io.walras.access.Caller;
import io.walras.access.Teams;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.Layer;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import io.walras.workspace.Scenarios;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.springframework.context.ApplicationContext;
import org.springframework.dao.DataAccessException;

/** Someone who runs scenarios through an application's services. */
public record Analyst(ApplicationContext app, Caller.User caller) {
    public static Analyst of(Person person) {
        return new Analyst(TestServer.context(), person.caller());
    }

    public Runs runs() {
        return app.getBean(Runs.class);
    }

    public Sweeps sweeps() {
        return app.getBean(Sweeps.class);
    }

    public UUID upload(Layer scenario) {
        return app.getBean(Scenarios.class)
                .create(caller, app.getBean(Teams.class).own(caller), scenario);
    }

    public UUID submit(UUID scenario, Map<String, String> settings) {
        return runs().submit(caller, scenario, settings, Method.INTERIOR_POINT).id();
    }

    /** A run that needs little memory, and that ojAlgo would take minutes over. */
    public UUID submitEndless() {
        return runs().submit(caller, upload(Markets.ringWithoutRamps(120, 50)), Map.of(), Method.OJALGO)
                .id();
    }

    public UUID sweep(UUID scenario, SweepPlan plan) {
        return sweeps().start(caller, scenario, "", plan, Method.INTERIOR_POINT).id();
    }

    public Run get(UUID run) {
        return runs().get(caller, run);
    }

    public RunProgress progress(UUID run) {
        return runs().progress(caller, run);
    }

    public Run awaitEnd(UUID run) {
        return eventually(() -> get(run), found -> found.status().isFinished());
    }

    public RunProgress awaitAttempt(UUID run, int attempt) {
        return eventually(
                () -> progress(run), found -> found.status() == RunStatus.RUNNING && found.attempts() == attempt);
    }

    public RunProgress awaitSolving(UUID run) {
        return eventually(() -> progress(run), found -> found.status() == RunStatus.RUNNING && found.phase() != null);
    }

    public Sweep awaitSweep(UUID sweep) {
        return eventually(() -> sweeps().get(caller, sweep), found -> found.unfinished() == 0);
    }

    public static <T> T eventually(Callable<T> look, Predicate<T> wanted) {
        return await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptionsInstanceOf(DataAccessException.class)
                .until(look, wanted);
    }
}
