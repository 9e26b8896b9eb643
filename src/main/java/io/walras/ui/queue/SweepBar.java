package io.walras.ui.queue;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.walras.runs.RunStatus;
import io.walras.runs.Sweep;
import java.util.List;

/** How far a sweep has come: a bar in the colours of its runs' statuses, and the same in words. */
@StyleSheet("context://walras/runs.css")
public final class SweepBar extends Div {
    private static final List<RunStatus> ORDER = List.of(
            RunStatus.SOLVED,
            RunStatus.INFEASIBLE,
            RunStatus.FAILED,
            RunStatus.CANCELLED,
            RunStatus.RUNNING,
            RunStatus.QUEUED);

    private final Div bar = new Div();
    private final Span words = new Span();

    public SweepBar() {
        addClassName("w-sweep-bar");
        for (RunStatus status : ORDER) {
            Span part = new Span();
            part.addClassName("w-" + status.word());
            bar.add(part);
        }
        add(bar, words);
    }

    public void show(Sweep sweep) {
        for (int i = 0; i < ORDER.size(); i++) {
            bar.getComponentAt(i).getStyle().set("flex-grow", Integer.toString(sweep.count(ORDER.get(i))));
        }
        String counts = ORDER.stream()
                .filter(status -> sweep.count(status) > 0)
                .map(status -> sweep.count(status) + " " + status.word())
                .collect(joining(", "));
        words.setText(counts.isEmpty() ? "Its runs were deleted" : counts);
    }
}
