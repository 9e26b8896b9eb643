package io.walras.ui.sweep;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.Location;
import io.walras.access.Caller;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.Run;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.Sweep;
import io.walras.runs.Sweeps;
import io.walras.runs.pool.Pool;
import io.walras.runs.sweep.Response;
import io.walras.runs.sweep.RunSettings;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.Numbers;
import io.walras.ui.Beans;
import io.walras.ui.Confirm;
import io.walras.ui.Download;
import io.walras.ui.EmptyState;
import io.walras.ui.Live;
import io.walras.ui.PageHeader;
import io.walras.ui.ShareDialog;
import io.walras.ui.TimeLabel;
import io.walras.ui.queue.Pace;
import io.walras.ui.queue.RunGrid;
import io.walras.ui.queue.RunProgressPanel;
import io.walras.ui.queue.SweepBar;
import io.walras.ui.run.common.OpenRun;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** One sweep, live: how far it has come, its charts and the table of its runs. */
final class SweepPage extends Div {
    private static final int MOST_ROWS_UNSCROLLED = 15;

    private final transient Sweeps sweeps = Beans.get(Sweeps.class);
    private final Caller caller;
    private final transient Sweep sweep;
    private final String path;
    private final boolean editor;
    private final SweepBar bar = new SweepBar();
    private final Span noWorker = new Span(RunProgressPanel.NO_WORKER);
    private final Button cancel = new Button("Cancel the rest");
    private final SweepOutcomes outcomes;
    private final EmptyState noOutcomes = new EmptyState(
            "No run is solved yet", "The charts are drawn as runs are solved. The table says where each stands.");
    private final RunGrid grid = new RunGrid();
    private final Grid.Column<Run> outcomeColumn;
    private final HashMap<UUID, List<String>> points = new HashMap<>();
    /** The chosen outcome of each solved run. Results never change, so each is read once. */
    private final HashMap<UUID, Double> figures = new HashMap<>();

    private transient Map<RunStatus, Integer> counted = Map.of();

    /** The location is the page's own: for a visitor its path holds their link, and its query holds the view. */
    SweepPage(Caller caller, Sweep sweep, Location location) {
        this.caller = caller;
        this.sweep = sweep;
        this.path = location.getPath();
        editor = Beans.get(Rights.class).allows(caller, sweep.team(), TeamRole.EDITOR);
        outcomes = new SweepOutcomes(sweep.plan(), this::chosen);
        outcomes.choose(location.getQueryParameters());
        addClassName("w-page");
        outcomeColumn = addColumns();
        Div tools = new Div(new H2("Runs"), download());
        tools.addClassNames("w-row", "w-progress-top");
        Div table = new Div(tools);
        table.addClassName("w-stack");
        if (caller instanceof Caller.User) {
            table.add(grid.actions(run -> false));
        }
        table.add(grid);
        add(header(), bar, noWorker, noOutcomes, outcomes, table);
        Live.reloadOnMove(this, sweep.scenario());
        Pace.follow(this, List.of(Runs.channel(sweep.team())), this::refresh);
    }

    private PageHeader header() {
        SweepPlan plan = sweep.plan();
        String design = SweepForm.label(plan.design())
                + (plan.design() == SweepPlan.Design.RANDOM ? ", seed " + plan.seed() : "")
                + (plan.settings().isEmpty() ? "" : ", with " + RunSettings.label(plan.settings(), List.of()));
        PageHeader header = new PageHeader(sweep.name())
                .subtitle(new Span(design + " · " + sweep.author() + " ·"), new TimeLabel(sweep.createdAt()));
        if (caller instanceof Caller.Visitor) {
            return header;
        }
        cancel.addClickListener(click -> sweeps.cancel(caller, sweep.id()));
        Button share = new Button(
                "Share",
                VaadinIcon.LINK.create(),
                click -> new ShareDialog(sweep.team(), sweep.id(), location().getPathWithQueryParameters()).open());
        Button delete = new Button(
                "Delete",
                click -> Confirm.ask(
                        "Delete this sweep?",
                        "All its runs and their results go for good.",
                        "Delete for good",
                        this::delete));
        delete.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
        delete.setVisible(editor);
        return header.crumb("Runs", "runs")
                .crumb(sweep.scenarioName(), "scenarios/" + sweep.scenario())
                .actions(cancel, share, delete);
    }

    private void delete() {
        sweeps.delete(caller, sweep.id());
        UI.getCurrent().navigate("runs");
    }

    private Anchor download() {
        return Download.CSV.link(
                "Download CSV",
                Download.stem(sweep.scenarioName(), sweep.name(), sweep.id()) + "_sweep",
                () -> sweeps.table(caller, sweep.id()),
                ResultWriter::csv);
    }

    /** Returns the outcome's column. */
    private Grid.Column<Run> addColumns() {
        if (caller instanceof Caller.User) {
            grid.addLink("Run", run -> "Open").setWidth("5rem").setFlexGrow(0);
        }
        for (int i = 0; i < sweep.plan().parameters().size(); i++) {
            int position = i;
            SweepParameter parameter = sweep.plan().parameters().get(i);
            String mark = parameter.scales() ? "× " : "";
            grid.addColumn(run -> value(run, position).isEmpty() ? "unchanged" : mark + value(run, position))
                    .setHeader(parameter.name())
                    .setComparator(Comparator.comparingDouble((Run run) -> Numbers.parse(value(run, position)))
                            .thenComparing(run -> value(run, position)))
                    .setWidth(widthOf(parameter))
                    .setFlexGrow(0);
        }
        grid.addStatus();
        Grid.Column<Run> outcome = grid.addFigure("", run -> figures.getOrDefault(run.id(), Double.NaN), run -> "");
        grid.addColumn(LitRenderer.<Run>of("<div class='w-note' title=${item.note}>${item.note}</div>")
                        .withProperty("note", run -> run.status() == RunStatus.SOLVED ? "" : run.message()))
                .setHeader("Note")
                .setWidth("14rem");
        return outcome.setWidth("12rem");
    }

    /** Room for the longest word, as headers wrap. The grid's own measure forgets the sort arrows. */
    private static String widthOf(SweepParameter parameter) {
        int longest = Stream.concat(Stream.of(parameter.name().split(" ", -1)), parameter.values().stream())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return 0.5 * Math.min(longest, 40) + 4 + "rem";
    }

    private String value(Run run, int parameter) {
        List<String> point = points.get(run.id());
        return point == null ? "" : point.get(parameter);
    }

    private void chosen() {
        UI.getCurrent().getPage().getHistory().pushState(null, location());
        figures.clear();
        draw();
    }

    private Location location() {
        return new Location(path, outcomes.query());
    }

    private void refresh() {
        Sweep now = sweeps.get(caller, sweep.id());
        bar.show(now);
        noWorker.setVisible(now.unfinished() > 0 && !Beans.get(Pool.class).hasWorkers());
        cancel.setVisible(editor && now.unfinished() > 0);
        grid.setAllRowsVisible(now.size() <= MOST_ROWS_UNSCROLLED);
        // The channel also tells of the team's other runs.
        if (!now.counts().equals(counted) || counted.isEmpty()) {
            counted = now.counts();
            draw();
        }
    }

    private void draw() {
        List<Sweep.Member> members = sweeps.members(caller, sweep.id());
        members.forEach(member -> points.put(member.run().id(), member.point()));
        List<UUID> unread = members.stream()
                .map(Sweep.Member::run)
                .filter(run -> run.status() == RunStatus.SOLVED && !figures.containsKey(run.id()))
                .map(Run::id)
                .toList();
        Map<UUID, RunResults> results = sweeps.results(caller, sweep.id(), unread);
        if (!outcomes.hasMeasures()) {
            results.values().stream().findFirst().ifPresent(outcomes::offer);
        }
        if (outcomes.offerRules(results.values()) && !figures.isEmpty()) {
            // The outcome that the address asks for may only now be on offer.
            figures.clear();
            draw();
            return;
        }
        outcomes.setVisible(outcomes.hasMeasures());
        outcomeColumn.setVisible(outcomes.hasMeasures());
        noOutcomes.setVisible(!outcomes.hasMeasures());
        outcomes.measure().ifPresent(measure -> {
            results.forEach((run, solved) -> figures.put(run, measure.in(OpenRun.read(solved))));
            outcomeColumn.setHeader(measure.title() + (measure.unit().isEmpty() ? "" : " (" + measure.unit() + ")"));
            outcomes.show(new Response(sweep.plan(), observations(members)), measure);
        });
        grid.show(members.stream().map(Sweep.Member::run).toList());
    }

    private List<Response.Observation> observations(List<Sweep.Member> members) {
        return members.stream()
                .map(member -> new Response.Observation(
                        member.point(), figures.getOrDefault(member.run().id(), Double.NaN)))
                .filter(observation -> !Double.isNaN(observation.outcome()))
                .toList();
    }
}
