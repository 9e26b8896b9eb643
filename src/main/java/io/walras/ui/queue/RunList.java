package io.walras.ui.queue;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.access.Caller;
import io.walras.access.Membership;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.runs.Run;
import io.walras.runs.RunFilter;
import io.walras.runs.Runs;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.runs.Sweep;
import io.walras.runs.Sweeps;
import io.walras.tables.Numbers;
import io.walras.ui.Beans;
import io.walras.ui.CurrentCaller;
import io.walras.ui.Durations;
import io.walras.ui.EmptyState;
import io.walras.ui.TimeLabel;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The runs, sweeps and studies of one scenario, or of all the caller's teams, live. */
public final class RunList extends Div {
    private static final int RUNS_AT_FIRST = 25;
    private static final int SWEEPS_AT_FIRST = 5;

    private final Caller caller = CurrentCaller.get();
    private final @Nullable UUID scenario;
    private final RunGrid grid = new RunGrid();
    private final SweepList sweepList;
    private final StudyList studyList;
    private final Div table = new Div();
    private final EmptyState empty;
    private final Button olderRuns = new Button("Show older runs");
    private final Button olderSweeps = new Button("Show older sweeps");
    private final Button olderStudies = new Button("Show older studies");
    private int runLimit = RUNS_AT_FIRST;
    private int sweepLimit = SWEEPS_AT_FIRST;
    private int studyLimit = SWEEPS_AT_FIRST;
    private transient List<Run> shown = List.of();

    /** With no scenario, it lists those of all the caller's teams. */
    public RunList(@Nullable UUID scenario) {
        this.scenario = scenario;
        List<Membership> teams = teams();
        List<UUID> editable = teams.stream()
                .filter(team -> team.role().atLeast(TeamRole.EDITOR))
                .map(Membership::team)
                .toList();
        addClassName("w-run-list");
        sweepList = new SweepList(scenario == null);
        sweepList.add(olderSweeps);
        studyList = new StudyList(scenario == null);
        studyList.add(olderStudies);
        addColumns();

        table.addClassName("w-stack");
        table.add(new H2("Single runs"), grid.actions(run -> editable.contains(run.team())), grid, olderRuns);
        if (scenario == null) {
            empty = new EmptyState(
                    "No runs yet",
                    "Open a scenario and press Run. Your teams' runs gather here.",
                    new Anchor("./", "Go to the scenarios"));
        } else {
            empty = new EmptyState(
                    "No runs yet",
                    "Run solves the scenario as it stands. A sweep runs it over a range of settings or numbers.");
            if (!editable.isEmpty()) {
                Div starters = new Div(
                        starter("New sweep", VaadinIcon.LINE_CHART, "sweep"),
                        starter("Seek a target", VaadinIcon.BULLSEYE, "seek"),
                        starter("Sample uncertain inputs", VaadinIcon.BAR_CHART, "sample"));
                starters.addClassName("w-row");
                add(starters);
            }
        }
        add(empty, studyList, sweepList, table);
        showsMore(olderStudies, () -> studyLimit *= 3);
        showsMore(olderRuns, () -> runLimit *= 3);
        showsMore(olderSweeps, () -> sweepLimit *= 3);
        Pace.follow(this, teams.stream().map(team -> Runs.channel(team.team())).toList(), this::refresh);
    }

    private Button starter(String label, VaadinIcon icon, String page) {
        return new Button(
                label,
                icon.create(),
                click -> getUI().ifPresent(ui -> ui.navigate("scenarios/" + scenario + "/" + page)));
    }

    private List<Membership> teams() {
        UUID owner = scenario == null
                ? null
                : Beans.get(Scenarios.class).info(caller, scenario).team();
        return Beans.get(Teams.class).of(caller).stream()
                .filter(team -> owner == null || team.team().equals(owner))
                .toList();
    }

    private void addColumns() {
        grid.setAllRowsVisible(true);
        grid.addLink(
                        "Run",
                        run -> scenario == null ? run.fullTitle() : run.label().isEmpty() ? run.title() : run.label())
                .setWidth("12rem");
        grid.addStatus();
        grid.addFigure("Welfare", run -> Numbers.parse(run.summary().getOrDefault("welfare", "")), Run::currency);
        grid.addColumn(Run::author).setHeader("By").setWidth("10rem").setFlexGrow(0);
        grid.addComponentColumn(run -> new TimeLabel(run.createdAt()))
                .setHeader("Submitted")
                .setComparator(Run::createdAt)
                .setWidth("10rem")
                .setFlexGrow(0);
        grid.addColumn(run -> run.reused()
                        ? "reused"
                        : run.duration().map(Durations::duration).orElse(""))
                .setHeader("Took")
                .setTextAlign(ColumnTextAlign.END)
                .setWidth("7rem")
                .setFlexGrow(0);
    }

    private void showsMore(Button button, Runnable raiseLimit) {
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        button.addClickListener(click -> {
            raiseLimit.run();
            refresh();
        });
    }

    private void refresh() {
        RunFilter filter = scenario == null ? RunFilter.all() : RunFilter.ofScenario(scenario);
        List<Run> runs = Beans.get(Runs.class).list(caller, filter.withoutMembers(), 0, runLimit + 1);
        List<Sweep> sweeps = Beans.get(Sweeps.class).list(caller, scenario, 0, sweepLimit + 1);
        List<Run> page = runs.stream().limit(runLimit).toList();
        if (!page.equals(shown)) {
            shown = page;
            grid.show(page);
        }
        sweepList.show(sweeps.stream().limit(sweepLimit).toList());
        List<Study> studies = Beans.get(Studies.class).list(caller, scenario, 0, studyLimit + 1);
        studyList.show(studies.stream().limit(studyLimit).toList());
        olderStudies.setVisible(studies.size() > studyLimit);
        olderRuns.setVisible(runs.size() > runLimit);
        olderSweeps.setVisible(sweeps.size() > sweepLimit);
        table.setVisible(!runs.isEmpty());
        empty.setVisible(runs.isEmpty() && sweeps.isEmpty() && studies.isEmpty());
    }
}
