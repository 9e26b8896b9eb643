package io.walras.ui.scenario.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import io.walras.tables.Cause;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.ui.ActionMenu;
import io.walras.ui.Badge;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Problems by cause, each with its place and, if it can be guessed, its fix. A long list grows when asked to. */
public final class ProblemList extends Div {
    private static final int AT_A_TIME = 50;

    private final @Nullable OpenScenario scenario;
    private List<Cause> causes = List.of();

    /** An entry outlives changes to the others, so that it stays unfolded and a click on it is not lost. */
    private final Map<Cause, Div> entries = new HashMap<>();

    /** With the scenario that the places are in, unless they are in files. */
    public ProblemList(@Nullable OpenScenario scenario) {
        this.scenario = scenario;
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
        showCauses(Cause.of(latest));
    }

    public void showCauses(List<Cause> latest) {
        if (!latest.equals(causes)) {
            causes = latest;
            removeAll();
            entries.keySet().retainAll(latest);
            addSome(this, latest, cause -> entries.computeIfAbsent(cause, this::entry));
            setVisible(!latest.isEmpty());
        }
    }

    private static <T> void addSome(Div list, List<T> items, Function<T, Div> line) {
        items.stream().limit(AT_A_TIME).map(line).forEach(list::add);
        if (items.size() > AT_A_TIME) {
            List<T> rest = items.subList(AT_A_TIME, items.size());
            Div more = new Div();
            more.add(ActionMenu.quiet("Show more of the other " + rest.size(), () -> {
                list.remove(more);
                addSome(list, rest, line);
            }));
            list.add(more);
        }
    }

    private Div entry(Cause cause) {
        Div body = line(cause.problem());
        if (scenario != null && scenario.editable() && !cause.corrections().isEmpty()) {
            body.add(" ");
            body.add(new FixButton(scenario, cause.corrections()));
        }
        if (!cause.others().isEmpty()) {
            body.add(" ");
            body.add(others(cause.others()));
        }
        return new Div(
                cause.problem().isError() ? new Badge("Error", Badge.Tone.BAD) : new Badge("Warning", Badge.Tone.WARN),
                body);
    }

    /** A button that shows and hides them, and their list. */
    private List<Component> others(List<Problem> others) {
        Div list = new Div();
        list.addClassName("w-others");
        NativeButton toggle = new NativeButton(Phrases.count(others.size(), "more place"));
        toggle.getElement().setAttribute("aria-expanded", "false");
        toggle.addClickListener(click -> {
            boolean opens = list.getComponentCount() == 0;
            list.removeAll();
            addSome(list, opens ? others : List.of(), this::line);
            toggle.getElement().setAttribute("aria-expanded", Boolean.toString(opens));
        });
        return List.of(toggle, list);
    }

    private Div line(Problem problem) {
        Div line = new Div();
        Cell at = problem.at();
        OpenScenario open = scenario;
        if (!at.table().isEmpty()) {
            Component place = open == null
                    ? new Span(at.describe())
                    : new NativeButton(open.snapshot().describe(at), click -> open.show(at));
            place.addClassName("w-place");
            line.add(place, new Text(" "));
        }
        line.add(problem.message());
        return line;
    }
}
