package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.shared.Registration;
import io.walras.analysis.SolvedRun;
import io.walras.runs.Run;
import io.walras.runs.Runs;
import io.walras.ui.Links;
import io.walras.ui.Live;
import io.walras.ui.PageHeader;
import io.walras.ui.ShareDialog;
import io.walras.ui.TimeLabel;
import io.walras.ui.chart.Chart;
import io.walras.ui.queue.RunBadge;
import io.walras.ui.queue.RunProgressPanel;
import io.walras.ui.run.charts.ChartsSection;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Choices;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.RunTab;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.compare.CompareView;
import io.walras.ui.run.drivers.DriversSection;
import io.walras.ui.run.map.MapSection;
import io.walras.ui.run.plan.FlowsSection;
import io.walras.ui.run.plan.InvestmentsSection;
import io.walras.ui.run.tables.TablesSection;
import io.walras.ui.run.whatif.WhatIfSection;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run from the queue to its results. The page for members and the page for visitors differ only in who looks. */
@StyleSheet("context://walras/run.css")
@StyleSheet("context://walras/run-views.css")
@StyleSheet("context://walras/run-print.css")
abstract class RunPage extends Div implements HasDynamicTitle {
    private final RunActions actions;
    private final Div head = Widgets.box("w-section");
    private final Choices tabs = new Choices("Views of the run", "w-tabs");
    private final Div body = Widgets.box("w-section");
    private Registration live = () -> {};
    private Address address = new Address("", Map.of());
    private @Nullable OpenRun open;
    private @Nullable RunTab tab;
    private @Nullable Section section;

    RunPage(RunActions actions) {
        this.actions = actions;
        addClassNames("w-page", "w-results");
        add(head, tabs, body);
    }

    final void enter(OpenRun run, Location location) {
        address = Address.of(location);
        show(run);
    }

    @Override
    public final String getPageTitle() {
        return open == null ? "Run" : open.run().fullTitle();
    }

    private void show(OpenRun now) {
        OpenRun before = open;
        open = now;
        if (before == null
                || !before.caller().equals(now.caller())
                || !before.run().id().equals(now.run().id())) {
            live.remove();
            live = Live.refresh(this, Runs.channel(now.run().id()), () -> show(now.refreshed()));
            start(now);
        } else if (before.run().status() != now.run().status()) {
            start(now);
        }
        if (now.isSolved()) {
            showTab(now);
        }
    }

    /** Builds what depends on the run and its status alone. */
    private void start(OpenRun now) {
        Chart.credit(this, now.run().fullTitle(), now.fileStem());
        head.removeAll();
        head.add(header(now));
        if (!now.isVisited()) {
            head.add(actions.staleNotice(now));
        }
        tabs.setVisible(now.isSolved());
        tab = null;
        body.removeAll();
        if (!now.isSolved()) {
            body.add(unsolved(now));
        }
    }

    private void showTab(OpenRun now) {
        SolvedRun results = now.results();
        List<RunTab> all = RunTab.of(results).stream()
                .filter(one -> !(one.solves() && now.isVisited()))
                .toList();
        RunTab chosen = address.option(Address.TAB, all);
        tabs.show(all, chosen, RunTab::title, address::tab);
        if (section == null || chosen != tab) {
            tab = chosen;
            section = section(now, chosen);
            body.removeAll();
            body.add(section);
        }
        section.show(results, address);
    }

    private Section section(OpenRun now, RunTab chosen) {
        Consumer<Address> replace = next -> {
            address = next;
            getUI().ifPresent(ui -> ui.getPage().getHistory().replaceState(null, next.url()));
            showTab(now);
        };
        return switch (chosen) {
            case OVERVIEW -> new Overview(now, closing(now));
            case DASHBOARD -> new Dashboard();
            case MAP -> new MapSection(now, replace);
            case CHARTS -> new ChartsSection();
            case FLOWS -> new FlowsSection();
            case INVESTMENTS -> new InvestmentsSection();
            case WHY -> new WhySection();
            case DRIVERS -> new DriversSection(now);
            case WHAT_IF -> new WhatIfSection(now);
            case TABLES -> new TablesSection(now, replace);
            case REPORT -> new ReportSection(now);
            case DETAILS -> new DetailsSection(now, actions.buttons(now));
        };
    }

    private List<Component> closing(OpenRun now) {
        List<Component> parts = new ArrayList<>(Findings.of(now));
        if (!now.isVisited()) {
            parts.add(actions.comments(now));
        }
        return parts;
    }

    private List<Component> unsolved(OpenRun now) {
        Run run = now.run();
        List<Component> parts = new ArrayList<>();
        Component progress = new RunProgressPanel(now.caller(), run.id());
        if (!run.status().isFinished()) {
            return List.of(progress);
        }
        String title = switch (run.status()) {
            case INFEASIBLE -> "There is no equilibrium";
            case CANCELLED -> "This run was cancelled";
            default -> "This run failed";
        };
        parts.add(Widgets.card(title, new Paragraph(run.message())));
        parts.addAll(Findings.of(now));
        parts.add(Widgets.box("w-row", actions.buttons(now).toArray(Component[]::new)));
        parts.add(progress);
        if (!now.isVisited()) {
            parts.add(actions.comments(now));
        }
        return parts;
    }

    private PageHeader header(OpenRun now) {
        Run run = now.run();
        String lead = run.family().isEmpty() ? "" : "A variant of " + run.family() + " · ";
        PageHeader header = new PageHeader(run.title())
                .subtitle(
                        RunBadge.of(run),
                        new Span(new Text(lead + "Run by " + run.author() + ", "), new TimeLabel(run.createdAt())));
        List<Component> buttons = new ArrayList<>();
        buttons.add(Links.copyButton("Copy link", () -> Links.absolute(address.url())));
        if (!now.isVisited()) {
            header.crumb("Runs", "runs").crumb(run.scenarioName(), ScenarioLinks.to(run.scenario()));
            Optional.ofNullable(run.sweep()).ifPresent(sweep -> header.crumb("Sweep", "sweeps/" + sweep));
            if (now.isSolved()) {
                buttons.add(
                        0,
                        new Button(
                                "Compare",
                                VaadinIcon.SCALE_UNBALANCE.create(),
                                click -> CompareView.of(List.of(run.id())).go()));
            }
            buttons.add(new Button(
                    "Share",
                    VaadinIcon.SHARE.create(),
                    click -> new ShareDialog(run.team(), run.id(), address.url()).open()));
        }
        return header.actions(buttons.toArray(Component[]::new));
    }
}
