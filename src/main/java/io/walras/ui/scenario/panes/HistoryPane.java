package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.QueryParameters;
import io.walras.tables.Names;
import io.walras.ui.ActionMenu;
import io.walras.ui.Badge;
import io.walras.ui.Live;
import io.walras.ui.Prompt;
import io.walras.ui.TimeLabel;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.DifferenceGrid;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.workspace.Difference;
import io.walras.workspace.Edit;
import io.walras.workspace.EditHistory;
import io.walras.workspace.EditHistory.Version;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Who changed what and when, and the versions that were given names. */
public final class HistoryPane extends Div {
    private static final int AT_A_TIME = 40;

    private final OpenScenario scenario;
    private final EditHistory history;
    private final Div edits = new Div();
    private final Div versions = new Div();
    private int wanted = AT_A_TIME;

    public HistoryPane(OpenScenario scenario) {
        this.scenario = scenario;
        this.history = scenario.services().history();
        addClassName("w-history");
        Div named = new Div(new H2("Versions"), versions);
        if (scenario.editable()) {
            named.add(new Button(
                    "Name this version…",
                    click -> Prompt.text(
                            "Name this version",
                            "Name",
                            "",
                            "Save",
                            name -> history.nameVersion(scenario.caller(), scenario.id(), name))));
        }
        Div log = new Div(new H2("Edits"), edits);
        log.addClassNames("w-card", "w-stack");
        named.addClassNames("w-card", "w-stack");
        add(log, named);
        addAttachListener(event -> show());
        Live.refresh(this, Scenarios.channel(scenario.snapshot().info()), this::show);
    }

    private void show() {
        edits.removeAll();
        List<Edit> latest = history.edits(scenario.caller(), scenario.id(), 0, wanted);
        latest.forEach(edit -> edits.add(entry(edit, edit.equals(latest.get(0)))));
        if (latest.get(latest.size() - 1).revision() > 0) {
            edits.add(ActionMenu.quiet("Show earlier edits", () -> {
                wanted *= 2;
                show();
            }));
        }
        versions.removeAll();
        history.versions(scenario.caller(), scenario.id()).forEach(version -> versions.add(entry(version)));
        if (versions.getComponentCount() == 0) {
            Paragraph none = new Paragraph("Name the scenario as it stands, to compare with it or return to it later.");
            none.addClassName("w-muted");
            versions.add(none);
        }
    }

    private Component entry(Edit edit, boolean latest) {
        Div text = new Div(heading(edit.title(), edit.author(), new TimeLabel(edit.at()), edit.undone()));
        edit.sample().forEach(difference -> text.add(new Div(DifferenceGrid.brief(difference))));
        Div actions = new Div();
        boolean told = edit.size() == edit.sample().size()
                && edit.sample().stream().allMatch(difference -> difference.kind() == Difference.Kind.CHANGED);
        if (!told) {
            actions.add(ActionMenu.quiet(
                    edit.size() == 1 ? "Details" : "All " + Phrases.count(edit.size(), "change"),
                    () -> Prompt.show(
                            edit.title(),
                            new DifferenceGrid(
                                    history.differences(scenario.caller(), scenario.id(), edit.revision())))));
        }
        if (scenario.editable() && edit.revision() > 0 && !edit.undone()) {
            actions.add(ActionMenu.quiet(
                    "Undo",
                    () -> scenario.tell(
                            scenario.services().edits().undo(scenario.caller(), scenario.id(), edit.revision()))));
        }
        if (scenario.editable() && !latest) {
            actions.add(ActionMenu.quiet(
                    "Return here…", () -> restore(edit.revision(), "the state after " + Names.quote(edit.title()))));
        }
        return entry(text, actions);
    }

    private Component entry(Version version) {
        Div actions = new Div(ActionMenu.quiet(
                "Compare",
                () -> scenario.show(QueryParameters.simple(
                        Map.of("tab", "compare", "version", version.id().toString())))));
        if (scenario.editable()) {
            actions.add(
                    ActionMenu.quiet(
                            "Restore…", () -> restore(version.revision(), "version " + Names.quote(version.name()))),
                    ActionMenu.quiet(
                            "Forget", () -> history.forgetVersion(scenario.caller(), scenario.id(), version.id())));
        }
        return entry(new Div(heading(version.name(), version.author(), new TimeLabel(version.at()), false)), actions);
    }

    /** Shows first what it would change. A variant's parents stay as they are now. */
    private void restore(long revision, String what) {
        List<Long> then = new ArrayList<>(scenario.snapshot().lineage().stream()
                .map(ScenarioInfo::revision)
                .toList());
        then.set(then.size() - 1, revision);
        List<Difference> differences = Difference.between(
                scenario.snapshot().layers(),
                history.at(scenario.caller(), scenario.id(), then).layers());
        Paragraph note = new Paragraph("This is an edit like any other, so it can be undone."
                + (scenario.snapshot().isVariant() ? " The parents stay as they are now." : ""));
        new Prompt("Restore " + what + "?", note, new DifferenceGrid(differences, "Now", "Restored"))
                .wide()
                .ask("Restore", () -> {
                    scenario.services().edits().restore(scenario.caller(), scenario.id(), revision, "Restore " + what);
                    scenario.reload();
                    Toasts.done("Restored " + what + ".");
                });
    }

    private static Div heading(String title, String author, TimeLabel at, boolean undone) {
        Div heading = new Div(new Span(title), new Span(author), at);
        heading.addClassName("w-row");
        if (undone) {
            heading.add(new Badge("Undone", Badge.Tone.NEUTRAL));
        }
        return heading;
    }

    private static Div entry(Div text, Div actions) {
        Div entry = new Div(text, actions);
        entry.addClassName("w-entry");
        return entry;
    }
}
