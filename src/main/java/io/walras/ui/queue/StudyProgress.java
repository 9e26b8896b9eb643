package io.walras.ui.queue;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import io.walras.access.Caller;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.analysis.Digits;
import io.walras.analysis.Wording;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.runs.pool.Pool;
import io.walras.study.SamplePlan;
import io.walras.ui.Beans;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** How far a study has come, live, with a way to cancel it. One of a single part shows that run's phases and log. */
@StyleSheet("context://walras/runs.css")
public final class StudyProgress extends Div {
    private final transient Studies studies = Beans.get(Studies.class);
    private final Span headline = new Span();
    private final ProgressBar bar = new ProgressBar();
    private final Caller caller;
    private final UUID id;
    private final transient Consumer<Study> onEnd;
    private boolean ended;

    /** @param onEnd told once, when the study has ended */
    public StudyProgress(Caller caller, Study study, Consumer<Study> onEnd) {
        this.caller = caller;
        this.id = study.id();
        this.onEnd = onEnd;
        if (study.plan() instanceof SamplePlan || caller instanceof Caller.Visitor) {
            add(card(study));
        } else {
            study.leadingPart().ifPresent(part -> add(new RunProgressPanel(caller, part.run())));
        }
        Pace.poll(this, List.of(Runs.channel(study.team())), this::refresh);
    }

    private Div card(Study study) {
        headline.getElement().setAttribute("role", "status");
        bar.getElement().setAttribute("aria-label", "Working");
        bar.setIndeterminate(!(study.plan() instanceof SamplePlan));
        Div top = new Div(headline);
        top.addClassNames("w-row", "w-progress-top");
        if (Beans.get(Rights.class).allows(caller, study.team(), TeamRole.EDITOR)) {
            top.add(new Button("Stop, and keep the draws so far", click -> studies.cancel(caller, id)));
        }
        Div card = new Div(top, bar);
        card.addClassNames("w-card", "w-progress");
        return card;
    }

    /** For example "120 of 1,000 draws" or "4 solves"; blank where nothing is counted. */
    static String count(Study study) {
        if (study.plan() instanceof SamplePlan sample) {
            return Digits.of(study.steps()) + " of " + Wording.count(sample.draws(), "draw");
        }
        return study.steps() == 0 ? "" : Wording.count(study.steps(), "solve");
    }

    /** Returns whether there is more to come. */
    private boolean refresh() {
        Study study = studies.get(caller, id);
        if (study.status().isFinished() && !ended) {
            ended = true;
            onEnd.accept(study);
        }
        headline.setText((study.status() == RunStatus.QUEUED ? "In the queue." : "Working. " + count(study))
                + (Beans.get(Pool.class).hasWorkers() ? "" : " " + RunProgressPanel.NO_WORKER));
        if (study.plan() instanceof SamplePlan sample) {
            bar.setValue((double) study.steps() / sample.draws());
        }
        return !ended;
    }
}
