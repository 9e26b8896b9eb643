package io.walras.market.formula;

import io.walras.market.world.Commodities;
import io.walras.market.world.LabelledRows;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.FormulaException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A measure of a formula, as a column of a result table and the rows that its filters keep. */
public record Selection(World world, ResultSchema table, Measure measure, Reference reference) {
    /**
     * A thing that the filters keep.
     *
     * @param share the part of it that is in the regions asked for
     */
    public record Match<T>(T thing, PeriodSet periods, Parameter share) {}

    /**
     * What the filters keep of some things.
     *
     * @param periods those that the filters on time keep
     */
    public record Matches<T>(List<Match<T>> all, PeriodSet periods, Filters filters) {}

    /** The hours that a period stands for, by which levels and prices are averaged. */
    public static final Parameter DURATION =
            Parameter.WEIGHT.times(Parameter.REPEATS).times(Parameter.HOURS);

    private static final Map<String, Function<Period, String>> TIME = new TreeMap<>(
            Map.of("year", period -> period.moment().year(), "season", Period::season, "period", Period::name));

    /**
     * Looks a measure up among some tables.
     *
     * @throws FormulaException if there is no such table or column
     */
    public static Selection of(World world, List<ResultSchema> tables, Reference reference) {
        ResultSchema table = find(tables, ResultSchema::name, reference.table(), "a result table");
        return new Selection(
                world,
                table,
                find(table.measures(), Measure::name, reference.column(), "a column of numbers in " + table.name()),
                reference);
    }

    private static <T> T find(List<T> known, Function<T, String> nameOf, Formula.Word word, String what) {
        List<String> names = known.stream().map(nameOf).toList();
        return known.stream()
                .filter(each -> Names.same(nameOf.apply(each), word.text()))
                .findFirst()
                .orElseThrow(() -> new FormulaException(
                        word.span(),
                        Names.quote(word.text()) + " is not " + what + ". "
                                + Names.suggest(word.text(), names, "Choose from " + String.join(", ", names) + ".")));
    }

    /** By column, the names by which these things of a table can be filtered. */
    public static Map<String, Set<String>> names(World world, ResultSchema table, List<? extends LabelledRows> things) {
        return names(world, table, things.stream().flatMap(thing -> Facets.of(world, table, thing).stream()));
    }

    private static Map<String, Set<String>> names(World world, ResultSchema table, Stream<Facets> all) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        Function<String, Set<String>> in = column -> names.computeIfAbsent(column, unused -> new LinkedHashSet<>());
        table.naming().forEach(column -> names.put(column.name(), new LinkedHashSet<>()));
        all.forEach(facets -> {
            facets.texts().forEach((column, text) -> in.apply(column).add(text));
            facets.regions().keySet().forEach(region -> in.apply(Facets.REGION).add(region));
        });
        if (table.hasPeriods()) {
            TIME.forEach((column, nameOf) ->
                    world.timeline().periods().stream().map(nameOf).forEach(in.apply(column)::add));
        }
        return names;
    }

    /** It may be nothing, as among the things of a few years alone. */
    public <T extends LabelledRows> Matches<T> among(List<T> things) {
        if (reference.filters().isEmpty()) {
            return new Matches<>(
                    things.stream()
                            .map(thing -> new Match<>(thing, thing.periods(), Parameter.ONE))
                            .toList(),
                    world.timeline().periods(),
                    new Filters(table.name(), List.of(), Map.of()));
        }
        List<List<Facets>> facets =
                things.stream().map(thing -> Facets.of(world, table, thing)).toList();
        Filters filters = new Filters(
                table.name(),
                reference.filters(),
                names(world, table, facets.stream().flatMap(List::stream)));
        PeriodSet periods = world.timeline()
                .periods()
                .where(period -> !table.hasPeriods()
                        || TIME.entrySet().stream()
                                .allMatch(time -> filters.keeps(
                                        time.getKey(), time.getValue().apply(period))));
        List<Match<T>> matches = new ArrayList<>();
        for (int k = 0; k < things.size() && filters.faults().isEmpty(); k++) {
            for (Facets each : facets.get(k)) {
                T thing = things.get(k);
                share(each, filters)
                        .ifPresent(share ->
                                matches.add(new Match<>(thing, each.periods().and(periods), share)));
            }
        }
        matches.removeIf(match -> match.periods().isEmpty());
        return new Matches<>(matches, periods, filters);
    }

    private Optional<Parameter> share(Facets facets, Filters filters) {
        Parameter share = Parameter.ONE;
        for (String column : filters.columns()) {
            if (column.equals(Facets.REGION)) {
                List<Parameter> within = facets.regions().entrySet().stream()
                        .filter(region -> filters.keeps(column, region.getKey()))
                        .map(Map.Entry::getValue)
                        .toList();
                if (within.isEmpty()) {
                    return Optional.empty();
                }
                share = Parameter.sum(within);
            } else if (!(table.hasPeriods() && TIME.containsKey(column))
                    && !filters.keeps(column, facets.texts().get(column))) {
                return Optional.empty();
            }
        }
        return Optional.of(share);
    }

    /**
     * The matches among all of a run's things.
     *
     * @throws FormulaException if a filter keeps none
     */
    public <T extends LabelledRows> Matches<T> requireAmong(List<T> things) {
        Matches<T> matches = among(things);
        if (reference.filters().isEmpty() || !matches.all().isEmpty()) {
            return matches;
        }
        if (things.isEmpty() && !table.naming().isEmpty()) {
            throw new FormulaException(
                    reference.span(),
                    "This matches nothing, as the scenario has no rows in " + table.name() + ". Remove it.");
        }
        throw matches.filters().faults().stream()
                .findFirst()
                .orElseGet(() -> new FormulaException(
                        reference.span(),
                        "No row of " + table.name()
                                + " passes all of these filters at once. Remove one, or name more in it."));
    }

    /** For a table whose rows only a solve shows: throws if a filter is on no column of it. */
    public void requireColumns() {
        Set<String> columns = names(world, table, Stream.empty()).keySet();
        reference
                .filters()
                .forEach(filter -> find(
                        List.copyOf(columns), name -> name, filter.column(), "a column of text in " + table.name()));
    }

    /** Whether a thing's amounts are by the hour. */
    public boolean isRate(LabelledRows thing) {
        int commodity = table.naming().stream().map(Column::name).toList().indexOf(Commodities.COMMODITY.name());
        return commodity < 0
                ? table.measures().stream().anyMatch(each -> each.aggregation() == Aggregation.RATE)
                : world.commodities()
                        .named(thing.labels().get(commodity))
                        .filter(traded -> traded.kind().isRate())
                        .isPresent();
    }

    /** How much a thing's cell counts among several periods. A mean is then divided by the sum of these. */
    public Parameter weight(LabelledRows thing) {
        Parameter occurrences = Parameter.WEIGHT.times(Parameter.REPEATS);
        return switch (measure.aggregation()) {
            case EVENT, TOTAL -> Parameter.ONE;
            case RATE, LEVEL, PRICE -> DURATION;
            case AMOUNT, NONE -> isRate(thing) ? DURATION : occurrences;
        };
    }
}
