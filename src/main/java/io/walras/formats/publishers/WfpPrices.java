package io.walras.formats.publishers;

import io.walras.formats.mapping.ColumnMapping;
import io.walras.formats.mapping.ColumnMapping.Combine;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.RowCondition;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.mapping.WideColumns;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeMapping;
import io.walras.formats.time.TimeStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The World Food Programme's market prices, as the Humanitarian Data Exchange gives them: a row for each month. */
final class WfpPrices {
    private WfpPrices() {}

    static Optional<Publishers.Recognised> recognise(SourceTable source) {
        List<String> needed = List.of("date", "market", "commodity", "unit", "price");
        if (!needed.stream().allMatch(column -> source.find(column).isPresent())
                || source.find("pricetype", "priceflag", "usdprice").isEmpty()) {
            return Optional.empty();
        }
        List<String> currencies = source.find("currency").map(source::values).orElse(List.of());
        boolean inDollars = currencies.size() > 1 && source.find("usdprice").isPresent();
        String price = inDollars ? "usdprice" : "price";
        List<RowCondition> keep = new ArrayList<>();
        source.find("priceflag").ifPresent(flag -> keep.add(RowCondition.noneOf(flag, List.of("forecast"))));
        // A price of 0 marks one that was not collected.
        keep.add(RowCondition.noneOf(price, List.of("0")));
        String currency = inDollars ? "USD" : currencies.stream().findFirst().orElse("the file's currency");
        if (!inDollars && !currencies.isEmpty()) {
            keep.add(RowCondition.oneOf("currency", List.of(currency)));
        }
        Map<String, List<String>> distinguish = new TreeMap<>(Map.of("commodity", List.of("unit")));
        List<String> places = Publishers.present(source, "countryiso3", "admin1", "admin2", "market_id");
        if (!places.isEmpty()) {
            distinguish.put("market", places);
        }
        ImportMapping mapping = ImportMapping.of(
                        TimeMapping.of("date", TimeStep.MONTH, TimeMapping.DateOrder.AS_SHOWN), tables(source, price))
                .withRows(WideColumns.NONE, new ImportMapping.Units("unit", List.of(), List.of(price)), keep)
                .withNames(distinguish, Map.of());
        return Optional.of(new Publishers.Recognised(
                "WFP food prices, in " + currency + " a tonne, litre or piece"
                        + (inDollars ? ", as the file has several currencies" : ""),
                mapping));
    }

    private static List<TableMapping> tables(SourceTable source, String price) {
        ColumnMapping node = ColumnMapping.of("node", "market");
        ColumnMapping commodity = ColumnMapping.of("commodity", "commodity");
        Stream<ColumnMapping> coordinates = Stream.of("latitude", "longitude")
                .filter(column -> source.find(column).isPresent())
                .map(column ->
                        ColumnMapping.of(column, column).combining(Combine.MEAN).ifGiven());
        return List.of(
                TableMapping.of("periods"),
                TableMapping.of(
                        "nodes", Stream.concat(Stream.of(node), coordinates).toArray(ColumnMapping[]::new)),
                TableMapping.of("commodities", commodity, ColumnMapping.of("unit", "unit")),
                TableMapping.of(
                                "observed_prices",
                                ColumnMapping.fromTime("period"),
                                node,
                                commodity,
                                ColumnMapping.of("price", price).combining(Combine.MEAN))
                        .preferring(source.find("pricetype")
                                .map(column -> new TableMapping.Preference(column, List.of("Wholesale", "Retail")))
                                .orElse(TableMapping.Preference.NONE)));
    }
}
