package io.walras.formats.publishers;

import io.walras.formats.input.ImportContext;
import io.walras.formats.mapping.ColumnMapping;
import io.walras.formats.mapping.ColumnTemplate;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.RowCondition;
import io.walras.formats.mapping.TableMapping;
import io.walras.formats.mapping.WideColumns;
import io.walras.formats.source.SourceTable;
import io.walras.formats.source.StandardUnit;
import io.walras.formats.time.TimeColumn;
import io.walras.formats.time.TimeMapping;
import io.walras.formats.time.TimeStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** FAOSTAT's downloads, long or with a column for each year. Crops become crops, and any other domain series. */
final class Faostat {
    private static final String HECTARES = "ha";
    private static final String TONNES = "t";
    private static final String YIELD = "t/ha";

    /** M and O mark a missing value, which some files give as 0. */
    private static final List<String> MISSING_FLAGS = List.of("M", "O");

    private static final Pattern HARVESTED = Pattern.compile("(?iu)area harvested|superficie récoltée|área cosechada");
    private static final Pattern YIELDED = Pattern.compile("(?iu)yield|rendement|rendimiento");
    private static final Pattern PRODUCED = Pattern.compile("(?iu)production|producción");
    private static final Pattern NO_SUBJECT = Pattern.compile(
            "(?iu).*(code|código|flag|symbole|símbolo|note|nota|domain|dominio).*|y\\d{4}.?|column \\w+");

    private final SourceTable source;
    private final WideColumns wide;
    private final String area;
    private final String item;
    private final String element;
    private final String unit;
    private final String year;
    private final String value;

    private Faostat(SourceTable source, WideColumns wide) {
        this.source = source;
        this.wide = wide;
        area = source.find("Area", "Country", "Reporter Countries", "Zone", "Área")
                .orElse("");
        item = source.find("Item", "Produit", "Producto").orElse("");
        element = source.find("Element", "Élément", "Elemento").orElse("");
        unit = source.find("Unit", "Unité", "Unidad").orElse("");
        year = wide.columns().isEmpty() ? source.find("Year", "Année", "Año").orElse("") : wide.key();
        value = wide.columns().isEmpty()
                ? source.find("Value", "Valeur", "Valor").orElse("")
                : "Value";
    }

    static Optional<Publishers.Recognised> recognise(SourceTable source) {
        Faostat file = new Faostat(source, wideColumns(source));
        return Stream.of(file.area, file.item, file.element, file.unit, file.year, file.value)
                        .anyMatch(String::isEmpty)
                ? Optional.empty()
                : Optional.of(file.crops().orElseGet(file::series));
    }

    private static WideColumns wideColumns(SourceTable source) {
        Predicate<String> occurs = pattern -> source.columns().stream()
                .anyMatch(heading -> WideColumns.timeIn(heading, pattern).isPresent());
        return Stream.of("Y*", "*")
                .filter(occurs)
                .findFirst()
                .map(years -> new WideColumns("Year", new TreeMap<>(Map.of("Value", years, "Flag", years + "F"))))
                .orElse(WideColumns.NONE);
    }

    private Optional<Publishers.Recognised> crops() {
        List<String> harvested = elements(HARVESTED, HECTARES);
        List<String> yielded = elements(YIELDED, YIELD);
        if (harvested.isEmpty() && yielded.isEmpty()) {
            return Optional.empty();
        }
        List<String> produced = yielded.isEmpty() ? elements(PRODUCED, TONNES) : List.of();
        ColumnMapping place = ColumnMapping.of("place", area);
        ColumnMapping commodity = ColumnMapping.of("commodity", item);
        ColumnMapping yield = ColumnMapping.of("yield", value);
        List<TableMapping> tables = new ArrayList<>(List.of(
                TableMapping.of("periods"),
                TableMapping.of("nodes", ColumnMapping.of("node", area)),
                TableMapping.of(
                        "commodities",
                        commodity,
                        ColumnMapping.fixed("kind", "crop"),
                        ColumnMapping.fixed("unit", TONNES))));
        if (!yielded.isEmpty()) {
            tables.add(TableMapping.of("crops", place, commodity, ColumnMapping.fromTime("year"), yield)
                    .keeping(RowCondition.oneOf(element, yielded)));
        } else if (!produced.isEmpty()) {
            ColumnMapping quotient = yield.as(new ColumnMapping.Ratio(element, produced.get(0), harvested.get(0)));
            tables.add(TableMapping.of(
                            "crops",
                            place,
                            commodity,
                            ColumnMapping.fromTime("year"),
                            quotient.combining(ColumnMapping.Combine.SUM))
                    .keeping(RowCondition.oneOf(element, List.of(produced.get(0), harvested.get(0)))));
        }
        if (!harvested.isEmpty()) {
            tables.add(TableMapping.of(
                            "observed_areas",
                            ColumnMapping.fromTime("period"),
                            place,
                            commodity,
                            ColumnMapping.of("area", value))
                    .keeping(RowCondition.oneOf(element, harvested)));
        }
        List<RowCondition> keep = new ArrayList<>(List.of(
                RowCondition.oneOf(
                        element,
                        Stream.of(harvested, yielded, produced)
                                .flatMap(List::stream)
                                .toList()),
                RowCondition.oneOf(unit, List.of(HECTARES, produced.isEmpty() ? YIELD : TONNES))));
        exclude(keep, item, FaostatTotals.items(source, item));
        Map<String, List<String>> distinguish = source.find("Item Code", "Item Code (CPC)", "Item Code (FAO)")
                .map(code -> Map.of(item, List.of(code)))
                .orElse(Map.of());
        return Optional.of(new Publishers.Recognised(
                "FAOSTAT crops, with areas in ha and yields in t/ha",
                mapping(tables, new ImportMapping.Units(unit, List.of(value), List.of()), keep)
                        .withNames(distinguish, Map.of())));
    }

    /** The elements of a name that the file gives in a kind of unit: livestock has yields too, but by the head. */
    private List<String> elements(Pattern name, String inUnit) {
        int elements = source.indexOf(element);
        int units = source.indexOf(unit);
        return source.rows().stream()
                .map(row -> List.of(row.cell(elements), row.cell(units)))
                .distinct()
                .filter(pair -> name.matcher(pair.get(0)).matches()
                        && StandardUnit.of(pair.get(1)).name().equals(inUnit))
                .map(pair -> pair.get(0))
                .distinct()
                .toList();
    }

    private Publishers.Recognised series() {
        List<String> named = List.of(area, item, element);
        List<String> others = source.columns().stream()
                .filter(column ->
                        !named.contains(column) && !List.of(year, value, unit).contains(column))
                .filter(column -> !NO_SUBJECT.matcher(column).matches() && !TimeColumn.isTime(column))
                .toList();
        String name = Stream.concat(named.stream(), Stream.of(unit).filter(this::isMixed))
                .map(ColumnTemplate::of)
                .collect(Collectors.joining(" - "));
        List<TableMapping> tables = List.of(
                TableMapping.of("periods"),
                TableMapping.of("series", ColumnMapping.fromTime("period"), ColumnMapping.of(name, value)));
        List<String> varying = others.stream()
                .filter(column -> source.values(column).size() > 1)
                .toList();
        return new Publishers.Recognised(
                "FAOSTAT data, as a series for each area, item and element, in "
                        + ImportContext.list(source.values(unit)),
                mapping(tables, ImportMapping.Units.NONE, new ArrayList<>())
                        .withNames(varying.isEmpty() ? Map.of() : Map.of(element, varying), Map.of()));
    }

    /** Whether a column has several texts, and one in each row. */
    private boolean isMixed(String column) {
        int index = source.indexOf(column);
        return source.values(column).size() > 1
                && source.rows().stream().noneMatch(row -> row.cell(index).isEmpty());
    }

    private ImportMapping mapping(List<TableMapping> tables, ImportMapping.Units units, List<RowCondition> keep) {
        exclude(keep, area, FaostatTotals.areas(source, area));
        (wide.columns().isEmpty() ? source.find("Flag", "Symbole", "Símbolo") : Optional.of("Flag"))
                .ifPresent(flag -> exclude(keep, flag, MISSING_FLAGS));
        return ImportMapping.of(TimeMapping.of(year, TimeStep.AS_GIVEN, TimeMapping.DateOrder.AS_SHOWN), tables)
                .withRows(wide, units, keep);
    }

    private static void exclude(List<RowCondition> keep, String column, List<String> texts) {
        if (!texts.isEmpty()) {
            keep.add(RowCondition.noneOf(column, texts));
        }
    }
}
