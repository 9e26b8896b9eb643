package io.walras.ui.scenario.common;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.walras.tables.Numbers;
import io.walras.workspace.Difference;
import io.walras.workspace.Difference.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows how two scenarios differ, cell by cell. A long list scrolls, and loads as it does. */
@StyleSheet("context://walras/scenario.css")
public final class DifferenceGrid extends Div {
    private static final int WITHOUT_SCROLLING = 12;

    public DifferenceGrid(List<Difference> differences) {
        this(differences, "Before", "After");
    }

    /** With the names of the two sides. */
    public DifferenceGrid(List<Difference> differences, String before, String after) {
        addClassName("w-differences");
        Span summary = new Span(summary(differences));
        summary.addClassName("w-muted");
        add(summary);
        if (differences.isEmpty()) {
            return;
        }
        Grid<Integer> grid = new Grid<>();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(i -> differences.get(i).table()).setHeader("Table").setWidth("7rem");
        grid.addColumn(i -> differences.get(i).row()).setHeader("Row").setFlexGrow(2);
        grid.addColumn(i -> what(differences.get(i))).setHeader("Column").setWidth("7rem");
        grid.addColumn(i -> side(differences.get(i), differences.get(i).before()))
                .setHeader(before)
                .setFlexGrow(2)
                .setPartNameGenerator(i -> differences.get(i).kind() == Kind.ADDED ? null : "before");
        grid.addColumn(i -> side(differences.get(i), differences.get(i).after()))
                .setHeader(after)
                .setFlexGrow(2)
                .setPartNameGenerator(i -> differences.get(i).kind() == Kind.REMOVED ? null : "after");
        grid.addColumn(i -> change(differences.get(i)))
                .setHeader("Change")
                .setWidth("5.5rem")
                .setFlexGrow(0);
        grid.setItems(Stream.iterate(0, i -> i + 1).limit(differences.size()).toList());
        grid.setAllRowsVisible(differences.size() <= WITHOUT_SCROLLING);
        add(grid);
    }

    /** One line, as in "roads, A-B, cost: 4 → 5". */
    public static String brief(Difference difference) {
        String place = Stream.of(difference.table(), difference.row(), what(difference))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return difference.kind() != Kind.CHANGED
                ? place
                : place + ": " + side(difference, difference.before()) + " → " + side(difference, difference.after());
    }

    private static String summary(List<Difference> differences) {
        Map<Kind, Long> counts =
                differences.stream().collect(Collectors.groupingBy(Difference::kind, Collectors.counting()));
        return differences.isEmpty()
                ? "No differences."
                : Stream.of(Kind.CHANGED, Kind.ADDED, Kind.REMOVED)
                        .filter(counts::containsKey)
                        .map(kind -> Phrases.count(counts.getOrDefault(kind, 0L), kind == Kind.CHANGED ? "cell" : "row")
                                + " " + word(kind))
                        .collect(Collectors.joining(", "));
    }

    private static String what(Difference difference) {
        return difference.kind() == Kind.CHANGED
                ? difference.column()
                : (difference.column().isEmpty() ? "row" : difference.column()) + " " + word(difference.kind());
    }

    private static String side(Difference difference, String text) {
        return text.isEmpty() && difference.kind() == Kind.CHANGED ? "(blank)" : text;
    }

    private static String change(Difference difference) {
        double before = Numbers.parse(difference.before());
        double share = (Numbers.parse(difference.after()) - before) / Math.abs(before);
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%+.1f%%", 100 * share) : "";
    }

    private static String word(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
