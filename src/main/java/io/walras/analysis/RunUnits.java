package io.walras.analysis;

import io.walras.tables.ResultCatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of a run's figures, as far as its scenario names them. */
public final class RunUnits {
    private static final Pattern PLACEHOLDER = Pattern.compile("money/|money|(?<!per )\\b(stock |amount )?unit\\b");

    private final ResultCatalog catalog;
    private final String currency;
    private final Map<String, String> units = new HashMap<>();
    private final Set<String> rates;

    RunUnits(ResultCatalog catalog, String currency, TableRows commodities) {
        this.catalog = catalog;
        this.currency = currency;
        commodities.stream().forEach(row -> units.put(row.text(TableRows.COMMODITY), row.text("unit")));
        rates = Set.copyOf(
                commodities.where("kind", catalog.rateKinds()::contains).distinct(TableRows.COMMODITY));
    }

    /** Blank when the scenario names no currency. */
    public String money() {
        return currency;
    }

    /** Whether the commodity's quantities are rates: MW, where others are amounts a period. */
    public boolean isRate(String commodity) {
        return rates.contains(commodity);
    }

    public String quantity(String commodity) {
        return spell("unit", commodity);
    }

    public String price(String commodity) {
        return spell("money/unit", commodity);
    }

    /** That of the measure which holds this sort of price. */
    public String of(Price price) {
        String declared = catalog.tables().stream()
                .flatMap(table -> table.measures().stream())
                .flatMap(measure -> measure.explanations().entrySet().stream()
                        .filter(sort -> sort.getValue().equals(price.sort()))
                        .map(sort -> measure.unit(sort.getKey())))
                .findFirst()
                .orElse("money/unit");
        return spell(declared, price.commodity());
    }

    /** For figures that name no commodity: "unit" is the commodities' own, if all share one. */
    public String spell(String declared) {
        List<String> spelt = units.keySet().stream()
                .map(commodity -> spell(declared, commodity))
                .distinct()
                .toList();
        return spelt.size() == 1 ? spelt.get(0) : spell(declared, "");
    }

    /** A declared unit, with the run's own words in place of "money" and each sort of "unit". */
    public String spell(String declared, String commodity) {
        return PLACEHOLDER.matcher(declared).replaceAll(word -> {
            boolean per = declared.startsWith("/", word.start() - 1);
            return Matcher.quoteReplacement(
                    switch (word.group()) {
                        case "money/" -> currency.isEmpty() ? "per " : currency + "/";
                        case "money" -> currency;
                        default -> unit(commodity, word.group(), per);
                    });
        });
    }

    /** The stock unit of a rate is one that the results do not name. */
    private String unit(String commodity, String sort, boolean per) {
        if (isRate(commodity)) {
            return switch (sort) {
                case "stock unit" -> (per ? "unit" : "units") + " of volume";
                case "amount unit" -> "MWh";
                default -> per ? "MWh" : "MW";
            };
        }
        String named = units.getOrDefault(commodity, "");
        return !named.isEmpty() ? named : per ? "unit" : "units";
    }

    /** What a rate adds up to: MWh for MW, and t for t/h. */
    static String timesHours(String rate) {
        return rate.endsWith("/h") ? rate.substring(0, rate.length() - 2) : rate + (rate.endsWith("W") ? "h" : " × h");
    }
}
