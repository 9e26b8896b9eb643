package io.walras.ui.queue;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import io.walras.access.Caller;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.Progress;
import io.walras.runs.RunProgress;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.pool.Pool;
import io.walras.solver.Iteration;
import io.walras.ui.Beans;
import io.walras.ui.Durations;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.ToDoubleFunction;

/** A run's place in the queue, phase, convergence and log, live, with ways to stop its search and to cancel it. */
@StyleSheet("context://walras/runs.css")
public final class RunProgressPanel extends Div {
    /** What to tell someone whose runs wait for nobody. */
    public static final String NO_WORKER = "No worker is running: an admin can start one with walras worker.";

    private final transient Runs runs = Beans.get(Runs.class);
    private final Caller caller;
    private final UUID run;
    private final Span headline = new Span();
    private final Button cancel = new Button("Cancel run");
    private final Button stop = new Button("Stop and keep the best plan");
    private final ProgressBar bar = new ProgressBar();
    private final Chart convergence = new Chart();
    private final Div log = new Div();
    private final boolean mayCancel;
    private transient List<Iteration> drawn = List.of();

    public RunProgressPanel(Caller caller, UUID run) {
        this.caller = caller;
        this.run = run;
        mayCancel = Beans.get(Rights.class).allows(caller, runs.get(caller, run).team(), TeamRole.EDITOR);
        addClassNames("w-card", "w-progress");
        headline.getElement().setAttribute("role", "status");
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", "Working");
        cancel.addClickListener(click -> {
            runs.cancel(caller, run);
            refresh();
        });
        stop.addClickListener(click -> {
            runs.stopSearch(caller, run);
            refresh();
        });
        convergence.setHeight("16rem");
        convergence.setVisible(false);
        log.addClassName("w-log");
        log.getElement().setAttribute("role", "log").setAttribute("aria-label", "Log");
        Div top = new Div(headline, stop, cancel);
        top.addClassNames("w-row", "w-progress-top");
        add(top, bar, convergence, log);
        Pace.poll(this, List.of(Runs.channel(run)), this::refresh);
    }

    /** Returns whether there is more to come. */
    private boolean refresh() {
        RunProgress progress = runs.progress(caller, run);
        boolean idlePool =
                progress.status() == RunStatus.QUEUED && !Beans.get(Pool.class).hasWorkers();
        headline.setText((progress.status().isFinished() ? RunBadge.word(runs.get(caller, run)) : describe(progress))
                + (idlePool ? ". " + NO_WORKER : ""));
        cancel.setVisible(mayCancel && !progress.status().isFinished());
        stop.setVisible(mayCancel
                && progress.status() == RunStatus.RUNNING
                && progress.search() != null
                && !progress.stopped());
        bar.setVisible(progress.status() == RunStatus.RUNNING);
        if (!progress.iterations().equals(drawn)) {
            drawn = progress.iterations();
            convergence.show(plot(drawn));
        }
        convergence.setVisible(drawn.size() > 1 && progress.phase() != Progress.Phase.SEARCHING);
        List<RunProgress.Line> lines = progress.log();
        for (RunProgress.Line line : lines.subList(log.getComponentCount(), lines.size())) {
            Duration since = Duration.between(lines.get(0).at(), line.at());
            log.add(new Div(
                    new Span(Durations.duration(since.isNegative() ? Duration.ZERO : since)), new Span(line.text())));
        }
        return !progress.status().isFinished();
    }

    static String describe(RunProgress progress) {
        if (progress.status() == RunStatus.QUEUED) {
            return progress.place() <= 1 ? "Next in the queue" : "Number " + progress.place() + " in the queue";
        }
        if (progress.status().isFinished()) {
            return RunBadge.word(progress.status());
        }
        return activity(progress) + (progress.attempts() > 1 ? " (attempt " + progress.attempts() + ")" : "");
    }

    private static String activity(RunProgress progress) {
        if (progress.phase() == Progress.Phase.SEARCHING && progress.search() != null) {
            return Progress.describe(progress.search());
        }
        return progress.phase() == null ? "Starting" : RunProgress.describe(progress.phase());
    }

    private static Plot plot(List<Iteration> iterations) {
        List<String> numbers =
                iterations.stream().map(step -> Integer.toString(step.number())).toList();
        return Plot.over("Convergence", "relative error", numbers)
                .across("Iteration")
                .logarithmic()
                .line("Feasibility", Colour.BLUE, errors(iterations, Iteration::primalResidual))
                .line("Optimality", Colour.ORANGE, errors(iterations, Iteration::dualResidual))
                .line("Gap", Colour.GREEN, errors(iterations, Iteration::gap));
    }

    /** A logarithmic axis has no zero, so what is below rounding error is drawn at it. */
    private static double[] errors(List<Iteration> iterations, ToDoubleFunction<Iteration> error) {
        return iterations.stream()
                .mapToDouble(error)
                .map(size -> Double.isFinite(size) ? Math.max(size, 1e-16) : Double.NaN)
                .toArray();
    }
}
