package io.walras.analysis;

import io.walras.tables.Numbers;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One run's result tables, read a column at a time. It holds on to what it has read, so keep it for one request. */
public final class Results {
    private final ToIntFunction<String> sizes;
    private final BiFunction<String, String, ResultColumn> columns;
    private final Map<List<String>, ResultColumn> read = new HashMap<>();
    private @Nullable Periods periods;
    private @Nullable Units units;

    /**
     * @param sizes gives a table's number of rows
     * @param columns gives a table's column by name
     */
    public Results(ToIntFunction<String> sizes, BiFunction<String, String, ResultColumn> columns) {
        this.sizes = sizes;
        this.columns = columns;
    }

    public static Results of(List<ResultTable> tables) {
        Map<String, ResultTable> byName = new HashMap<>();
        tables.forEach(table -> byName.put(table.name(), table));
        return new Results(
                table -> byName.containsKey(table) ? byName.get(table).size() : 0,
                (table, column) -> tables.stream()
                        .filter(candidate -> candidate.name().equals(table))
                        .flatMap(candidate -> candidate.column(column).stream())
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(table + " has no column " + column)));
    }

    public boolean has(String table) {
        return sizes.applyAsInt(table) > 0;
    }

    public Rows rows(String table) {
        return Rows.all(this, table, sizes.applyAsInt(table));
    }

    public Periods periods() {
        if (periods == null) {
            periods = new Periods(rows("periods"));
        }
        return periods;
    }

    public Units units() {
        if (units == null) {
            units = new Units(setting("Currency"), rows("commodities"));
        }
        return units;
    }

    /** A setting as the run had it; blank when it had none. */
    public String setting(String name) {
        return rows("settings").where("setting", name).firstText("value");
    }

    /** A figure of the summary, such as welfare; NaN when it has none. */
    public double measure(String name) {
        return Numbers.parse(rows("summary").where("measure", name).firstText("value"));
    }

    /** The commodities that have a price somewhere, in the scenario's order. */
    public List<String> commodities() {
        List<String> priced =
                rows("mean_prices").whereNumber("price", Double::isFinite).distinct("commodity");
        List<String> all = rows("commodities").distinct("commodity");
        return priced.isEmpty() ? all : all.stream().filter(priced::contains).toList();
    }

    /** Each node's price of a commodity, weighted over all periods. */
    public Map<String, Double> meanPrices(String commodity) {
        return rows("mean_prices")
                .where("commodity", commodity)
                .where("season", "")
                .sums("node", "price");
    }

    ResultColumn column(String table, String name) {
        return read.computeIfAbsent(List.of(table, name), key -> columns.apply(table, name));
    }
}
