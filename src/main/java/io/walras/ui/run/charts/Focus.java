package io.walras.ui.run.charts;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.TradePattern;
import io.walras.ui.chart.Palette;
import io.walras.ui.run.common.Address;
import java.util.List;

/**
 * What a set of charts is about.
 *
 * @param place blank for all places
 * @param period for the charts that show only one
 */
public record Focus(
        SolvedRun results, Address address, TimeCharts time, String commodity, String place, String period) {
    public static Focus of(SolvedRun results, Address address, List<String> commodities, List<String> places) {
        return new Focus(
                results,
                address,
                new TimeCharts(results.periods(), address),
                address.choice(Address.COMMODITY, commodities),
                address.choice(Address.PLACE, places, ""),
                address.choice(Address.PERIOD, results.periods().names()));
    }

    Focus at(String otherPlace) {
        return new Focus(results, address, time, commodity, otherPlace, period);
    }

    /** A table's rows for the commodity. */
    TableRows rows(String table) {
        return results.rows(table).where("commodity", commodity);
    }

    /** The chosen place, or else the node that consumes most. */
    String node() {
        return place.isEmpty() ? new TradePattern(results, commodity).busiestNode() : place;
    }

    /** For the end of a title. */
    String where() {
        return place.isEmpty() ? "" : " at " + place;
    }

    String priceUnit() {
        return results.units().price(commodity);
    }

    String quantityUnit() {
        return results.units().quantity(commodity);
    }

    /** Colours for all the names in a column, so that each keeps its own whatever is shown. */
    Palette palette(String table, String column) {
        return Palette.of(results.rows(table).distinct(column));
    }
}
