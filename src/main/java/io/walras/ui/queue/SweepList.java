package io.walras.ui.queue;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import io.walras.runs.Sweep;
import io.walras.ui.TimeLabel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;

/** Sweeps, a line each. A line is kept while its sweep moves on, so a click on it is not lost. */
final class SweepList extends Div {
    private final Div lines = new Div();
    private final LinkedHashMap<UUID, SweepBar> bars = new LinkedHashMap<>();
    private final boolean namesScenarios;

    SweepList(boolean namesScenarios) {
        this.namesScenarios = namesScenarios;
        addClassName("w-stack");
        lines.addClassNames("w-card", "w-sweep-list");
        add(new H2("Sweeps"), lines);
    }

    void show(List<Sweep> sweeps) {
        setVisible(!sweeps.isEmpty());
        if (!sweeps.stream().map(Sweep::id).toList().equals(List.copyOf(bars.keySet()))) {
            lines.removeAll();
            bars.clear();
            sweeps.forEach(sweep -> lines.add(line(sweep)));
        }
        sweeps.forEach(sweep -> barOf(sweep).show(sweep));
    }

    private Div line(Sweep sweep) {
        Span about = new Span((namesScenarios ? sweep.scenarioName() + " · " : "") + sweep.author() + " · ");
        about.add(new TimeLabel(sweep.createdAt()));
        about.addClassName("w-muted");
        return new Div(new Div(new Anchor("sweeps/" + sweep.id(), sweep.name()), about), barOf(sweep));
    }

    private SweepBar barOf(Sweep sweep) {
        return bars.computeIfAbsent(sweep.id(), id -> new SweepBar());
    }
}
