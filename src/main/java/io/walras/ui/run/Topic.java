package io.walras.ui.run;

import io.walras.analysis.Results;
import io.walras.analysis.Words;
import io.walras.ui.chart.Chart;
import java.util.List;
import java.util.stream.Stream;

/** The groups of charts. A run has those that fit its scenario. Their names are part of its address. */
enum Topic {
    PRICES,
    MARKETS,
    FARMS,
    POWER,
    STORAGE,
    RISK;

    static List<Topic> of(Results results) {
        return Stream.of(values()).filter(topic -> topic.fits(results)).toList();
    }

    String title() {
        return Words.heading(Address.word(this));
    }

    private boolean fits(Results results) {
        return switch (this) {
            case PRICES, MARKETS -> true;
            case FARMS -> results.has("crops") || results.has("herds");
            case POWER -> results.has("generation");
            case STORAGE -> results.has("stocks");
            case RISK -> results.periods().isTree();
        };
    }

    /** The places to which its charts can be narrowed. */
    List<String> places(Results results) {
        return this == FARMS
                ? Stream.of("crops", "herds")
                        .flatMap(table -> results.rows(table).distinct("place").stream())
                        .distinct()
                        .toList()
                : results.rows("nodes").distinct("node");
    }

    List<Chart> charts(Results results, Address address) {
        Focus focus = Focus.of(results, address, places(results));
        List<List<Chart>> charts = switch (this) {
            case PRICES -> PriceCharts.all(focus);
            case MARKETS -> MarketCharts.all(focus);
            case FARMS -> FarmCharts.all(focus);
            case POWER -> PowerCharts.all(focus);
            case STORAGE -> StorageCharts.all(focus);
            case RISK -> RiskCharts.all(focus);
        };
        return charts.stream().flatMap(List::stream).toList();
    }
}
