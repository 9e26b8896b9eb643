package io.walras.ui.run.charts;

import com.vaadin.flow.component.Component;
import io.walras.analysis.DeclaredChart;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.tables.ChartSpec;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A group of charts: those that are written out for it, then those that the run's measures declare in it. */
public record Topic(String title, List<DeclaredChart> declared) {
    private static final String PRICES = "Prices";

    /** Every run has prices and markets. Its other topics follow by name, and on a tree its risks come last. */
    public static List<Topic> of(SolvedRun results) {
        List<DeclaredChart> charts = results.charts();
        Stream<String> named = charts.stream()
                .flatMap(chart -> chart.spec().topics().stream())
                .filter(title -> !title.equals(ChartSpec.RISK))
                .sorted();
        Stream<String> risk = results.periods().isTree() ? Stream.of(ChartSpec.RISK) : Stream.of();
        return Stream.of(Stream.of(PRICES, ChartSpec.MARKETS), named, risk)
                .flatMap(titles -> titles)
                .distinct()
                .map(title -> new Topic(
                        title,
                        charts.stream()
                                .filter(chart -> chart.spec().topics().contains(title))
                                .toList()))
                .toList();
    }

    public boolean isPrices() {
        return title.equals(PRICES);
    }

    private boolean coversAllMarkets() {
        return List.of(PRICES, ChartSpec.MARKETS, ChartSpec.RISK).contains(title);
    }

    /** The places to which its charts can be narrowed. */
    List<String> places(SolvedRun results) {
        return coversAllMarkets() ? results.rows("nodes").distinct("node") : labels(results, TableRows::placeColumn);
    }

    /** The commodities that its charts can be of. */
    List<String> commodities(SolvedRun results) {
        List<String> priced = results.commodities();
        if (coversAllMarkets()) {
            return priced;
        }
        List<String> own =
                labels(results, rows -> Optional.of(TableRows.COMMODITY).filter(rows::has));
        return Stream.concat(priced.stream().filter(own::contains), own.stream())
                .distinct()
                .toList();
    }

    private List<String> labels(SolvedRun results, Function<TableRows, Optional<String>> column) {
        return declared.stream()
                .map(DeclaredChart::table)
                .distinct()
                .map(results::rows)
                .flatMap(rows -> column.apply(rows).stream().flatMap(name -> rows.distinct(name).stream()))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    /** How to read its charts. */
    public List<Component> notes(SolvedRun results) {
        return Picture.all().stream()
                .filter(picture -> picture.topic().equals(title))
                .flatMap(picture -> picture.remarks(List.of(results)).stream())
                .<Component>map(Widgets::note)
                .toList();
    }

    public List<Chart> charts(SolvedRun results, Address address) {
        Focus focus = Focus.of(results, address, commodities(results), places(results));
        List<Chart> charts = new ArrayList<>(
                switch (title) {
                    case PRICES -> PriceCharts.all(focus);
                    case ChartSpec.MARKETS -> MarketCharts.all(focus);
                    case ChartSpec.RISK -> PriceCharts.overTime(focus.at(focus.node()));
                    default -> List.of();
                });
        declared.forEach(chart -> charts.addAll(MeasureCharts.of(focus, chart)));
        Picture.all().stream()
                .filter(picture -> picture.topic().equals(title))
                .forEach(picture -> charts.addAll(picture.charts(focus)));
        return charts;
    }
}
