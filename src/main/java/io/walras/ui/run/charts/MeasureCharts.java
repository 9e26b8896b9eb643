package io.walras.ui.run.charts;

import io.walras.analysis.DeclaredChart;
import io.walras.analysis.MeasureCells;
import io.walras.analysis.Price;
import io.walras.analysis.RunPeriods;
import io.walras.analysis.TableRows;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.Wording;
import io.walras.tables.Aggregation;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.DriverLinks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the chart that a measure declares, from some rows of its table. */
final class MeasureCharts {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String TOTAL = "all together";
    private static final int MOST_SEASONAL = 8;
    private static final int MOST_CHANCES = 6;

    private final Focus focus;
    private final DeclaredChart declared;
    private final MeasureCells cells;
    private final String by;
    private final TableRows rows;
    private final String where;
    private final Palette palette;
    private final TimeCharts time;

    /** Where the chosen place has no rows, all places are drawn, and the title says so. */
    private MeasureCharts(Focus focus, DeclaredChart declared, TableRows everywhere, String part) {
        this.focus = focus;
        this.declared = declared;

        by = declared.by(focus.results());
        Optional<String> places =
                everywhere.placeColumn().filter(any -> !focus.place().isEmpty());
        TableRows here = places.isEmpty() ? everywhere : everywhere.at(focus.place());
        rows = here.isEmpty() ? everywhere : here;
        cells = rows.measure(declared.measure().name());
        where = part + (places.isEmpty() ? "" : here.isEmpty() ? " (none at " + focus.place() + ")" : focus.where());
        palette = switch (by) {
            case "node", "place" -> focus.palette("nodes", "node");
            case TableRows.COMMODITY -> focus.palette("commodities", by);
            default -> focus.palette(declared.table(), by);
        };
        List<String> narrowing = Stream.of(
                        TableRows.COMMODITY,
                        declared.spec().per(),
                        part.isEmpty() ? "" : "kind",
                        here.isEmpty() ? "" : places.orElse(""))
                .filter(column -> !column.isEmpty() && !column.equals(by) && rows.has(column))
                .toList();
        time = focus.time().about(formulas(narrowing));
    }

    /** A chart is of the chosen commodity, unless commodities are its series or it is one of a set and has only one. */
    static List<Chart> of(Focus focus, DeclaredChart declared) {
        TableRows all = focus.results().rows(declared.table());
        String per = declared.spec().per();
        boolean narrowed =
                all.has(TableRows.COMMODITY) && !declared.by(focus.results()).equals(TableRows.COMMODITY);
        List<Chart> charts = new ArrayList<>();
        for (TableRows group : per.isEmpty() ? List.of(all) : all.groups(per).values()) {
            boolean chosen = narrowed
                    && (per.isEmpty() || group.distinct(TableRows.COMMODITY).size() > 1);
            TableRows rows = chosen ? group.where(TableRows.COMMODITY, focus.commodity()) : group;
            if (!rows.isEmpty()) {
                Map<String, TableRows> parts = declared.addable(focus.results(), rows);
                parts.values()
                        .forEach(part -> charts.addAll(new MeasureCharts(
                                        focus, declared, part, parts.size() > 1 ? ": " + part.firstText("kind") : "")
                                .draw()));
            }
        }
        return charts;
    }

    /** Each series' formula, given the columns by which the rows were chosen. */
    private Map<String, String> formulas(List<String> narrowing) {
        Map<String, List<String>> shared = new LinkedHashMap<>();
        narrowing.forEach(column -> shared.put(column, rows.distinct(column)));
        Map<String, String> formulas = each(group -> {
            Map<String, List<String>> filters = new LinkedHashMap<>(shared);
            filters.put(by, List.of(group.firstText(by)));
            return DriverLinks.measure(declared.table(), declared.measure().name(), filters);
        });
        formulas.put(
                TOTAL, DriverLinks.measure(declared.table(), declared.measure().name(), shared));
        formulas.values().removeIf(String::isEmpty);
        return formulas;
    }

    private List<Chart> draw() {
        return switch (declared.spec().form()) {
            case STACK -> stack();
            case LINES -> time.levels(title(), cells.unit(), each(declared::overTime), palette, "", pricing());
            case RANKING ->
                List.of(TimeCharts.ranking(
                        title(), cells.unitOfAggregate(), each(declared::aggregate), time.driving()));
            case SEASONS -> seasons();
            case CHANCE -> chances();
            case WINDOWS -> WindowCharts.of(focus, declared);
        };
    }

    /** On a tree a stack shows only what is expected, so a level gets the fan of its total first. */
    private List<Chart> stack() {
        Map<String, double[]> series = each(declared::overTime);
        List<Chart> charts = new ArrayList<>();
        if (focus.results().periods().isTree() && declared.measure().aggregation() == Aggregation.LEVEL) {
            String name = series.size() == 1 ? series.keySet().iterator().next() : TOTAL;
            Map<String, double[]> total = Map.of(name, declared.overTime(rows));
            charts.addAll(time.levels(title(), cells.unit(), total, Palette.of(total.keySet()), "", null));
        }
        if (charts.isEmpty() || series.size() > 1) {
            charts.addAll(time.parts(title(), cells.unit(), series, palette));
        }
        return charts;
    }

    private List<Chart> seasons() {
        List<String> seasons =
                focus.results().periods().labels("season").stream().distinct().toList();
        if (seasons.size() < 2) {
            return stack();
        }
        Map<String, double[]> all = each(group -> {
            Map<String, Double> figures = group.each("season", declared::aggregate);
            return seasons.stream()
                    .mapToDouble(season -> figures.getOrDefault(season, Double.NaN))
                    .toArray();
        });
        Map<String, double[]> largest = TimeSeries.largest(new TreeMap<>(all), MOST_SEASONAL);
        return time.driving(
                TimeCharts.bars(
                        Plot.over(name() + " by season" + where, cells.unitOfAggregate(), seasons), largest, palette),
                "season",
                seasons);
    }

    /** A series is above zero when it is more than a rounding of the largest figure in its unit. */
    private List<Chart> chances() {
        RunPeriods periods = focus.results().periods();
        double size = focus.results().catalog().table(declared.table()).orElseThrow().measures().stream()
                .filter(other -> other.unit().equals(declared.measure().unit()))
                .flatMapToDouble(other -> rows.numbers(other.name()))
                .map(Math::abs)
                .reduce(0, Math::max);
        Map<String, double[]> all = each(
                group -> DoubleStream.of(periods.chanceAbove(declared.overTime(group), TimeSeries.NEGLIGIBLE * size))
                        .map(share -> 100 * share)
                        .toArray());
        boolean never = all.values().stream().allMatch(chance -> TimeSeries.reach(chance) == 0);
        Map<String, double[]> likeliest = new LinkedHashMap<>();
        all.entrySet().stream()
                .filter(chance -> never || TimeSeries.reach(chance.getValue()) > 0)
                .sorted(Comparator.comparingDouble(chance -> -TimeSeries.reach(chance.getValue())))
                .limit(MOST_CHANCES)
                .forEach(chance -> likeliest.put(chance.getKey(), chance.getValue()));
        Plot plot = Plot.over(title(), "%", periods.stageNames()).note(never ? "0% at every stage" : "");
        return TimeCharts.bars(plot, likeliest, palette);
    }

    private <T> Map<String, T> each(Function<TableRows, T> values) {
        Map<String, T> series = new LinkedHashMap<>();
        rows.groups(by)
                .forEach((name, group) -> series.put(name.isEmpty() ? "unspecified" : name, values.apply(group)));
        return series;
    }

    /** A click explains the price of a series' first row, in the period that was clicked. */
    private TimeCharts.@Nullable Pricing pricing() {
        Map<String, Price> prices = new HashMap<>();
        rows.groups(by).forEach((name, group) -> price(group).ifPresent(price -> prices.put(name, price)));
        return prices.isEmpty() || prices.containsKey("")
                ? null
                : (name, period) -> Objects.requireNonNull(prices.get(name)).in(period);
    }

    private Optional<Price> price(TableRows some) {
        return Price.at(declared.measure(), label -> some.has(label) ? some.firstText(label) : "");
    }

    private String title() {
        return name() + where;
    }

    private String name() {
        String template = declared.spec().title().isEmpty()
                ? declared.measure().title()
                : declared.spec().title();
        return Wording.capitalised(PLACEHOLDER
                .matcher(template)
                .replaceAll(word -> Matcher.quoteReplacement(
                        switch (word.group(1)) {
                            case "by" -> by.replace('_', ' ');
                            case "price" -> price(rows).map(Price::sort).orElse("price");
                            default -> rows.firstText(word.group(1));
                        })));
    }
}
