package io.walras.ui.run.gains;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.analysis.Digits;
import io.walras.analysis.RunPeriods;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableQuery;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.Wording;
import io.walras.analysis.gains.LivingStandard;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.charts.TimeCharts;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Households' spending, or one nutrient, in two runs, against a line that the reader sets. The address holds the line. */
final class StandardCard extends Div {
    private static final String LINE = "line";

    private final String key;
    private final String unit;
    private final String letter;
    private final Function<SolvedRun, LivingStandard> reading;
    private final TextField field;
    private final Div figures = Widgets.box("w-panel");
    private Address address = new Address("", Map.of());

    private StandardCard(
            String name, String key, String unit, String letter, Function<SolvedRun, LivingStandard> reading) {
        this.key = key;
        this.unit = unit;
        this.letter = letter;
        this.reading = reading;
        field = new TextField();
        field.setAriaLabel("Line for " + name);
        field.setPlaceholder("Set a line");
        field.setClearButtonVisible(true);
        field.setManualValidation(true);
        field.setErrorMessage("Enter a number, such as 2100 or 1.5.");
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                address.with(key, change.getValue().strip()).go();
            }
        });
        addClassNames("w-card", "w-panel");
        add(
                Widgets.box(
                        "w-panel-head",
                        new H2(Wording.capitalised(name) + " per person"),
                        Widgets.box("w-controls", field)),
                figures);
    }

    static StandardCard ofSpending(String currency, String letter) {
        StandardCard card = new StandardCard(
                "spending", LINE, (currency + " per period").strip(), letter, LivingStandard::ofSpending);
        card.add(Widgets.note(
                "On the scenario's commodities, at each run's prices. It can rise while people get less."));
        return card;
    }

    static StandardCard ofNutrient(String nutrient, String letter) {
        return new StandardCard(
                nutrient, LINE + "." + nutrient, nutrient, letter, run -> LivingStandard.ofNutrient(run, nutrient));
    }

    void show(SolvedRun before, SolvedRun after, String charted, Address current) {
        address = current;
        String typed = address.get(key);
        double read = TableQuery.number(typed);
        double line = Double.isFinite(read) ? read : Double.NaN;
        field.setValue(typed);
        field.setInvalid(!typed.isEmpty() && Double.isNaN(line));
        List<LivingStandard> both = List.of(reading.apply(before), reading.apply(after));
        figures.removeAll();
        figures.add(Widgets.scrolling(Widgets.titled("Each group", unit), table(both, line))
                .columns(1, 2));
        if (!Double.isNaN(line)) {
            figures.add(Widgets.note(
                    "The line is %s %s. A whole group counts as below it when its mean per person is. People in such groups, in the worst period: %s in A, and %s in %s."
                            .formatted(
                                    Digits.of(line),
                                    unit,
                                    Digits.compact(both.get(0).mostPeopleBelow(line)),
                                    Digits.compact(both.get(1).mostPeopleBelow(line)),
                                    letter)));
        }
        RunPeriods periods = after.periods();
        if (periods.size() > 1 && periods.names().equals(before.periods().names())) {
            figures.add(chart(both, charted, line));
        }
    }

    private FigureTable table(List<LivingStandard> both, double line) {
        List<String> groups = both.stream()
                .flatMap(standard -> standard.perPerson().keySet().stream())
                .distinct()
                .toList();
        int decimals = Digits.decimals(both.stream()
                .flatMap(standard -> standard.perPerson().values().stream())
                .mapToDouble(TimeSeries::reach)
                .reduce(0, Math::max));
        Map<String, BiFunction<LivingStandard, String, String>> columns = new LinkedHashMap<>();
        columns.put("Mean", (standard, group) -> Digits.fixed(standard.mean(group), decimals));
        columns.put("Lowest", (standard, group) -> Digits.fixed(standard.lowest(group), decimals));
        if (!Double.isNaN(line)) {
            columns.put("Time below", (standard, group) -> Digits.percent(standard.shareBelow(group, line)));
        }
        List<String> headings = new ArrayList<>(List.of(unit));
        columns.keySet().forEach(name -> headings.addAll(List.of(name + ", A", name + ", " + letter)));
        FigureTable table = new FigureTable(headings);
        groups.forEach(group -> table.row(
                group,
                columns.values().stream()
                        .flatMap(cell -> both.stream().map(standard -> cell.apply(standard, group)))
                        .toArray(String[]::new)));
        return table;
    }

    private Chart chart(List<LivingStandard> both, String group, double line) {
        RunPeriods periods = both.get(0).periods();
        Map<String, double[]> series = new LinkedHashMap<>();
        series.put("A", both.get(0).of(group));
        series.put(letter, both.get(1).of(group));
        Chart chart =
                new TimeCharts(periods, address).against(Wording.capitalised(group), unit, series, "The line", line);
        chart.setHeight("16rem");
        return chart;
    }
}
