package io.walras.ui.scenario.panes;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Digits;
import io.walras.tables.Column;
import io.walras.tables.TableSchema;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.Fit;
import io.walras.workspace.Fit.Point;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Observed against modelled, before and after a calibration, and what deserves a second look. */
final class FitReport extends Div {
    private static final int WITHOUT_SCROLLING = 9;

    private final OpenScenario scenario;

    FitReport(OpenScenario scenario, Fit fit) {
        this.scenario = scenario;
        addClassNames("w-stack", "w-outcome");
        String parent = ScenarioLinks.to(
                Objects.requireNonNull(scenario.snapshot().info().parent()));
        Paragraph stale = new Paragraph(
                new Span("The tables have been edited since this fit was found. "),
                new Anchor(parent + "?tab=calibration", "Calibrate the parent again"));
        stale.addClassNames("w-guide", "w-links");
        scenario.watch(this, () -> stale.setVisible(scenario.snapshot().revision() != fit.revision()));
        add(stale, notes(fit));
        for (TableSchema table : CalibrationPane.OBSERVED) {
            List<Point> points = fit.points().stream()
                    .filter(point -> point.table().equals(table.name()))
                    .toList();
            if (!points.isEmpty()) {
                Column value = table.values().get(0);
                Div card = new Div(new Chart(plot(table, points)), grid(value, points));
                card.addClassNames("w-card", "w-fit");
                add(card);
            }
        }
    }

    private Component notes(Fit fit) {
        ProblemList list = new ProblemList(scenario);
        list.show(fit.notes());
        String observations = Phrases.count(fit.points().size(), "observation");
        Paragraph shifts = new Paragraph(
                new Span("This variant holds the shifted intercepts and costs, which can be edited like any other. "),
                new Anchor(ScenarioLinks.to(scenario.id()) + "?tab=compare", "See what it changes"));
        shifts.addClassNames("w-muted", "w-links");
        Div card = new Div(
                new H2(
                        fit.notes().isEmpty()
                                ? "Reproduces " + observations + ", with no implausible shift"
                                : "Fitted to " + observations + ", with "
                                        + Phrases.count(fit.notes().size(), "thing") + " to look at"),
                shifts,
                list);
        card.addClassNames("w-card", "w-stack");
        return card;
    }

    private Plot plot(TableSchema table, List<Point> points) {
        Column value = table.values().get(0);
        List<String> units = points.stream()
                .map(Point::commodity)
                .distinct()
                .map(commodity -> scenario.unit(value, commodity))
                .distinct()
                .toList();
        double[] observed = points.stream().mapToDouble(Point::observed).toArray();
        DoubleSummaryStatistics span =
                points.stream().mapToDouble(Point::observed).summaryStatistics();
        double[] ends = {span.getMin(), span.getMax()};
        return Plot.against("Modelled " + value.name(), String.join(", ", units), "observed " + value.name())
                .note("A dot on the line reproduces its observation.")
                .dots(
                        "Before",
                        Colour.ORANGE,
                        observed,
                        points.stream().mapToDouble(FitReport::before).toArray())
                .dots(
                        "After",
                        Colour.BLUE,
                        observed,
                        points.stream().mapToDouble(FitReport::after).toArray())
                .curve("Observed", Colour.GREY, ends, ends);
    }

    private Grid<Point> grid(Column value, List<Point> points) {
        Grid<Point> grid = new Grid<>();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(point -> String.join(", ", point.place(), point.commodity(), point.period()))
                .setHeader("Observation")
                .setFlexGrow(3)
                .setSortable(true);
        grid.addColumn(point -> scenario.unit(value, point.commodity())).setHeader("Unit");
        figures(grid, "Observed", Point::observed, FitReport::number);
        figures(grid, "Before", FitReport::before, FitReport::number);
        figures(grid, "After", FitReport::after, FitReport::number);
        figures(grid, "Gap before", gap(FitReport::before), FitReport::percent);
        figures(grid, "Gap after", gap(FitReport::after), FitReport::percent);
        grid.getColumns().forEach(column -> column.setAutoWidth(true));
        grid.setItems(points);
        grid.setAllRowsVisible(points.size() <= WITHOUT_SCROLLING);
        return grid;
    }

    private static void figures(
            Grid<Point> grid, String header, ToDoubleFunction<Point> figure, DoubleFunction<String> text) {
        grid.addColumn(point -> text.apply(figure.applyAsDouble(point)))
                .setHeader(header)
                .setTextAlign(ColumnTextAlign.END)
                .setComparator(Comparator.comparingDouble(figure));
    }

    private static double before(Point point) {
        return requireNonNullElse(point.before(), Double.NaN);
    }

    private static double after(Point point) {
        return requireNonNullElse(point.after(), Double.NaN);
    }

    private static ToDoubleFunction<Point> gap(ToDoubleFunction<Point> modelled) {
        return point -> (modelled.applyAsDouble(point) - point.observed()) / Math.abs(point.observed());
    }

    private static String number(double value) {
        return Digits.fixed(value, Digits.decimals(value));
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Digits.signed(Digits.fixed(100 * share, 1)) + "%" : Digits.BLANK;
    }
}
