package io.walras.ui.queue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.router.QueryParameters;
import io.walras.analysis.Digits;
import io.walras.runs.Run;
import io.walras.runs.Runs;
import io.walras.ui.Beans;
import io.walras.ui.Confirm;
import io.walras.ui.CurrentCaller;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A table of runs that keeps its ticks and its order while they change. Pages add the columns that they want. */
@StyleSheet("context://walras/runs.css")
public final class RunGrid extends Grid<Run> {
    private final ArrayList<Run> shown = new ArrayList<>();

    public RunGrid() {
        addClassName("w-run-grid");
        getElement().setAttribute("aria-label", "Runs");
        setItems(new ListDataProvider<>(shown) {
            @Override
            public Object getId(Run run) {
                return run.id();
            }
        });
    }

    public void show(List<Run> runs) {
        shown.clear();
        shown.addAll(runs);
        Set<UUID> ids = runs.stream().map(Run::id).collect(Collectors.toSet());
        getSelectedItems().stream().filter(run -> !ids.contains(run.id())).forEach(this::deselect);
        getDataProvider().refreshAll();
    }

    /** Leads to the run's page. */
    public Column<Run> addLink(String header, ValueProvider<Run, String> text) {
        return addColumn(LitRenderer.<Run>of("<a href=${item.href} title=${item.text}>${item.text}</a>")
                        .withProperty("href", run -> "runs/" + run.id())
                        .withProperty("text", text))
                .setHeader(header);
    }

    public void addStatus() {
        addColumn(LitRenderer.<Run>of("<span class='w-badge w-${item.tone}' title=${item.why}>${item.word}</span>")
                        .withProperty(
                                "tone",
                                run -> RunBadge.tone(run.status()).name().toLowerCase(Locale.ROOT))
                        .withProperty("word", RunBadge::word)
                        .withProperty("why", Run::message))
                .setHeader("Status")
                .setComparator(Run::status)
                .setWidth("9.5rem")
                .setFlexGrow(0);
    }

    public Column<Run> addFigure(String header, ToDoubleFunction<Run> figure, ValueProvider<Run, String> unit) {
        return addColumn(run -> (Digits.of(figure.applyAsDouble(run)) + " " + unit.apply(run)).strip())
                .setHeader(header)
                .setComparator(Comparator.comparingDouble(figure))
                .setTextAlign(ColumnTextAlign.END)
                .setWidth("13rem")
                .setFlexGrow(0);
    }

    /** Gives each row a tick box, and returns the bar that acts on those ticked. */
    public Component actions(Predicate<Run> mayDelete) {
        setSelectionMode(SelectionMode.MULTI);
        Button compare = new Button("Compare", click -> compare());
        Button delete = new Button("Delete", click -> askToDelete());
        delete.addThemeVariants(ButtonVariant.LUMO_ERROR, ButtonVariant.LUMO_TERTIARY);
        Span hint = new Span();
        hint.addClassName("w-muted");
        Runnable update = () -> {
            int count = getSelectedItems().size();
            compare.setEnabled(count > 1);
            delete.setVisible(count > 0 && getSelectedItems().stream().allMatch(mayDelete));
            hint.setText(count < 2 ? "Tick two or more runs to compare them." : count + " ticked");
        };
        update.run();
        addSelectionListener(event -> update.run());
        Div bar = new Div(compare, delete, hint);
        bar.addClassName("w-row");
        return bar;
    }

    /** Oldest first, since a comparison takes the first run as its base. */
    private List<UUID> ticked() {
        Set<UUID> ticked = getSelectedItems().stream().map(Run::id).collect(Collectors.toSet());
        return shown.stream()
                .sorted(Comparator.comparing(Run::createdAt))
                .map(Run::id)
                .filter(ticked::contains)
                .toList();
    }

    private void compare() {
        String ids = ticked().stream().map(UUID::toString).collect(Collectors.joining(","));
        getUI().ifPresent(ui -> ui.navigate("compare", QueryParameters.of("runs", ids)));
    }

    private void askToDelete() {
        List<UUID> ids = ticked();
        Confirm.ask(
                ids.size() == 1 ? "Delete this run?" : "Delete " + ids.size() + " runs?",
                "The results, comments and links go for good. The scenario stays as it is.",
                "Delete for good",
                () -> Beans.get(Runs.class).delete(CurrentCaller.get(), ids));
    }
}
