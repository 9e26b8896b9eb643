package io.walras.ui.run.charts;

import io.walras.analysis.TableRows;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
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
        prices.put(
                "Paid by consumers",
                hereOrAll(focus.rows("consumption"), focus.place()).meanOverTime("price", "quantity"));
        String title = "Farm against retail price of " + focus.commodity() + focus.where();
        return focus.time().levels(title, focus.priceUnit(), prices, Palette.of(prices.keySet()), "", null);
    }

    private static TableRows hereOrAll(TableRows rows, String place) {
        TableRows here = rows.at(place);
        return here.isEmpty() ? rows : here;
    }
}
