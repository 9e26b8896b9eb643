package io.walras.analysis;

import io.walras.tables.ResultTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;

/** The units of a run's figures, as far as its scenario names them. */
public final class Units {
    private static final String ELECTRICITY = "electricity";
    private static final Set<String> TABLES_OF_POWER = Set.of("generation", "node_power", "markups");

    private final String currency;
    private final Map<String, String> kinds = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();

    Units(String currency, Rows commodities) {
        this.currency = currency;
        commodities.stream().forEach(row -> {
            kinds.put(row.text("commodity"), row.text("kind"));
            units.put(row.text("commodity"), row.text("unit"));
        });
    }

    /** Blank when the scenario names no currency. */
    public String money() {
        return currency;
    }

    public String kind(String commodity) {
        return kinds.getOrDefault(commodity, "");
    }

    /** Whether the commodity's quantities are rates: MW, where others are amounts a period. */
    public boolean isRate(String commodity) {
        return kind(commodity).equals(ELECTRICITY);
    }

    /** Which rows of a table hold rates. */
    IntPredicate rates(ResultTable table) {
        return table.column("commodity")
                .<IntPredicate>map(commodity -> row -> isRate(commodity.text(row)))
                .orElse(row -> TABLES_OF_POWER.contains(table.name()));
    }

    public String quantity(String commodity) {
        String unit = units.getOrDefault(commodity, "");
        return isRate(commodity) ? "MW" : unit.isEmpty() ? "units" : unit;
    }

    public String price(String commodity) {
        String unit = units.getOrDefault(commodity, "");
        return moneyPer(isRate(commodity) ? "MWh" : unit.isEmpty() ? "unit" : unit);
    }

    public String of(Price price) {
        if (price.sort().equals(Price.WATER_VALUE) && isRate(price.commodity())) {
            return moneyPer("unit of volume");
        }
        return kind(price.commodity()).isEmpty() && price.commodity().equals(Price.CATTLE)
                ? moneyPer("head")
                : price(price.commodity());
    }

    /** A column's declared unit, with the currency for "money", and for "unit" the commodities' own, if all share one. */
    public String spell(String declared) {
        String only = kinds.keySet().stream().map(this::quantity).distinct().count() == 1
                ? kinds.keySet().iterator().next()
                : "";
        String spelt = only.isEmpty()
                ? declared
                : declared.replace("money/unit", price(only))
                        .replaceAll("(?<!/|per )\\bunit\\b", Matcher.quoteReplacement(quantity(only)));
        return currency.isEmpty() ? spelt : spelt.replace("money", currency);
    }

    public String moneyPer(String unit) {
        return currency.isEmpty() ? "per " + unit : currency + "/" + unit;
    }
}
