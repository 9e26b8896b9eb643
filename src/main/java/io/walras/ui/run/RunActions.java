package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import io.walras.access.NotFoundException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.runs.Run;
import io.walras.runs.RunInputs;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.ui.Confirm;
import io.walras.ui.Live;
import io.walras.ui.Toasts;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.compare.InputDifferences;
import io.walras.ui.scenario.CommentThread;
import io.walras.ui.scenario.common.DifferenceGrid;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.Comments;
import io.walras.workspace.Difference;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** What a team's members can do with a run, beyond looking at it. */
@Service
final class RunActions {
    private final Scenarios scenarios;
    private final Comments comments;
    private final Rights rights;

    RunActions(Scenarios scenarios, Comments comments, Rights rights) {
        this.scenarios = scenarios;
        this.comments = comments;
        this.rights = rights;
    }

    Component comments(OpenRun open) {
        Run run = open.run();
        return Widgets.box(
                "w-panel w-screen-only w-remarks",
                new H2("Comments"),
                new CommentThread(comments, open.caller(), run.team(), run.id()));
    }

    /** Shows while the scenario differs from what was solved. */
    Component staleNotice(OpenRun open) {
        Div notice = Widgets.box("w-notice");
        Runnable check = () -> {
            List<Component> content = staleness(open);
            notice.removeAll();
            notice.add(content);
            notice.setVisible(!content.isEmpty());
        };
        check.run();
        scenario(open).ifPresent(scenario -> Live.refresh(notice, Scenarios.channel(scenario), check));
        Live.reloadOnMove(notice, open.run().scenario());
        return notice;
    }

    private List<Component> staleness(OpenRun open) {
        if (scenario(open).isEmpty()) {
            return List.of(new Span("This run's scenario is in the bin."));
        }
        List<Component> content = new ArrayList<>();
        if (open.runs().isStale(open.caller(), open.run().id())) {
            content.add(new Span("The scenario has changed since this run."));
            content.add(Widgets.quiet(new Button("Show what changed", click -> showChanges(open))));
            if (mayEdit(open)) {
                content.add(Widgets.quiet(forkButton(open)));
                content.add(Widgets.quiet(new Button("Run it as it is now", click -> runAsNow(open))));
            }
        }
        return content;
    }

    private Optional<ScenarioInfo> scenario(OpenRun open) {
        try {
            return Optional.of(scenarios.info(open.caller(), open.run().scenario()));
        } catch (NotFoundException binned) {
            return Optional.empty();
        }
    }

    /** None for those who may only look. */
    List<Component> buttons(OpenRun open) {
        if (!mayEdit(open)) {
            return List.of();
        }
        UUID id = open.run().id();
        Button delete = new Button(
                "Delete",
                click -> Confirm.ask(
                        "Delete this run?",
                        "Its results, comments and links go with it. The scenario stays.",
                        "Delete",
                        () -> {
                            open.runs().delete(open.caller(), id);
                            UI.getCurrent().navigate("runs");
                        }));
        delete.addThemeVariants(ButtonVariant.LUMO_ERROR);
        return List.of(
                forkButton(open),
                new Button("Run these inputs again", click -> goTo(open.runs().rerun(open.caller(), id))),
                delete);
    }

    private boolean mayEdit(OpenRun open) {
        return rights.allows(open.caller(), open.run().team(), TeamRole.EDITOR);
    }

    private Button forkButton(OpenRun open) {
        return new Button("Fork into a new scenario", click -> {
            Layer solved = Overlay.flatten(Engine.catalog(), open.inputs());
            Layer fork = new Layer(open.run().title() + " (fork)", solved.sheets());
            UI.getCurrent()
                    .navigate(ScenarioLinks.to(
                            scenarios.create(open.caller(), open.run().team(), fork)));
        });
    }

    private void showChanges(OpenRun open) {
        List<Layer> then = open.runs().inputs(open.caller(), open.run().id()).parts().stream()
                .filter(part -> part.scenario() != null)
                .map(RunInputs.Part::layer)
                .toList();
        List<Layer> now = scenarios.open(open.caller(), open.run().scenario()).layers();
        InputDifferences.show(
                "What changed since this run", new DifferenceGrid(Difference.between(then, now), "In this run", "Now"));
    }

    private static void runAsNow(OpenRun open) {
        Run run = open.run();
        try {
            goTo(open.runs().submit(open.caller(), run.scenario(), run.settings(), run.method()));
        } catch (BadInputException problems) {
            Toasts.problem("The scenario has problems to mend before it can run. Open it to see them.");
        }
    }

    private static void goTo(Run run) {
        UI.getCurrent().navigate("runs/" + run.id());
    }
}
