package io.walras.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Layers read by a catalog: settings, periods, and entities with their values in each period. */
public final class Scenario {
    /** A model's size is its entities times its periods. A year of hours with a thousand plants is below it. */
    public static final long LARGEST = 10_000_000;

    private final Catalog catalog;
    private final Settings settings;
    private final List<Series> series = new ArrayList<>();
    private final List<Moment> moments;
    private final Map<String, Table> tables = new HashMap<>();

    private Scenario(Catalog catalog, Settings settings, List<Moment> moments) {
        this.catalog = catalog;
        this.settings = settings;
        this.moments = moments;
    }

    /** Always gives a scenario: what has an error is reported and left out. */
    public static Scenario read(Catalog catalog, List<Layer> layers, Problems problems) {
        Map<String, MergedSheet> merged = new HashMap<>();
        Overlay.merge(catalog, layers, problems).forEach(sheet -> merged.put(sheet.name(), sheet));
        Function<String, MergedSheet> sheets =
                name -> merged.getOrDefault(name, new MergedSheet(name, List.of(), List.of()));
        Scenario scenario = new Scenario(
                catalog,
                new Settings(catalog, sheets.apply(CoreTables.SETTINGS.name()), problems),
                moments(sheets.apply(CoreTables.PERIODS.name())));
        TableReader reader = new TableReader(sheets, scenario.settings, scenario.moments, problems);
        scenario.series.addAll(reader.series());
        catalog.tables().forEach(reader::learnNames);
        catalog.tables().forEach(schema -> scenario.tables.put(schema.name(), reader.read(schema)));
        long entities = catalog.tables().stream()
                .filter(TableSchema::varying)
                .mapToLong(schema -> scenario.table(schema).size())
                .sum();
        boolean fits = scenario.checkSize(entities, problems);
        for (TableSchema schema : catalog.tables()) {
            if (fits) {
                scenario.table(schema).checkEachPeriod(problems);
            } else {
                scenario.table(schema).leaveAllOut();
            }
        }
        return scenario;
    }

    private static List<Moment> moments(MergedSheet periods) {
        int name = periods.columns().indexOf(CoreTables.PERIOD.name());
        int year = periods.columns().indexOf(CoreTables.YEAR.name());
        int season = periods.columns().indexOf(CoreTables.SEASON.name());
        Map<String, Moment> moments = new LinkedHashMap<>();
        for (MergedRow row : periods.rows()) {
            moments.putIfAbsent(
                    row.text(name),
                    new Moment(
                            moments.size(),
                            row.text(name),
                            CoreTables.YEAR.canonical(row.text(year)),
                            row.text(season)));
        }
        return moments.isEmpty() ? List.of(new Moment(0, "1", "", "")) : List.copyOf(moments.values());
    }

    /** Whether this many entities in every period stay within {@link #LARGEST}. */
    public boolean checkSize(long entities, Problems problems) {
        boolean fits = (double) entities * moments.size() <= LARGEST;
        if (!fits) {
            problems.error(
                    Cell.NOWHERE,
                    String.format(
                            Locale.ROOT,
                            "The model is too large: about %,d table rows in each of %,d periods, where rows × periods may be at most %,d."
                                    + " Use fewer periods with weights, or join small plants and nodes.",
                            entities,
                            moments.size(),
                            LARGEST));
        }
        return fits;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Every cell that holds a finite number or names a series, and every setting that is a finite number. */
    public Stream<NumberCell> numberCells() {
        return Stream.of(
                        catalog.tables().stream()
                                .flatMap(schema -> table(schema).entities().stream())
                                .flatMap(Entity::numberCells),
                        series.stream().flatMap(each -> each.numberCells(moments)),
                        catalog.settings().stream()
                                .filter(setting ->
                                        setting.column().isNumber() && !Double.isNaN(settings.number(setting)))
                                .map(setting -> new NumberCell(
                                        settings.ownCell(setting),
                                        List.of(setting.name()),
                                        setting.column(),
                                        settings.number(setting))))
                .flatMap(cells -> cells)
                .filter(cell -> !Double.isInfinite(cell.value()));
    }

    public Settings settings() {
        return settings;
    }

    /** In the order of the table of periods; never empty. */
    public List<Moment> moments() {
        return moments;
    }

    public Table table(TableSchema schema) {
        return table(schema.name());
    }

    public Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }
}
