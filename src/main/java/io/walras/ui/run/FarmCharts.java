package io.walras.ui.run;

import io.walras.analysis.Rows;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What farms grow and keep, and how their price compares with what consumers pay. */
final class FarmCharts {
    private FarmCharts() {}

    static List<List<Chart>> all(Focus focus) {
        Rows crops = focus.results().rows("crops").whereChosen("place", focus.place());
        Palette palette = focus.palette("commodities", "commodity");
        List<String> units = crops.distinct("commodity").stream()
                .map(focus.results().units()::quantity)
                .distinct()
                .toList();
        return List.of(
                focus.time()
                        .parts(
                                "Crop areas" + focus.where(),
                                "units of land",
                                crops.overTime("commodity", "area"),
                                palette),
                focus.time()
                        .parts(
                                "Crop output" + focus.where(),
                                String.join(" or ", units),
                                crops.overTime("commodity", "output"),
                                palette),
                farmToRetail(focus),
                herds(focus, "Herds", "herd"),
                herds(focus, "Slaughter", "slaughter"));
    }

    private static List<Chart> herds(Focus focus, String title, String column) {
        Rows herds = focus.results().rows("herds").whereChosen("place", focus.place());
        return focus.time()
                .parts(title + focus.where(), "head", herds.overTime("place", column), focus.palette("nodes", "node"));
    }

    /** A farming zone has no market of its own, so beside it stand the prices of all markets. */
    private static List<Chart> farmToRetail(Focus focus) {
        Rows farms = focus.rows("crops").whereChosen("place", focus.place());
        if (farms.isEmpty()) {
            return List.of();
        }
        Map<String, double[]> prices = new LinkedHashMap<>();
        prices.put("Farm", farms.meanOverTime("price", "output"));
        Rows markets = hereOrAll(focus.rows("prices"), "node", focus.place());
        prices.put("Wholesale", markets.meanOverTime("price"));
        prices.put("Retail", markets.meanOverTime("retail_price"));
        prices.put(
                "Paid by consumers",
                hereOrAll(focus.rows("consumption"), "place", focus.place()).meanOverTime("price", "quantity"));
        String title = "Farm against retail price of " + focus.commodity() + focus.where();
        return focus.time().levels(title, focus.priceUnit(), prices, Palette.of(prices.keySet()), "", null);
    }

    private static Rows hereOrAll(Rows rows, String column, String place) {
        Rows here = rows.where(column, place);
        return here.isEmpty() ? rows : here;
    }
}
