package io.walras.tables;

import static org.apache.commons.lang3.StringUtils.getDigits;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Guesses what was meant by a faulty cell, and whether a name is misspelt where it is used or where it is given. */
final class Misspellings {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))%?");

    private final Function<String, MergedSheet> sheets;
    private final Problems problems;
    private final Map<String, TableSchema> schemas = new HashMap<>();
    private final Map<String, Map<String, Cell>> given = new HashMap<>();

    /** For each name that is referred to, the number of cells that do so in each column. */
    private final Map<String, Map<Cell, Integer>> uses = new HashMap<>();

    private final Map<List<Object>, Optional<Correction>> culprits = new HashMap<>();
    private final Map<List<Object>, Optional<String>> nearest = new HashMap<>();

    Misspellings(Function<String, MergedSheet> sheets, Problems problems) {
        this.sheets = sheets;
        this.problems = problems;
    }

    void learn(TableSchema schema) {
        schemas.put(schema.name(), schema);
    }

    /** Reports a cell's fault with what would mend it. A slip that lies in another cell is reported there too, once. */
    void report(Problem fault, Column column, String text) {
        if (column.type() instanceof Type.Reference reference) {
            problems.concerns(fault, reference.tables().get(0) + " " + text);
        }
        problems.add(fault, correct(fault.at(), column, text));
    }

    private Optional<Correction> correct(Cell at, Column column, String text) {
        if (problems.isFull()) {
            return Optional.empty();
        }
        Optional<Correction> elsewhere = column.type() instanceof Type.Reference reference
                ? reference.tables().stream()
                        .map(table -> culprits.computeIfAbsent(List.of(table, text), key -> culprit(table, text)))
                        .flatMap(Optional::stream)
                        .findFirst()
                : Optional.empty();
        return elsewhere
                .or(() -> number(column, text).map(meant -> new Correction(at, text, meant)))
                .or(() -> nearest.computeIfAbsent(
                                List.of(column.type(), text), key -> Names.nearest(text, options(column, text)))
                        .filter(meant -> !meant.equals(text))
                        .map(meant -> new Correction(at, text, meant)));
    }

    /** A decimal comma that cannot be one of thousands, or a share typed as a percentage. */
    private static Optional<String> number(Column column, String text) {
        if (!(column.type() instanceof Type.Range range)) {
            return Optional.empty();
        }
        boolean share = range.allows(1) && !range.allows(1.01) && Numbers.parse(text) > 1;
        return Optional.of(share ? text + "%" : DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text)
                .filter(meant -> !meant.equals(text) && column.fault(meant).isEmpty());
    }

    private List<String> options(Column column, String text) {
        if (column.type() instanceof Type.Reference reference) {
            return reference.tables().stream()
                    .flatMap(table -> names(table).keySet().stream())
                    .toList();
        }
        if (column.type() instanceof Type.Choice choice) {
            return choice.options();
        }
        return column.isNumber() && Character.isLetter(text.codePointAt(0))
                ? sheets.apply(CoreTables.SERIES.name()).columns().stream()
                        .filter(header -> !header.equals(CoreTables.PERIOD.name()))
                        .toList()
                : List.of();
    }

    /** A name that nothing uses is the slip, if several columns agree on one that is like it and has the same digits. */
    private Optional<Correction> culprit(String table, String text) {
        TableSchema schema = schemas.get(table);
        if (schema == null) {
            return Optional.empty();
        }
        Map<String, Cell> names = names(table);
        if (names.isEmpty()) {
            return problems.supplying(table, schema.key().get(0).name());
        }
        Map<Cell, Integer> users = uses(text);
        List<String> unused = users.size() < 2 || schema.equals(CoreTables.PERIODS)
                ? List.of()
                : names.keySet().stream()
                        .filter(name -> uses(name).isEmpty() && getDigits(name).equals(getDigits(text)))
                        .toList();
        Optional<String> longerOrShorter = unused.stream()
                .filter(name -> name.startsWith(text + " ") || text.startsWith(name + " "))
                .findFirst();
        return Names.nearest(text, unused).or(() -> longerOrShorter).map(slip -> {
            Correction correction = new Correction(Objects.requireNonNull(names.get(slip)), slip, text);
            int cells = users.values().stream().mapToInt(Integer::intValue).sum();
            String message = "Nothing uses " + Names.quote(slip) + ", but " + cells + " cells name " + Names.quote(text)
                    + ", which is not in " + table + ". If they are the same, correct it here.";
            problems.add(Problem.error(correction.at(), message), Optional.of(correction));
            return correction;
        });
    }

    /** The names that a table gives, each with its first cell. */
    private Map<String, Cell> names(String table) {
        return given.computeIfAbsent(table, this::readNames);
    }

    private Map<String, Cell> readNames(String table) {
        Map<String, Cell> names = new LinkedHashMap<>();
        Optional.ofNullable(schemas.get(table)).ifPresent(schema -> {
            MergedSheet sheet = sheets.apply(table);
            String key = schema.key().get(0).name();
            int position = sheet.columns().indexOf(key);
            sheet.rows().stream()
                    .limit(Names.MOST_COMPARED)
                    .forEach(row ->
                            names.putIfAbsent(row.text(position), row.origin().in(key)));
        });
        names.remove("");
        return names;
    }

    private Map<Cell, Integer> uses(String name) {
        if (uses.isEmpty()) {
            schemas.values().forEach(this::countUses);
        }
        return uses.getOrDefault(name, Map.of());
    }

    private void countUses(TableSchema schema) {
        MergedSheet sheet = sheets.apply(schema.name());
        for (Column column : schema.columns()) {
            int position = sheet.columns().indexOf(column.name());
            if (position >= 0 && column.type() instanceof Type.Reference) {
                Cell place = Cell.of(schema.name()).in(column.name());
                sheet.rows()
                        .forEach(row -> uses.computeIfAbsent(row.text(position), name -> new HashMap<>())
                                .merge(place, 1, Integer::sum));
            }
        }
    }
}
