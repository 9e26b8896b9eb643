package io.walras.ui.scenario.common;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.ui.ActionMenu;
import io.walras.ui.Badge;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Problems, each with its place. A long list grows when asked to. */
public final class ProblemList extends Div {
    private static final int AT_A_TIME = 50;

    private final @Nullable Consumer<Cell> onOpen;
    private List<Problem> problems = List.of();

    /** With something to do when a place is chosen, unless the places are in files. */
    public ProblemList(@Nullable Consumer<Cell> onOpen) {
        this.onOpen = onOpen;
        addClassName("w-problems");
        getElement()
                .setAttribute("role", "region")
                .setAttribute("aria-label", "Problems")
                .setAttribute("tabindex", "0");
        setVisible(false);
    }

    /** For example "2 errors, 1 warning"; blank for none. */
    public static String summary(List<Problem> problems) {
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.size() - errors;
        return (errors == 0 ? "" : Phrases.count(errors, "error"))
                + (errors > 0 && warnings > 0 ? ", " : "")
                + (warnings == 0 ? "" : Phrases.count(warnings, "warning"));
    }

    public void show(List<Problem> latest) {
        if (!latest.equals(problems)) {
            problems = latest;
            removeAll();
            addFrom(0);
            setVisible(!latest.isEmpty());
        }
    }

    private void addFrom(int first) {
        problems.stream().skip(first).limit(AT_A_TIME).forEach(problem -> add(line(problem)));
        int left = problems.size() - first - AT_A_TIME;
        if (left > 0) {
            Div more = new Div();
            more.add(ActionMenu.quiet("Show more of the other " + left, () -> {
                remove(more);
                addFrom(first + AT_A_TIME);
            }));
            add(more);
        }
    }

    private Div line(Problem problem) {
        Span text = new Span();
        Consumer<Cell> open = onOpen;
        if (!problem.at().table().isEmpty()) {
            String place = problem.at().describe();
            text.add(open == null ? new Span(place) : new NativeButton(place, click -> open.accept(problem.at())));
            text.add(" ");
        }
        text.add(problem.message());
        return new Div(
                problem.isError() ? new Badge("Error", Badge.Tone.BAD) : new Badge("Warning", Badge.Tone.WARN), text);
    }
}
