package io.walras.runs.pool;

import io.walras.access.Caller;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.Calibration;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.child.Answer;
import io.walras.runs.child.Job;
import io.walras.runs.child.SolverProcess;
import io.walras.runs.format.ColumnFormat;
import io.walras.runs.format.LayerFormat;
import io.walras.runs.format.TableOutline;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import io.walras.workspace.Fits;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/**
 * Calibrates scenarios, one at a time in this process. Each has a child JVM to itself, under the limits of a run, so
 * that the largest can take neither the memory nor the threads of the web app.
 */
@Service
public final class Calibrations implements AutoCloseable {
    private static final int MOST_IN_HAND = 8;

    private final Scenarios scenarios;
    private final Fits fits;
    private final Rights rights;
    private final WorkerLimits limits;
    private final ExecutorService turns =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("calibration-"));
    private final Set<CompletableFuture<UUID>> inHand = ConcurrentHashMap.newKeySet();

    Calibrations(Scenarios scenarios, Fits fits, Rights rights, WorkerLimits limits) {
        this.scenarios = scenarios;
        this.fits = fits;
        this.rights = rights;
        this.limits = limits;
    }

    /**
     * Calibrates the scenario as it is now, and gives the new variant. Cancelling ends the child at once. It fails with
     * a {@link BadInputException} for a scenario that cannot be calibrated, and a {@link RefusedException} at a limit.
     */
    public CompletableFuture<UUID> start(Caller caller, UUID id, String name) {
        Snapshot scenario = scenarios.open(caller, id);
        rights.require(caller, scenario.team(), TeamRole.EDITOR);
        String checked = Scenarios.checkedName(name);
        CompletableFuture<UUID> variant = admit();
        turns.execute(() -> {
            try {
                if (!variant.isDone()) {
                    variant.complete(fits.store(caller, scenario, calibrate(scenario, checked, variant)));
                }
            } catch (RuntimeException failure) {
                variant.completeExceptionally(failure);
            }
        });
        return variant;
    }

    private synchronized CompletableFuture<UUID> admit() {
        inHand.removeIf(CompletableFuture::isDone);
        if (inHand.size() >= MOST_IN_HAND) {
            throw new RefusedException(
                    MOST_IN_HAND + " calibrations are in hand already. Try again when one has ended.");
        }
        CompletableFuture<UUID> variant = new CompletableFuture<>();
        inHand.add(variant);
        return variant;
    }

    private Calibration calibrate(Snapshot scenario, String name, CompletableFuture<UUID> variant) {
        SolverProcess child = startChild();
        CompletableFuture<UUID> end = variant.copy();
        if (!limits.time().isZero()) {
            end = end.orTimeout(limits.time().toMillis(), TimeUnit.MILLISECONDS);
        }
        var unused = end.whenComplete((id, failure) -> child.kill());
        try {
            return ask(child, scenario, name);
        } catch (IOException brokenPipe) {
            throw new RefusedException(whyEnded(end.isDone(), child.exitStatus()));
        }
    }

    private SolverProcess startChild() {
        try {
            return SolverProcess.start(limits.megabytes(), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Calibration ask(SolverProcess child, Snapshot scenario, String name) throws IOException {
        List<Job.PackedLayer> layers = scenario.layers().stream()
                .map(layer -> new Job.PackedLayer(layer.name(), LayerFormat.encode(layer.sheets())))
                .toList();
        Answer answer = child.solve(
                new Job(Job.Task.CALIBRATE, layers, Method.INTERIOR_POINT, limits.threads()), progress -> {});
        if (answer.verdict() != Verdict.SOLVED) {
            throw answer.findings().isEmpty()
                    ? new RefusedException(answer.message())
                    : new BadInputException(answer.findings());
        }
        TableOutline fit = answer.tables().get(0);
        List<ResultColumn> columns = new ArrayList<>();
        while (columns.size() < fit.columns().size()) {
            columns.add(ColumnFormat.decode(child.nextColumn()));
        }
        return new Calibration(
                new Layer(name, LayerFormat.decode(child.nextColumn())),
                new ResultTable(fit.name(), columns),
                answer.findings());
    }

    private String whyEnded(boolean timeUp, int exitStatus) {
        String remedy = " Calibrate a variant with fewer periods, or have an admin raise ";
        if (timeUp) {
            return "The calibration passed its time limit of " + limits.time().toSeconds() + " s." + remedy
                    + WorkerLimits.TIME + ".";
        }
        return exitStatus == SolverProcess.OUT_OF_MEMORY
                ? "The calibration needs more than its " + limits.megabytes() + " MB of memory." + remedy
                        + WorkerLimits.MEMORY + "."
                : "The solver's process ended with status " + exitStatus + ". Nothing was stored; try again.";
    }

    @Override
    public void close() {
        inHand.forEach(variant -> variant.completeExceptionally(
                new RefusedException("Walras is stopping. Calibrate again once it is back.")));
        turns.shutdown();
    }
}
