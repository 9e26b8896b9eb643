package io.walras.ui.queue;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Caller;
import io.walras.engine.Engine;
import io.walras.engine.Progress.Phase;
import io.walras.runs.Run;
import io.walras.runs.RunProgress;
import io.walras.runs.pool.Pool;
import io.walras.runs.pool.Pool.Entry;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import io.walras.ui.Badge;
import io.walras.ui.CurrentCaller;
import io.walras.ui.EmptyState;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The workers, the runs that they have and those that wait, and one run in detail. */
@Route(value = "queue", layout = MainLayout.class)
@PageTitle("Queue")
@PermitAll
@StyleSheet("context://walras/runs.css")
public class QueueView extends Div {
    private final transient Pool pool;
    private final Caller caller = CurrentCaller.get();
    private final PageHeader header = new PageHeader("Queue");
    private final Div workers = new Div();
    private final Grid<Entry> grid = new Grid<>();
    private final Paragraph beyond = new Paragraph();
    private final EmptyState empty = new EmptyState(
            "Nothing is running or waiting", "Runs show here from when they are submitted until they finish.");
    private final Div detail = new Div();
    private transient Pool.@Nullable State shown;
    private @Nullable UUID detailed;
    private boolean chosen;

    public QueueView(Pool pool) {
        this.pool = pool;
        addClassName("w-page");
        workers.addClassName("w-workers");
        beyond.addClassName("w-muted");
        detail.addClassName("w-stack");
        addColumns();
        Div list = new Div(new H2("Runs"), empty, grid, beyond);
        list.addClassName("w-stack");
        Div columns = new Div(list, detail);
        columns.addClassName("w-queue");
        add(header, new H2("Workers"), workers, columns);
        Pace.poll(this, List.of(), this::refresh);
    }

    private void addColumns() {
        grid.setAllRowsVisible(true);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addClassName("w-run-grid");
        grid.getElement().setAttribute("aria-label", "Runs");
        grid.addColumn(entry -> entry.place() == 0 ? "now" : Integer.toString(entry.place()))
                .setHeader("Place")
                .setWidth("4.5rem")
                .setFlexGrow(0);
        grid.addColumn(LitRenderer.<Entry>of("""
                                ${item.title
                                    ? html`<button class="w-plain" @click=${choose}>${item.title}</button>`
                                    : html`<span class="w-muted">Another team's run</span>`}""")
                        .withProperty("title", entry -> ofRun(entry, Run::title))
                        .withFunction("choose", this::choose))
                .setHeader("Run")
                .setWidth("12rem")
                .setFlexGrow(3);
        grid.addColumn(QueueView::state).setHeader("Progress").setWidth("14rem").setFlexGrow(0);
        grid.addColumn(entry -> ofRun(entry, Run::author))
                .setHeader("By")
                .setWidth("7rem")
                .setFlexGrow(0);
        grid.setPartNameGenerator(
                entry -> entry.run() != null && entry.run().id().equals(detailed) ? "chosen" : null);
    }

    private static String ofRun(Entry entry, Function<Run, String> text) {
        return entry.run() == null ? "" : text.apply(entry.run());
    }

    private static String state(Entry entry) {
        RunProgress progress = entry.progress();
        if (progress == null) {
            return entry.place() == 0 ? "Running" : "Waiting";
        }
        if (progress.phase() == Phase.SEARCHING && progress.search() != null) {
            return "Searching: gap " + SearchProgress.percent(progress.search().gap());
        }
        String phase = RunProgressPanel.describe(progress);
        if (progress.iterations().isEmpty()) {
            return phase;
        }
        Iteration last = progress.iterations().get(progress.iterations().size() - 1);
        double error = Math.max(last.gap(), Math.max(last.primalResidual(), last.dualResidual()));
        return String.format(Locale.ROOT, "%s: step %d, error %.0e", phase, last.number(), error);
    }

    private boolean refresh() {
        Pool.State state = pool.state(caller);
        if (shown == null || !state.workers().equals(shown.workers())) {
            showWorkers(state.workers());
        }
        if (!state.equals(shown)) {
            showRuns(state);
        }
        shown = state;
        return true;
    }

    private void showWorkers(List<Pool.Member> members) {
        workers.removeAll();
        for (Pool.Member member : members) {
            Badge load = member.busy() == 0
                    ? new Badge("Idle, " + count(member.slots(), "slot"), Badge.Tone.NEUTRAL)
                    : new Badge(member.busy() + " of " + member.slots() + " busy", Badge.Tone.BUSY);
            Div card = new Div(new Span(member.name()), load);
            if (!member.version().equals(Engine.version())) {
                card.add(new Badge("Other version: " + member.version(), Badge.Tone.WARN));
            }
            card.addClassNames("w-card", "w-row");
            workers.add(card);
        }
        if (members.isEmpty()) {
            workers.add(new EmptyState(
                    "No worker is running",
                    "Runs wait until there is one. Start one with walras worker, or set WALRAS_WORKERS above 0."));
        }
    }

    private void showRuns(Pool.State state) {
        int slots = state.workers().stream().mapToInt(Pool.Member::slots).sum();
        header.subtitle(
                "%d running and %d waiting, on %s.".formatted(state.running(), state.waiting(), count(slots, "slot")));
        int hidden = state.running() + state.waiting() - state.entries().size();
        beyond.setText(hidden > 0 ? "And " + hidden + " more behind these." : "");
        empty.setVisible(state.entries().isEmpty());
        grid.setVisible(!state.entries().isEmpty());
        List<Run> own = state.entries().stream()
                .map(Entry::run)
                .filter(Objects::nonNull)
                .toList();
        // Until the viewer chooses a run, the panel follows the first of theirs.
        if (!chosen && !own.isEmpty()) {
            detail(own.get(0));
        }
        grid.setItems(state.entries());
    }

    private void choose(Entry entry) {
        if (entry.run() != null) {
            chosen = true;
            detail(entry.run());
            grid.getDataProvider().refreshAll();
        }
    }

    private void detail(Run run) {
        if (!run.id().equals(detailed)) {
            detailed = run.id();
            detail.removeAll();
            detail.add(new H2(new Anchor("runs/" + run.id(), run.fullTitle())), new RunProgressPanel(caller, run.id()));
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
