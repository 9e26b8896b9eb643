package io.walras.formats.mapping;

import io.walras.formats.input.ImportContext;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names in a source's rows: told apart where one stands for two things, and then changed into ours. */
final class SourceNames {
    private final SourceCells cells;
    private final Map<Integer, Function<Row, String>> suffixes = new HashMap<>();
    private final Map<Integer, Map<String, String>> ours = new HashMap<>();
    private final Map<String, Set<String>> seen = new LinkedHashMap<>();

    SourceNames(SourceCells cells, List<Row> rows, ImportMapping mapping, List<String> notes) {
        this.cells = cells;
        mapping.distinguish()
                .forEach((column, by) -> suffixes.put(cells.indexOf(column), suffixes(rows, column, by, notes)));
        mapping.names().forEach((column, names) -> {
            Map<String, String> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            inAnyCase.putAll(names);
            ours.put(cells.indexOf(column), inAnyCase);
        });
    }

    /** Each row's name in a column. */
    Function<Row, String> in(String column) {
        int index = cells.indexOf(column);
        Function<Row, String> suffixOf = suffixes.getOrDefault(index, row -> "");
        Map<String, String> names = ours.getOrDefault(index, Map.of());
        Set<String> theirs = seen.computeIfAbsent(cells.source().columns().get(index), unused -> new LinkedHashSet<>());
        return row -> {
            String name = cells.text(row, index);
            if (name.isEmpty()) {
                return name;
            }
            String suffix = suffixOf.apply(row);
            theirs.add(name + suffix);
            return names.getOrDefault(name + suffix, names.getOrDefault(name, name) + suffix);
        };
    }

    /** Warns of names that differ only in case or spacing, and so make things of their own. */
    void warnOfLookalikes(Problems problems) {
        seen.forEach((column, theirs) -> {
            Map<String, String> names = ours.getOrDefault(cells.indexOf(column), Map.of());
            Map<String, String> spellings = new HashMap<>();
            for (String name :
                    theirs.stream().map(any -> names.getOrDefault(any, any)).toList()) {
                String first = spellings.computeIfAbsent(Names.fold(name), unused -> name);
                if (!first.equals(name)) {
                    problems.warning(
                            Cell.of(cells.source().sheet().name()).in(column),
                            Names.quote(name) + " counts as another name than " + Names.quote(first)
                                    + ". Match them in the mapping if they are one.");
                }
            }
        });
    }

    /** By column, the source's names that were asked for. */
    Map<String, Set<String>> seen() {
        return seen;
    }

    /** Of several things with one name, the commonest keeps it. Each other one adds what sets it apart from that. */
    private Function<Row, String> suffixes(List<Row> rows, String column, List<String> by, List<String> notes) {
        List<Function<Row, String>> parts =
                Stream.concat(Stream.of(column), by.stream()).map(cells::texts).toList();
        Function<Row, List<String>> thingOf =
                row -> parts.stream().map(part -> part.apply(row)).toList();
        Map<List<String>, Long> counts =
                rows.stream().collect(Collectors.groupingBy(thingOf, LinkedHashMap::new, Collectors.counting()));
        Map<String, List<String>> commonest = new HashMap<>();
        Map<List<String>, String> found = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<List<String>, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEach(thing -> {
                    List<String> first = commonest.putIfAbsent(thing.get(0), thing);
                    if (first != null) {
                        found.put(
                                thing,
                                IntStream.range(1, thing.size())
                                        .filter(i -> !thing.get(i).equals(first.get(i)))
                                        .mapToObj(i -> thing.get(i).isEmpty() ? "no " + by.get(i - 1) : thing.get(i))
                                        .collect(Collectors.joining(", ", " (", ")")));
                    }
                });
        if (!found.isEmpty()) {
            notes.add(column + ": different things of one name are told apart, as "
                    + ImportContext.list(found.entrySet().stream()
                            .map(thing -> thing.getKey().get(0) + thing.getValue())
                            .toList())
                    + ".");
        }
        return row -> found.getOrDefault(thingOf.apply(row), "");
    }
}
