package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.Statistic;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.WindowSeries;
import io.walras.analysis.Wording;
import io.walras.tables.Aggregation;
import io.walras.ui.run.charts.WindowCharts;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.RunTab;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the team chose to follow: its indicators as figures and charts, and how its rules bind. */
final class Dashboard extends Section {
    @Override
    public void show(SolvedRun results, Address address) {
        removeAll();
        List<WindowSeries> indicators = WindowSeries.in(results, WindowSeries.INDICATORS);
        List<WindowSeries> rules = WindowSeries.in(results, WindowSeries.RULES);
        if (indicators.isEmpty()) {
            add(Widgets.note("Add indicators to the scenario, under Agents and policy, and its runs show them here."));
        } else {
            add(
                    figures(results, indicators, address),
                    Widgets.gallery(WindowCharts.overTime(results, address, indicators)));
        }
        if (!rules.isEmpty()) {
            add(rules(results, rules, address), Widgets.gallery(WindowCharts.overTime(results, address, rules)));
        }
    }

    /** The first few indicators, for the overview. */
    static Optional<Component> glance(SolvedRun results, Address address, int most) {
        List<WindowSeries> all = WindowSeries.in(results, WindowSeries.INDICATORS);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Div card = figures(results, all.subList(0, Math.min(most, all.size())), address);
        card.add(Widgets.box(
                "w-figures-more w-screen-only",
                address.tab(RunTab.DASHBOARD)
                        .link(all.size() > most ? "All " + all.size() + " indicators" : "Dashboard")));
        return Optional.of(card);
    }

    /** A limit of 0, as a share has, earns no rent however hard it binds. So each rule that has a price is named. */
    static List<Component> binding(SolvedRun results, int most) {
        List<Component> notes = new ArrayList<>();
        for (WindowSeries series : WindowSeries.in(results, WindowSeries.RULES)) {
            DoubleSummaryStatistics prices = series.values().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(price -> Math.abs(price) > TimeSeries.NEGLIGIBLE)
                    .summaryStatistics();
            if (series.chart().measure().aggregation() == Aggregation.PRICE
                    && prices.getCount() > 0
                    && notes.size() < most) {
                String windows = series.window() == WindowSeries.Window.RUN
                        ? ""
                        : " in " + Digits.of((double) prices.getCount()) + " of "
                                + Wording.count(series.values().size(), Address.word(series.window()));
                String range = Stream.of(prices.getMin(), prices.getMax())
                        .map(Digits::compact)
                        .distinct()
                        .collect(Collectors.joining(" to "));
                notes.add(new Div("The rule %s binds%s, at a price of %s %s."
                        .formatted(series.label(), windows, range, series.unit())));
            }
        }
        return notes;
    }

    private static Div figures(SolvedRun results, List<WindowSeries> indicators, Address address) {
        Div figures = Widgets.box("w-card w-figures w-indicators");
        figures.getElement().setAttribute("role", "group").setAttribute("aria-label", "Indicators");
        for (WindowSeries indicator : indicators) {
            Statistic figure = indicator.headline();
            figures.add(Overview.figure(
                    figure.title(), figure.in(results), figure.unit(), address, DriverLinks.headline(indicator)));
        }
        return figures;
    }

    private static Component rules(SolvedRun results, List<WindowSeries> all, Address address) {
        Map<String, List<WindowSeries>> byRule = all.stream()
                .collect(Collectors.groupingBy(WindowSeries::label, LinkedHashMap::new, Collectors.toList()));
        List<String> headings = new ArrayList<>(List.of("Rule"));
        byRule.values()
                .iterator()
                .next()
                .forEach(series -> headings.add(
                        Widgets.titled(Wording.heading(series.chart().measure().name()), series.unit())));
        FigureTable table = new FigureTable(headings);
        byRule.forEach((rule, own) -> table.row(
                new Text(rule + own.get(0).whenOfHeadline()),
                own.stream()
                        .map(series -> DriverLinks.figure(
                                address,
                                DriverLinks.headline(series),
                                Digits.compact(series.headline().in(results))))
                        .toArray(Component[]::new)));
        return Widgets.card(
                "Rules",
                table,
                Widgets.note("A value is in the units of its formula. A price is above 0 where the rule's max binds,"
                        + " and below 0 where its min does."));
    }
}
