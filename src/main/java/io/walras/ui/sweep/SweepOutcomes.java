package io.walras.ui.sweep;

import com.vaadin.flow.component.HasValue.ValueChangeEvent;
import com.vaadin.flow.component.HasValue.ValueChangeListener;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import io.walras.analysis.RunUnits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.Statistic;
import io.walras.analysis.WindowSeries;
import io.walras.runs.RunResults;
import io.walras.runs.sweep.Response;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.common.OpenRun;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of a sweep, and the menus that choose what they show. The choice is the page's query. */
final class SweepOutcomes extends Div {
    private static final int MOST_SERIES = 12;

    private final transient SweepPlan plan;
    private final ComboBox<Statistic> measure = new ComboBox<>("Outcome");
    private final Select<Integer> across = new Select<>();
    private final Select<Integer> series = new Select<>();
    private final Chart curves = new Chart();
    private final Chart tornado = new Chart();
    private transient List<Statistic> measures = List.of();
    private transient List<String> axes = List.of();
    private QueryParameters query = QueryParameters.empty();

    /** The listener hears of the viewer's choices. */
    SweepOutcomes(SweepPlan plan, Runnable chosen) {
        this.plan = plan;
        addClassNames("w-stack", "w-sweep-outcomes");
        measure.setItemLabelGenerator(Statistic::title);
        across.setLabel("Against");
        across.setItems(positions().toList());
        series.setLabel("A line for each");
        for (Select<Integer> menu : List.of(across, series)) {
            menu.setItemLabelGenerator(position -> position == SweepPlots.NO_SERIES
                    ? "None"
                    : parameter(position).name());
        }
        ValueChangeListener<ValueChangeEvent<?>> listener = event -> {
            if (event.isFromClient() && event.getValue() != null) {
                choose(event.getHasValue().equals(across) ? chosenQuery().excluding("lines") : chosenQuery());
                chosen.run();
            }
        };
        measure.addValueChangeListener(listener);
        across.addValueChangeListener(listener);
        series.addValueChangeListener(listener);
        across.setVisible(plan.parameters().size() > 1);
        Div menus = new Div(measure, across, series);
        menus.addClassNames("w-row", "w-fields");
        curves.setHeight("22rem");
        tornado.setHeight(Math.max(22, 8 + 3.5 * plan.parameters().size()) + "rem");
        Div charts = new Div(card(curves), card(tornado));
        charts.addClassName("w-sweep-charts");
        add(menus, charts);
    }

    private static Div card(Chart chart) {
        Div card = new Div(chart);
        card.addClassName("w-card");
        return card;
    }

    boolean hasMeasures() {
        return !measures.isEmpty();
    }

    /** Takes the outcomes and the units from one run's results. */
    void offer(RunResults results) {
        SolvedRun run = OpenRun.read(results);
        RunUnits units = run.units();
        measures = Statistic.all(run);
        axes = plan.parameters().stream()
                .map(parameter -> SweepPlots.axisOf(parameter, units))
                .toList();
        measure.setItems(measures);
        choose(query);
    }

    /** Adds the figures of rules that were off in the runs before these, and tells whether there were any. */
    boolean offerRules(Collection<RunResults> results) {
        Set<String> offered = measures.stream().map(Statistic::name).collect(Collectors.toSet());
        List<Statistic> more =
                Statistic.ofWindows(results.stream().map(OpenRun::read).toList(), WindowSeries.RULES).stream()
                        .filter(figure -> !offered.contains(figure.name()))
                        .toList();
        if (!more.isEmpty()) {
            measures = Stream.concat(measures.stream(), more.stream()).toList();
            measure.setItems(measures);
            choose(query);
        }
        return !more.isEmpty();
    }

    /** Sets the menus from a query. What it leaves out, or has wrong, gets the likeliest choice. */
    void choose(QueryParameters wanted) {
        query = wanted;
        String outcome = wanted.getSingleParameter("outcome").orElse("welfare");
        measure.setValue(measures.stream()
                .filter(offered -> offered.name().equals(outcome))
                .findFirst()
                .or(() -> measures.stream().findFirst())
                .orElse(null));
        int axis = named(wanted, "against", positions().toList())
                .or(() -> positions()
                        .filter(position -> SweepPlots.isNumeric(parameter(position)))
                        .findFirst())
                .orElse(0);
        across.setValue(axis);
        List<Integer> others = Stream.concat(
                        positions().filter(position -> position != axis && makesSeries(parameter(position))),
                        Stream.of(SweepPlots.NO_SERIES))
                .toList();
        series.setItems(others);
        series.setVisible(others.size() > 1);
        series.setValue(named(wanted, "lines", others).orElse(others.get(0)));
    }

    /** The query that leads back to this view. */
    QueryParameters query() {
        return query;
    }

    Optional<Statistic> measure() {
        return measure.getOptionalValue();
    }

    void show(Response response, Statistic shown) {
        SweepPlots plots = new SweepPlots(response, shown);
        curves.show(plots.against(across.getValue(), axes.get(across.getValue()), series.getValue()));
        tornado.show(plots.tornado());
    }

    private boolean makesSeries(SweepParameter parameter) {
        return plan.design() != SweepPlan.Design.LIST
                && parameter.span() == null
                && parameter.values().size() <= MOST_SERIES;
    }

    private QueryParameters chosenQuery() {
        Map<String, String> choices = new TreeMap<>();
        measure().ifPresent(chosen -> choices.put("outcome", chosen.name()));
        if (across.isVisible()) {
            choices.put("against", nameOf(across.getValue()));
        }
        if (series.isVisible()) {
            choices.put("lines", nameOf(series.getValue()));
        }
        return QueryParameters.simple(choices);
    }

    private Optional<Integer> named(QueryParameters wanted, String key, List<Integer> among) {
        String name = wanted.getSingleParameter(key).orElse("");
        return among.stream().filter(position -> nameOf(position).equals(name)).findFirst();
    }

    private String nameOf(int position) {
        return position == SweepPlots.NO_SERIES ? "none" : parameter(position).name();
    }

    private Stream<Integer> positions() {
        return IntStream.range(0, plan.parameters().size()).boxed();
    }

    private SweepParameter parameter(int position) {
        return plan.parameters().get(position);
    }
}
