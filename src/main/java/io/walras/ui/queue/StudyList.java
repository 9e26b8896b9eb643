package io.walras.ui.queue;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import io.walras.runs.Study;
import io.walras.ui.TimeLabel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;

/** Studies, a line each. A line is kept while its study moves on, so a click on it is not lost. */
final class StudyList extends Div {
    private final Div lines = new Div();
    private final LinkedHashMap<UUID, Div> states = new LinkedHashMap<>();
    private final boolean namesScenarios;

    StudyList(boolean namesScenarios) {
        this.namesScenarios = namesScenarios;
        addClassName("w-stack");
        lines.addClassNames("w-card", "w-sweep-list");
        add(new H2("Studies"), lines);
    }

    void show(List<Study> studies) {
        setVisible(!studies.isEmpty());
        if (!studies.stream().map(Study::id).toList().equals(List.copyOf(states.keySet()))) {
            lines.removeAll();
            states.clear();
            studies.forEach(study -> lines.add(new Div(title(study), stateOf(study))));
        }
        for (Study study : studies) {
            stateOf(study).removeAll();
            stateOf(study).add(new Span(StudyProgress.count(study) + " "), RunBadge.of(study));
        }
    }

    private Div title(Study study) {
        Span about = new Span(
                new Text((namesScenarios ? study.scenarioName() + " · " : "")
                        + study.author().name() + " · "),
                new TimeLabel(study.createdAt()));
        about.addClassName("w-muted");
        return new Div(new Anchor("studies/" + study.id(), study.name()), about);
    }

    private Div stateOf(Study study) {
        return states.computeIfAbsent(study.id(), id -> new Div());
    }
}
