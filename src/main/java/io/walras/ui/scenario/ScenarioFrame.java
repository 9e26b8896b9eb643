package io.walras.ui.scenario;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.QueryParameters;
import io.walras.tables.Cause;
import io.walras.tables.Problem;
import io.walras.ui.Badge;
import io.walras.ui.Live;
import io.walras.ui.PageHeader;
import io.walras.ui.queue.RunList;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.panes.AgentsPane;
import io.walras.ui.scenario.panes.CalibrationPane;
import io.walras.ui.scenario.panes.ComparePane;
import io.walras.ui.scenario.panes.HistoryPane;
import io.walras.ui.scenario.panes.MapPane;
import io.walras.ui.scenario.panes.TablesPane;
import io.walras.ui.scenario.sheet.Presence;
import io.walras.workspace.Comments;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open scenario's title, status and tabs, around the pane that is showing. */
final class ScenarioFrame extends Div {
    private static final int CRUMBS = 3;

    private enum Tab {
        AGENTS("Agents and policy"),
        TABLES("Tables"),
        MAP("Map"),
        RUNS("Runs"),
        CALIBRATION("Calibration"),
        HISTORY("History"),
        COMPARE("Compare"),
        COMMENTS("Comments");

        private final String label;

        Tab(String label) {
            this.label = label;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final OpenScenario scenario;
    private final Presence presence;
    private final PageHeader header;
    private final Span status = new Span();
    private final Span description = new Span();
    private final Map<Tab, Anchor> tabs = new EnumMap<>(Tab.class);
    private final Div body = new Div();
    private @Nullable Tab current;
    private @Nullable TablesPane tables;

    ScenarioFrame(OpenScenario scenario) {
        this.scenario = scenario;
        this.presence = new Presence(scenario);
        this.header = header();
        addClassName("w-scenario");
        Nav nav = new Nav();
        nav.addClassName("w-scenario-tabs");
        nav.setAriaLabel("Parts of the scenario");
        for (Tab tab : Tab.values()) {
            tabs.put(tab, new Anchor(ScenarioLinks.to(scenario.id()) + "?tab=" + tab.word(), tab.label));
        }
        tabs.values().forEach(nav::add);
        body.addClassName("w-scenario-body");
        add(header, nav, body);
        scenario.watch(this, this::showStatus);
        scenario.watch(this, this::showTabs);
        Live.refresh(this, Scenarios.channel(scenario.snapshot().info()), scenario::reload);
        Live.reloadOnMove(this, scenario.id());
        Live.refresh(this, Comments.channel(scenario.id()), this::countComments);
        countComments();
    }

    OpenScenario scenario() {
        return scenario;
    }

    void show(QueryParameters query) {
        Optional<String> table = query.getSingleParameter("table");
        boolean blank = table.isEmpty() && scenario.snapshot().tableNames().isEmpty();
        Tab tab = Stream.of(Tab.values())
                .filter(any -> query.getSingleParameter("tab")
                        .filter(any.word()::equals)
                        .isPresent())
                .findFirst()
                .orElse(blank ? Tab.AGENTS : Tab.TABLES);
        if (tab != current) {
            current = tab;
            body.removeAll();
            body.add(pane(tab, query));
            showTabs();
            Objects.requireNonNull(tabs.get(tab))
                    .getElement()
                    .executeJs("this.scrollIntoView({block: 'nearest', inline: 'nearest'})");
        }
        if (tab == Tab.TABLES) {
            tables().open(
                            table,
                            query.getSingleParameter("row").flatMap(RowId::parse),
                            query.getSingleParameter("column").orElse(""));
        }
    }

    private void showTabs() {
        tabs.forEach((tab, link) -> {
            link.getElement().setAttribute("aria-current", tab == current ? "page" : "false");
            link.setVisible(
                    tab != Tab.CALIBRATION || tab == current || CalibrationPane.hasObservations(scenario.snapshot()));
        });
    }

    private Component pane(Tab tab, QueryParameters query) {
        return switch (tab) {
            case AGENTS -> new AgentsPane(scenario);
            case TABLES -> tables();
            case MAP -> new MapPane(scenario);
            case RUNS -> new RunList(scenario.id());
            case CALIBRATION -> new CalibrationPane(scenario);
            case HISTORY -> new HistoryPane(scenario);
            case COMPARE -> new ComparePane(scenario, query.getSingleParameter("version"));
            case COMMENTS ->
                new CommentThread(
                        scenario.services().comments(),
                        scenario.caller(),
                        scenario.snapshot().team(),
                        scenario.id());
        };
    }

    /** It is kept while other tabs show, and with it the open table and its filter. */
    private TablesPane tables() {
        if (tables == null) {
            tables = new TablesPane(scenario, presence);
        }
        return tables;
    }

    private PageHeader header() {
        Snapshot snapshot = scenario.snapshot();
        PageHeader made = new PageHeader(snapshot.name()).crumb("Scenarios", "");
        List<ScenarioInfo> parents =
                snapshot.lineage().subList(0, snapshot.lineage().size() - 1);
        for (int i = 0; i < parents.size(); i++) {
            if (i == 0 || i >= parents.size() - CRUMBS) {
                made.crumb(
                        parents.get(i).name(), ScenarioLinks.to(parents.get(i).id()));
            }
        }
        String team = scenario.services().teams().name(scenario.caller(), snapshot.team());
        String kind = parents.isEmpty()
                ? ""
                : "A variant of " + parents.get(parents.size() - 1).name() + " · ";
        made.subtitle(status, new Span(kind + team + (scenario.editable() ? "" : " · read-only")), description);
        description.addClassName("w-description");
        return made.actions(Stream.concat(Stream.of(presence), ScenarioActions.of(scenario).stream())
                .toArray(Component[]::new));
    }

    /** The last verdict stays while the next is being found, so that typing does not make it flicker. */
    private void showStatus() {
        header.title(scenario.snapshot().name());
        // A parent's description is not true of its variant.
        description.setText(scenario.snapshot()
                .settingLine("Description")
                .filter(line -> !scenario.snapshot().isVariant() || line.state() != Line.State.SAME)
                .map(line -> line.text(1))
                .orElse(""));
        description.setTitle(description.getText());
        List<Problem> problems = scenario.causes().stream().map(Cause::problem).toList();
        if (!scenario.isChecked() && status.getChildren().findAny().isPresent()) {
            return;
        }
        status.removeAll();
        if (!scenario.isChecked()) {
            status.add(new Badge("Checking", Badge.Tone.NEUTRAL));
        } else if (problems.isEmpty()) {
            status.add(new Badge("Ready to run", Badge.Tone.GOOD));
        } else {
            boolean errors = problems.get(0).isError();
            NativeButton first = new NativeButton();
            first.addClassName("w-plain");
            first.add(new Badge(
                    (errors ? "" : "Ready, with ") + ProblemList.summary(problems),
                    errors ? Badge.Tone.BAD : Badge.Tone.WARN));
            first.addClickListener(click -> scenario.show(problems.get(0).at()));
            status.add(first);
        }
    }

    private void countComments() {
        int count = scenario.services()
                .comments()
                .list(scenario.caller(), scenario.snapshot().team(), scenario.id())
                .size();
        Objects.requireNonNull(tabs.get(Tab.COMMENTS))
                .setText(Tab.COMMENTS.label + (count == 0 ? "" : " (" + count + ")"));
    }
}
