package io.walras.analysis;

import io.walras.tables.Numbers;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run's result tables, read a column at a time. It holds on to what it has read, so keep it for one request. */
public final class SolvedRun {
    private final ResultCatalog catalog;
    private final ToIntFunction<String> sizes;
    private final BiFunction<String, String, Optional<ResultColumn>> columns;
    private final Map<List<String>, Optional<ResultColumn>> read = new HashMap<>();
    private @Nullable RunPeriods periods;
    private @Nullable RunUnits units;
    private @Nullable List<ProcessLink> processLinks;

    /**
     * @param sizes gives a table's number of rows; 0 if the run lacks it
     * @param columns gives a table's column by name
     */
    public SolvedRun(
            ResultCatalog catalog,
            ToIntFunction<String> sizes,
            BiFunction<String, String, Optional<ResultColumn>> columns) {
        this.catalog = catalog;
        this.sizes = sizes;
        this.columns = columns;
    }

    public static SolvedRun of(ResultCatalog catalog, List<ResultTable> tables) {
        Map<String, ResultTable> byName = new HashMap<>();
        tables.forEach(table -> byName.put(table.name(), table));
        return new SolvedRun(
                catalog,
                table -> byName.containsKey(table) ? byName.get(table).size() : 0,
                (table, column) -> Optional.ofNullable(byName.get(table)).flatMap(found -> found.column(column)));
    }

    public ResultCatalog catalog() {
        return catalog;
    }

    /** The charts that are declared for the tables in which it has rows. */
    public List<DeclaredChart> charts() {
        return catalog.tables().stream()
                .filter(table -> has(table.name()))
                .flatMap(table -> table.measures().stream()
                        .flatMap(measure ->
                                measure.charts().stream().map(spec -> new DeclaredChart(table.name(), measure, spec))))
                .toList();
    }

    public boolean has(String table) {
        return sizes.applyAsInt(table) > 0;
    }

    public TableRows rows(String table) {
        return new TableRows(
                this, table, IntStream.range(0, sizes.applyAsInt(table)).toArray());
    }

    public RunPeriods periods() {
        if (periods == null) {
            periods = new RunPeriods(rows("periods"));
        }
        return periods;
    }

    public RunUnits units() {
        if (units == null) {
            units = new RunUnits(catalog, setting("Currency"), rows("commodities"));
        }
        return units;
    }

    List<ProcessLink> processLinks() {
        if (processLinks == null) {
            processLinks = ProcessLink.in(this);
        }
        return processLinks;
    }

    /** The node of each group of households. */
    public Map<String, String> households() {
        return rows("households").each("household", group -> group.firstText("node"));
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

    /** Each node's price of a commodity, averaged over all periods. */
    public Map<String, Double> meanPrices(String commodity) {
        return meanPrices(commodity, periods().allTime());
    }

    /** Not read from {@code mean_prices}, which counts the hours of a rate alone. */
    public Map<String, Double> meanPrices(String commodity, TimeSpan span) {
        return rows("prices").where("commodity", commodity).each("node", market -> span.mean(market.overTime("price")));
    }

    Optional<ResultColumn> column(String table, String name) {
        List<String> key = List.of(table, name);
        Optional<ResultColumn> column = read.get(key);
        if (column == null) {
            column = columns.apply(table, name).or(() -> standIn(table, name));
            read.put(key, column);
        }
        return column;
    }

    /** A row's year and season are its period's. A column that was declared after the run was stored is blank. */
    private Optional<ResultColumn> standIn(String table, String name) {
        if (RunPeriods.DATES.contains(name)
                && !table.equals("periods")
                && column(table, TableRows.PERIOD).orElse(null) instanceof Labels periodsOfRows) {
            return Optional.of(periods().dates(periodsOfRows, name));
        }
        int size = sizes.applyAsInt(table);
        return catalog.table(table).stream()
                .flatMap(schema -> schema.columns().stream())
                .filter(column -> column.name().equals(name))
                .findFirst()
                .map(column -> column.isNumber()
                        ? new Figures(
                                name,
                                DoubleStream.generate(() -> Double.NaN)
                                        .limit(size)
                                        .toArray())
                        : new Labels(name, List.of(name.equals(TableRows.COMMODITY) ? onlyRate() : ""), new int[size]));
    }

    /** A table that has gained its commodity since the run was stored was about the one rate that a run could then have. */
    private String onlyRate() {
        return rows("commodities").where("kind", catalog.rateKinds()::contains).firstText(TableRows.COMMODITY);
    }
}
