package io.walras.ui.run.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import io.walras.analysis.DeclaredChart;
import io.walras.analysis.Digits;
import io.walras.analysis.Price;
import io.walras.analysis.RunPeriods;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.TimeSpan;
import io.walras.analysis.TradePattern;
import io.walras.analysis.WindowSeries;
import io.walras.analysis.drivers.FormulaText;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Leads from a figure to what drives it. A blank formula stands for a figure that has no drivers. */
public final class DriverLinks {
    public static final String QUESTION = "What drives this?";

    private static final String SUMMARY = "summary";
    private static final ResultCatalog CATALOG = Engine.resultCatalog();

    private DriverLinks() {}

    /** A figure of the summary. */
    public static String summary(String measure) {
        return measure(SUMMARY, measure, Map.of());
    }

    /** A column of a result table, in the rows that have these labels in these columns: column, label, and so on. */
    public static String measure(String table, String column, String... where) {
        Map<String, List<String>> filters = new LinkedHashMap<>();
        for (int k = 0; k < where.length; k += 2) {
            if (!where[k + 1].isEmpty()) {
                filters.put(where[k], List.of(where[k + 1]));
            }
        }
        return measure(table, column, filters);
    }

    /** A mean price is asked about as the prices behind it. The page of drivers puts an indicator's formula in its place. */
    public static String measure(String table, String column, Map<String, List<String>> filters) {
        String source = table.equals("mean_prices") ? "prices" : table;
        boolean covered = table.equals(WindowSeries.INDICATORS)
                || Formulas.table(source)
                        .filter(schema -> schema.measure(column)
                                .filter(measure -> Drivers.covers(schema, measure))
                                .isPresent())
                        .isPresent();
        return covered ? FormulaText.of(source, column, filters) : "";
    }

    /** One cell of a result table, whose row gives its label in a column. */
    public static String cell(String table, String column, UnaryOperator<String> row) {
        if (table.equals(SUMMARY)) {
            return column.equals("value") ? summary(row.apply("measure")) : "";
        }
        List<String> key = CATALOG.table(table).stream()
                .flatMap(schema -> schema.key().stream())
                .map(Column::name)
                .toList();
        Map<String, List<String>> filters = FormulaText.filters(key, row);
        return key.isEmpty()
                ? ""
                : measure(table, column, filters.isEmpty() ? Map.of(key.get(0), List.of("")) : filters);
    }

    /** An indicator, or a rule's value or price, over all its windows. */
    public static String of(WindowSeries series) {
        DeclaredChart chart = series.chart();
        return measure(chart.table(), chart.measure().name(), chart.spec().by().get(0), series.label());
    }

    /** The same in the window of its {@link WindowSeries#headline}. */
    public static String headline(WindowSeries series) {
        List<String> years = series.window() == WindowSeries.Window.YEAR
                ? List.copyOf(series.values().keySet())
                : List.of();
        return during(of(series), "year", years.subList(Math.max(0, years.size() - 1), years.size()));
    }

    /** What a link carries. A process that spans nodes is asked about as its activity. */
    public static String flow(TradePattern.Link link, String commodity) {
        return link.kind().equals("process")
                ? measure("processes", "activity", "process", link.name())
                : measure("flows", "flow", "kind", link.kind(), "link", link.name(), TableRows.COMMODITY, commodity);
    }

    /** A price, from the first table that holds its sort. */
    public static String price(Price price, RunPeriods periods) {
        for (ResultSchema table : CATALOG.tables()) {
            List<String> naming = table.naming().stream().map(Column::name).toList();
            for (Measure measure : table.measures()) {
                for (Map.Entry<String, String> sort : measure.explanations().entrySet()) {
                    if (table.hasPeriods() && sort.getValue().equals(price.sort())) {
                        String place = Stream.of("name", "place")
                                .filter(naming::contains)
                                .findFirst()
                                .orElse("node");
                        String commodity = naming.contains(TableRows.COMMODITY) ? price.commodity() : "";
                        return inSpan(
                                measure(
                                        table.name(),
                                        measure.name(),
                                        "kind",
                                        sort.getKey(),
                                        place,
                                        price.place(),
                                        TableRows.COMMODITY,
                                        commodity),
                                price.period(),
                                periods);
                    }
                }
            }
        }
        return "";
    }

    private static String inSpan(String formula, String span, RunPeriods periods) {
        if (span.isEmpty() || periods.size() == 1) {
            return formula;
        }
        if (periods.position(span) >= 0) {
            return during(formula, TableRows.PERIOD, List.of(span));
        }
        int stage = periods.isTree()
                ? periods.stageNames().stream().map(TimeSpan::ofStage).toList().indexOf(span)
                : -1;
        return stage >= 0
                ? during(
                        formula,
                        TableRows.PERIOD,
                        periods.stages().get(stage).stream()
                                .map(periods.names()::get)
                                .toList())
                : during(
                        formula,
                        "season",
                        periods.seasons().keySet().stream()
                                .filter(season -> TimeSpan.ofSeason(season).equals(span))
                                .toList());
    }

    /** What consumers pay, for one commodity or for all, if their accounts have this very sum. Subsidies set the two apart. */
    public static String outlay(SolvedRun results, String commodity, double sum) {
        double spent = results.rows("profits")
                .where("account", "consumer_surplus")
                .whereChosen(TableRows.COMMODITY, commodity)
                .sum("spending");
        return Math.abs(spent - sum) <= TimeSeries.NEGLIGIBLE * Math.abs(sum)
                ? measure("profits", "spending", "account", "consumer_surplus", TableRows.COMMODITY, commodity)
                : "";
    }

    /** A formula cannot weight prices by quantities. Where the accounts cannot stand in, it takes the plain mean. */
    public static String meanPricePaid(SolvedRun results, String commodity) {
        double bought = results.rows("consumption")
                .where(TableRows.COMMODITY, commodity)
                .measure("quantity")
                .aggregate();
        String outlay = outlay(results, commodity, bought * new TradePattern(results, commodity).meanPricePaid());
        return outlay.isEmpty()
                ? measure("consumption", "price", TableRows.COMMODITY, commodity)
                : outlay + " / " + measure("consumption", "quantity", TableRows.COMMODITY, commodity);
    }

    /** The formula in some periods, or in a season or a year; for no times, the formula itself. */
    public static String during(String formula, String part, List<String> times) {
        return formula.isEmpty() || times.isEmpty() ? formula : FormulaText.during(CATALOG, formula, part, times);
    }

    /** Blank where there is nowhere to go. */
    public static String url(Address from, String formula) {
        return formula.isEmpty() || !from.canSolve()
                ? ""
                : from.driving(formula).url();
    }

    public static void go(Address from, String formula) {
        if (!url(from, formula).isEmpty()) {
            from.driving(formula).go();
        }
    }

    /** A figure that can be clicked, and looks no different until it is pointed at. */
    public static Component figure(Address from, String formula, String text) {
        String url = url(from, formula);
        if (url.isEmpty() || text.equals(Digits.BLANK)) {
            return new Text(text);
        }
        Anchor link = new Anchor(url, text);
        link.addClassName("w-driven");
        link.setTitle(QUESTION);
        return link;
    }

    /** The question in words; nothing where it cannot be asked. */
    public static List<Component> question(Address from, String formula) {
        String url = url(from, formula);
        return url.isEmpty() ? List.of() : List.of(Widgets.box("w-screen-only", new Anchor(url, QUESTION)));
    }
}
