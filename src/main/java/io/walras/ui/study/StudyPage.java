package io.walras.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.access.Caller;
import io.walras.analysis.Wording;
import io.walras.engine.SolveOptions;
import io.walras.runs.Run;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.study.CalibrationPlan;
import io.walras.study.SamplePlan;
import io.walras.study.SeekPlan;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.ui.Beans;
import io.walras.ui.Confirm;
import io.walras.ui.Links;
import io.walras.ui.PageHeader;
import io.walras.ui.ShareDialog;
import io.walras.ui.TimeLabel;
import io.walras.ui.queue.RunBadge;
import io.walras.ui.queue.StudyProgress;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.scenario.CommentThread;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A study from the queue to its answer. */
final class StudyPage extends Div {
    private static final int MOST_FINDINGS = 20;

    private transient OpenStudy open;
    private Address address = new Address("", Map.of());
    private @Nullable SampleReport sample;

    StudyPage(Studies studies, Caller caller, Study study) {
        open = new OpenStudy(studies, caller, study);
        addClassNames("w-page", "w-results");
        build();
    }

    boolean shows(Caller caller, UUID study) {
        return open.caller().equals(caller) && open.study().id().equals(study);
    }

    String title() {
        return open.study().name();
    }

    void show(Address view) {
        address = view;
        if (sample != null) {
            sample.show(view);
        }
    }

    private void build() {
        Study study = open.study();
        Div body = Widgets.box("w-section");
        removeAll();
        add(header(study), body);
        if (!study.status().isFinished()) {
            body.add(new StudyProgress(open.caller(), study, ended -> {
                open = open.of(ended);
                build();
                show(address);
            }));
            return;
        }
        if (!(study.plan() instanceof SamplePlan) || study.status() != RunStatus.SOLVED) {
            body.add(verdict(study));
        }
        if (open.hasResults() && study.plan() instanceof SeekPlan plan) {
            body.add(new SeekReport(open, plan));
        } else if (open.hasResults() && study.plan() instanceof SamplePlan) {
            sample = new SampleReport(open);
            body.add(sample);
        }
        findings().ifPresent(body::add);
        if (!open.isVisited()) {
            body.add(Widgets.box(
                    "w-panel w-screen-only w-remarks",
                    new H2("Comments"),
                    new CommentThread(Beans.get(Comments.class), open.caller(), study.team(), study.id())));
        }
    }

    private PageHeader header(Study study) {
        Span byline = new Span(
                new Text("Of " + study.scenarioName() + ", by " + study.author().name() + ", "),
                new TimeLabel(study.createdAt()));
        PageHeader header = new PageHeader(study.name());
        if (study.status().isFinished()) {
            header.subtitle(RunBadge.of(study), byline);
        } else {
            header.subtitle(byline);
        }
        List<Component> buttons =
                new ArrayList<>(List.of(Links.copyButton("Copy link", () -> Links.absolute(address.url()))));
        if (!open.isVisited()) {
            header.crumb("Runs", "runs").crumb(study.scenarioName(), ScenarioLinks.to(study.scenario()));
            buttons.add(new Button(
                    "Share",
                    VaadinIcon.SHARE.create(),
                    click -> new ShareDialog(study.team(), study.id(), address.url()).open()));
        }
        if (open.mayEdit()) {
            Button delete = new Button("Delete", click -> askToDelete(study));
            delete.addThemeVariants(ButtonVariant.LUMO_ERROR, ButtonVariant.LUMO_TERTIARY);
            buttons.add(delete);
        }
        return header.actions(buttons.toArray(Component[]::new));
    }

    private void askToDelete(Study study) {
        Confirm.ask(
                "Delete this study?",
                "Its results, comments and links go for good. A variant that it made stays.",
                "Delete for good",
                () -> {
                    open.studies().delete(open.caller(), study.id());
                    ScenarioLinks.go(ScenarioLinks.to(study.scenario()) + "?tab=runs");
                });
    }

    private Component verdict(Study study) {
        Div card = Widgets.box("w-card w-panel", new Paragraph(study.message()));
        UUID variant = study.variant();
        if (variant != null && !open.isVisited()) {
            String tab = study.plan() instanceof CalibrationPlan ? "?tab=calibration" : "";
            Div actions = Widgets.box("w-row", new Anchor(ScenarioLinks.to(variant) + tab, "Open the variant"));
            if (open.mayEdit()) {
                Button run = new Button("Run the variant", click -> run(variant));
                run.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
                actions.addComponentAsFirst(run);
            }
            card.add(actions);
        }
        return card;
    }

    private void run(UUID variant) {
        Run run = Beans.get(Runs.class).submit(open.caller(), variant, Map.of(), SolveOptions.Method.INTERIOR_POINT);
        ScenarioLinks.go("runs/" + run.id());
    }

    private Optional<Component> findings() {
        List<Problem> problems =
                open.studies().findings(open.caller(), open.study().id());
        UnorderedList list = new UnorderedList();
        list.addClassNames("w-findings", "w-warnings");
        for (Problem problem : problems.subList(0, Math.min(MOST_FINDINGS, problems.size()))) {
            ListItem item = new ListItem(new Div(problem.message()));
            Cell cell = problem.at();
            if (!cell.table().isEmpty() && !open.isVisited()) {
                item.add(new Anchor(ScenarioLinks.to(open.study().scenario(), cell), "In the table " + cell.table()));
            }
            list.add(item);
        }
        Details notes = new Details(Wording.count(problems.size(), "note") + " on the inputs", list);
        notes.setOpened(problems.stream().anyMatch(Problem::isError));
        return problems.isEmpty() ? Optional.empty() : Optional.of(Widgets.box("w-card", notes));
    }
}
