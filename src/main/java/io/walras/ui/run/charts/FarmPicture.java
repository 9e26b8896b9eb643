package io.walras.ui.run.charts;

import io.walras.analysis.TableRows;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
import io.walras.ui.run.common.DriverLinks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The food sector's own picture: how the farms' price compares with what consumers pay. */
final class FarmPicture implements Picture {
    @Override
    public String topic() {
        return "Farms";
    }

    /** A farming zone has no market of its own, so beside it stand the prices of all markets. */
    @Override
    public List<Chart> charts(Focus focus) {
        TableRows farms = focus.rows("crops").whereChosen("place", focus.place());
        if (farms.isEmpty()) {
            return List.of();
        }
        Map<String, double[]> prices = new LinkedHashMap<>();
        prices.put("Farm", farms.meanOverTime("price", "output"));
        TableRows markets = hereOrAll(focus.rows("prices"), focus.place());
        prices.put("Wholesale", markets.meanOverTime("price"));
        prices.put("Retail", markets.meanOverTime("retail_price"));
        TableRows buyers = hereOrAll(focus.rows("consumption"), focus.place());
        prices.put("Paid by consumers", buyers.meanOverTime("price", "quantity"));
        Map<String, String> formulas = Map.of(
                "Farm",
                formula(focus, "crops", "price", farms),
                "Wholesale",
                formula(focus, "prices", "price", markets),
                "Retail",
                formula(focus, "prices", "retail_price", markets),
                "Paid by consumers",
                formula(focus, "consumption", "price", buyers));
        String title = "Farm against retail price of " + focus.commodity() + focus.where();
        return focus.time()
                .about(formulas)
                .levels(title, focus.priceUnit(), prices, Palette.of(prices.keySet()), "", null);
    }

    private static String formula(Focus focus, String table, String column, TableRows rows) {
        Map<String, List<String>> filters =
                new LinkedHashMap<>(Map.of(TableRows.COMMODITY, List.of(focus.commodity())));
        if (rows.size() < focus.rows(table).size()) {
            rows.placeColumn().ifPresent(place -> filters.put(place, rows.distinct(place)));
        }
        return DriverLinks.measure(table, column, filters);
    }

    private static TableRows hereOrAll(TableRows rows, String place) {
        TableRows here = rows.at(place);
        return here.isEmpty() ? rows : here;
    }
}
