package io.walras.ui.scenario.reduction;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.ValueProvider;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import io.walras.ui.Prompt;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.reduction.ReducedTime;
import io.walras.workspace.reduction.SeriesFit;
import io.walras.workspace.reduction.TimeReduction;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks how to reduce a scenario's periods, and shows how well each series would be kept before a variant is made. */
@StyleSheet("context://walras/mapping.css")
public final class ReductionDialog extends Div {
    private static final int USUAL_DAYS = 12;
    private static final int CURVE_POINTS = 400;
    private static final int WITHOUT_SCROLLING = 5;

    private final OpenScenario scenario;
    private final IntegerField days = new IntegerField("Typical days a year", "none");
    private final NumberField step = new NumberField("Hours in a step", "as they are");
    private final MultiSelectComboBox<String> peaks = new MultiSelectComboBox<>("Keep the peak day of");
    private final Checkbox consecutive = new Checkbox("Group only days in a row, for seasonal storage");
    private final Div outcome = new Div();

    public ReductionDialog(OpenScenario scenario) {
        this.scenario = scenario;
        days.setValue(USUAL_DAYS);
        days.setValueChangeMode(ValueChangeMode.LAZY);
        step.setValueChangeMode(ValueChangeMode.LAZY);
        peaks.setItems(scenario.series());
        Stream.<HasValue<?, ?>>of(days, step, peaks, consecutive)
                .forEach(field -> field.addValueChangeListener(change -> preview()));
        Div fields = new Div(days, step, peaks, consecutive);
        fields.addClassNames("w-row", "w-fields");
        outcome.addClassName("w-stack");
        add(fields, outcome);
        addClassNames("w-stack", "w-reduction");
        preview();
    }

    public void open() {
        new Prompt("Reduce the periods", this).wide().askUntil("Create variant", () -> {
            scenario.reload();
            Optional<ReducedTime> reduced = preview();
            reduced.ifPresent(time -> ScenarioLinks.go(ScenarioLinks.to(
                    scenario.services().scenarios().createVariant(scenario.caller(), scenario.id(), time.variant()),
                    Cell.of(CoreTables.PERIODS.name()))));
            return reduced.isPresent();
        });
    }

    private Optional<ReducedTime> preview() {
        boolean typical = days.getOptionalValue().orElse(0) != 0;
        peaks.setEnabled(typical);
        consecutive.setEnabled(typical);
        outcome.removeAll();
        try {
            ReducedTime reduced = new TimeReduction(
                            step.getOptionalValue().orElse(0.0),
                            days.getOptionalValue().orElse(0),
                            typical && consecutive.getValue(),
                            typical ? List.copyOf(peaks.getValue()) : List.of())
                    .apply(scenario.snapshot().layers());
            outcome.add(new Paragraph(String.join(" ", reduced.notes())));
            if (!reduced.fits().isEmpty()) {
                showFits(reduced.fits());
            }
            return Optional.of(reduced);
        } catch (BadInputException refusal) {
            ProblemList problems = new ProblemList(null);
            problems.show(refusal.problems());
            outcome.add(problems);
            return Optional.empty();
        }
    }

    private void showFits(List<SeriesFit> fits) {
        Chart chart = new Chart();
        chart.setHeight("15rem");
        Grid<SeriesFit> grid = new Grid<>();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT);
        grid.addColumn(SeriesFit::name).setHeader("Series").setFlexGrow(2);
        addFigure(grid, "Mean, kept", fit -> Numbers.brief(fit.reduced().mean()));
        addFigure(
                grid, "Least", fit -> change(fit.original().min(), fit.reduced().min()));
        addFigure(
                grid,
                "Greatest",
                fit -> change(fit.original().max(), fit.reduced().max()));
        addFigure(grid, "Error in time", fit -> percent(fit.error()));
        addFigure(grid, "Error when sorted", fit -> percent(fit.durationError()));
        grid.setItems(fits);
        grid.setAllRowsVisible(fits.size() <= WITHOUT_SCROLLING);
        grid.addSelectionListener(
                selection -> selection.getFirstSelectedItem().ifPresent(fit -> chart.show(durationCurves(fit))));
        grid.select(Collections.max(fits, Comparator.comparingDouble(SeriesFit::durationError)));
        Span legend = new Span(
                "Values are in each series' own unit. Errors are root mean squares, as shares of its range. Click a series to chart it.");
        legend.addClassName("w-muted");
        outcome.add(grid, legend, chart);
    }

    private static void addFigure(Grid<SeriesFit> grid, String header, ValueProvider<SeriesFit, String> figure) {
        grid.addColumn(figure)
                .setHeader(header)
                .setTextAlign(ColumnTextAlign.END)
                .setAutoWidth(true);
    }

    private static Plot durationCurves(SeriesFit fit) {
        double[] shares = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(point -> 100 * (point + 0.5) / CURVE_POINTS)
                .toArray();
        return Plot.against("Duration curve of " + fit.name(), "", "% of the time")
                .curve("All periods", Colour.BLUE, shares, fit.originalCurve(CURVE_POINTS))
                .curve("Reduced", Colour.ORANGE, shares, fit.reducedCurve(CURVE_POINTS));
    }

    private static String change(double before, double after) {
        return Numbers.brief(before) + " → " + Numbers.brief(after);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
