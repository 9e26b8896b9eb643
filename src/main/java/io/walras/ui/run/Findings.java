package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import io.walras.access.NotFoundException;
import io.walras.analysis.Wording;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.ui.Beans;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Widgets;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a run has no equilibrium, and what it warns of, each with a link to the cell that it is about. */
final class Findings {
    private static final int MOST_LISTED = 50;
    private static final int MOST_SHOWN_AT_ONCE = 3;

    private Findings() {}

    /** A card for the conflicts and one for the warnings, where there are any. */
    static List<Component> of(OpenRun run) {
        Map<Boolean, List<Problem>> byError = run
                .runs()
                .findings(run.caller(), run.run().id())
                .stream()
                .collect(Collectors.partitioningBy(Problem::isError));
        return Stream.of(true, false)
                .flatMap(errors -> Stream.of(byError.getOrDefault(errors, List.of()))
                        .filter(problems -> !problems.isEmpty())
                        .map(problems -> card(run, errors, problems)))
                .toList();
    }

    private static Component card(OpenRun run, boolean errors, List<Problem> problems) {
        Function<Cell, String> place = places(run);
        UnorderedList list = new UnorderedList();
        list.addClassNames("w-findings", errors ? "w-errors" : "w-warnings");
        for (Problem problem : problems.subList(0, Math.min(MOST_LISTED, problems.size()))) {
            Cell cell = problem.at();
            ListItem item = new ListItem(new Div(problem.message()));
            if (!cell.table().isEmpty()) {
                item.add(run.linkTo(cell, place.apply(cell)));
            }
            list.add(item);
        }
        if (problems.size() > MOST_LISTED) {
            list.add(new ListItem("And " + (problems.size() - MOST_LISTED) + " more."));
        }
        if (errors) {
            return Widgets.card("What conflicts", list);
        }
        Details warnings = new Details(Wording.count(problems.size(), "warning"), list);
        warnings.setOpened(problems.size() <= MOST_SHOWN_AT_ONCE);
        return Widgets.box("w-card", warnings);
    }

    /** A place is named as in the grid that its link opens, for those who can open it. */
    private static Function<Cell, String> places(OpenRun run) {
        try {
            return Beans.get(Scenarios.class).open(run.caller(), run.run().scenario())::describe;
        } catch (NotFoundException closed) {
            return Cell::describe;
        }
    }
}
