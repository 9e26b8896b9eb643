package io.walras.ui.run;

import io.walras.analysis.Price;
import io.walras.analysis.Rows;
import io.walras.analysis.Units;
import io.walras.analysis.Words;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is kept in stores, reservoirs and dams, and what it is worth there. */
final class StorageCharts {
    private static final String STORE = "store";

    private StorageCharts() {}

    static List<List<Chart>> all(Focus focus) {
        List<List<Chart>> charts = new ArrayList<>();
        kinds(focus).forEach((kind, rows) -> {
            charts.add(levels(focus, kind, rows));
            charts.add(values(focus, kind, rows));
        });
        return charts;
    }

    /** The stocks at the place, by kind. Only stores hold more than one commodity. */
    static Map<String, Rows> kinds(Focus focus) {
        Map<String, Rows> kinds = focus.results()
                .rows("stocks")
                .whereChosen("node", focus.place())
                .groups("kind");
        kinds.computeIfPresent(STORE, (kind, rows) -> rows.where("commodity", focus.commodity()));
        kinds.values().removeIf(Rows::isEmpty);
        return kinds;
    }

    /** On a tree, the fan of the total. */
    static List<Chart> levels(Focus focus, String kind, Rows rows) {
        String commodity = rows.firstText("commodity");
        String title =
                (kind.equals(STORE) ? "Stocks of " + commodity : Words.capitalised(kind) + " levels") + focus.where();
        String unit = focus.results().units().isRate(commodity)
                ? "units of volume"
                : focus.results().units().quantity(commodity);
        Map<String, double[]> levels = rows.overTime(nameColumn(kind), "level");
        if (!focus.results().periods().isTree()) {
            return focus.time().parts(title, unit, levels, focus.palette("stocks", nameColumn(kind)));
        }
        String name = levels.size() == 1 ? rows.firstText(nameColumn(kind)) : "all together";
        return focus.time()
                .levels(title, unit, Map.of(name, rows.overTime("level")), Palette.of(List.of(name)), "", null);
    }

    private static List<Chart> values(Focus focus, String kind, Rows rows) {
        String commodity = rows.firstText("commodity");
        Units units = focus.results().units();
        String sort = kind.equals(STORE) ? Price.RETAIL : Price.WATER_VALUE;
        return focus.time()
                .levels(
                        (kind.equals(STORE) ? "Retail price of " + commodity : "Water values") + focus.where(),
                        units.of(new Price(sort, "", "", commodity)),
                        rows.overTime(nameColumn(kind), "value"),
                        focus.palette("stocks", nameColumn(kind)),
                        "",
                        (name, period) -> new Price(sort, period, name, commodity));
    }

    /** A store has no name but its node's. */
    private static String nameColumn(String kind) {
        return kind.equals(STORE) ? "node" : "name";
    }
}
