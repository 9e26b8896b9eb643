package io.walras.tables;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the cells of merged sheets by their schemas, and says what is wrong with each. */
final class TableReader {
    private final Function<String, MergedSheet> sheets;
    private final Settings settings;
    private final List<Moment> moments;
    private final Map<String, Series> series;
    private final Problems problems;
    private final Misspellings misspellings;
    private final Map<String, Set<String>> names = new HashMap<>();
    private final Map<String, String> advice = new HashMap<>();
    private final Set<String> years;
    private final Set<String> seasons;
    private final Set<String> periods;

    TableReader(Function<String, MergedSheet> sheets, Settings settings, List<Moment> moments, Problems problems) {
        this.sheets = sheets;
        this.settings = settings;
        this.moments = moments;
        this.problems = problems;
        misspellings = new Misspellings(sheets, problems);
        series = Series.read(sheets.apply(CoreTables.SERIES.name()), moments, problems);
        years = moments.stream().map(Moment::year).collect(Collectors.toSet());
        seasons = moments.stream().map(Moment::season).collect(Collectors.toCollection(LinkedHashSet::new));
        periods = moments.stream().map(Moment::name).collect(Collectors.toCollection(LinkedHashSet::new));
        names.put(CoreTables.PERIODS.name(), periods);
    }

    Collection<Series> series() {
        return series.values();
    }

    /** Makes a table's entities known, so that others may refer to them whatever is wrong in their rows. */
    void learnNames(TableSchema schema) {
        misspellings.learn(schema);
        MergedSheet sheet = sheets.apply(schema.name());
        int first = sheet.columns().indexOf(schema.key().get(0).name());
        names.putIfAbsent(
                schema.name(),
                sheet.rows().stream().map(row -> row.text(first)).collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    Table read(TableSchema schema) {
        MergedSheet sheet = sheets.apply(schema.name());
        Table table = new Table(schema, sheet, settings, moments);
        if (sheet.rows().isEmpty()) {
            return table;
        }
        if (!hasRequiredColumns(table, sheet)) {
            table.leaveAllOut();
            return table;
        }
        warnOfUnused(table, sheet);
        int keySize = schema.key().size();
        for (MergedRow row : sheet.rows()) {
            Entry entry = new Entry(row, table.slots().size());
            boolean sound = true;
            for (Table.Slot slot : table.slots()) {
                sound &= row.text(slot.position()).isEmpty() || readCell(schema, entry, slot);
            }
            List<String> key = List.of(Arrays.copyOf(entry.texts, keySize));
            table.add(
                    key,
                    schema.varying()
                            ? new Narrowing(entry.texts[keySize], entry.texts[keySize + 1], entry.texts[keySize + 2])
                            : Narrowing.NONE,
                    entry);
            if (!sound) {
                table.markFaulty(key);
            }
        }
        return table;
    }

    private boolean hasRequiredColumns(Table table, MergedSheet sheet) {
        List<String> unknown = sheet.columns().stream()
                .filter(header -> table.schema().column(header).isEmpty())
                .toList();
        List<Column> missing = table.slots().stream()
                .filter(slot -> slot.column().required() && slot.position() < 0 && slot.used())
                .map(Table.Slot::column)
                .toList();
        for (Column column : missing) {
            Cell at = new Cell(sheet.rows().get(0).origin().layer(), sheet.name(), 0, column.name());
            problems.error(
                    at,
                    "The column " + column.name() + " is missing. "
                            + Names.nearest(column.name(), unknown)
                                    .map(near -> "Rename " + Names.quote(near) + " if that is it.")
                                    .orElse("Add it: " + column.help()));
        }
        return missing.isEmpty();
    }

    private void warnOfUnused(Table table, MergedSheet sheet) {
        Cell whole = new Cell(sheet.rows().get(0).origin().layer(), sheet.name(), 0, "");
        Condition needed = table.schema().condition();
        if (needed != null && !settings.holds(needed)) {
            problems.warning(whole, "This table is used only when " + needed.describe() + ".");
            return;
        }
        for (Table.Slot slot : table.slots()) {
            Condition condition = slot.column().condition();
            if (condition != null
                    && !slot.used()
                    && sheet.rows().stream()
                            .anyMatch(row -> !row.text(slot.position()).isEmpty())) {
                problems.warning(
                        whole.in(slot.column().name()), "This column is used only when " + condition.describe() + ".");
            }
        }
    }

    private boolean readCell(TableSchema schema, Entry entry, Table.Slot slot) {
        Column column = slot.column();
        String text = entry.row.text(slot.position());
        entry.texts[slot.index()] = column.canonical(text);
        boolean narrows = schema.varying()
                && slot.index() >= schema.key().size()
                && slot.index() < schema.key().size() + CoreTables.NARROWING.size();
        Optional<String> fault;
        if (narrows) {
            fault = column.fault(text).or(() -> checkNarrowing(entry, slot));
        } else if (column.type() instanceof Type.Range range) {
            fault = readNumber(entry, slot, range, schema.varying());
        } else if (column.type() instanceof Type.Reference reference) {
            fault = checkReference(text, reference.tables());
        } else {
            fault = column.fault(text);
        }
        fault.ifPresent(message -> misspellings.report(Problem.error(entry.cell(slot), message), column, text));
        return fault.isEmpty();
    }

    private Optional<String> readNumber(Entry entry, Table.Slot slot, Type.Range range, boolean mayNameSeries) {
        String text = entry.row.text(slot.position());
        boolean word = mayNameSeries && Character.isLetter(text.codePointAt(0));
        entry.series[slot.index()] = word ? series.get(Names.fold(text)) : null;
        entry.numbers[slot.index()] = Numbers.parseUnlimited(text);
        if (entry.series[slot.index()] != null || range.allows(entry.numbers[slot.index()])) {
            return Optional.empty();
        }
        if (word && !series.isEmpty() && Double.isNaN(entry.numbers[slot.index()])) {
            List<String> known = series.values().stream().map(Series::name).toList();
            return Optional.of(Names.quote(text) + " is neither a number nor a column of series. "
                    + suggest(text, "series", known, "Enter " + range.describe() + ", or add that series."));
        }
        return slot.column().fault(text);
    }

    private Optional<String> checkReference(String text, List<String> tables) {
        for (String table : tables) {
            if (names.getOrDefault(table, Set.of()).contains(text)) {
                return Optional.empty();
            }
        }
        String where = String.join(" or ", tables);
        List<String> known = problems.isFull()
                ? List.of()
                : tables.stream()
                        .flatMap(table ->
                                names.getOrDefault(table, Set.of()).stream().limit(Names.MOST_COMPARED))
                        .toList();
        return Optional.of(Names.quote(text) + " is not in " + where + ". "
                + suggest(text, where, known, "Add it there, or correct the name."));
    }

    /** A row for a time that the scenario lacks may serve a variant with other periods; a mistyped period cannot. */
    private Optional<String> checkNarrowing(Entry entry, Table.Slot slot) {
        String text = entry.texts[slot.index()];
        String part = slot.column().name();
        Set<String> known = part.equals("year") ? years : part.equals("season") ? seasons : periods;
        if (known.contains(text)) {
            return Optional.empty();
        }
        if (part.equals("period")
                && !periodsReplacedAbove(entry)
                && !names.getOrDefault(CoreTables.SERIES.name(), Set.of()).contains(text)) {
            return checkReference(text, List.of(CoreTables.PERIODS.name()));
        }
        String hint = part.equals("season") ? suggest(text, part, known, "") : "";
        problems.warning(
                entry.cell(slot),
                ("No period has the " + (part.equals("period") ? "name" : part) + " " + Names.quote(text)
                                + ", so this row is not used. " + hint)
                        .strip());
        return Optional.empty();
    }

    private boolean periodsReplacedAbove(Entry entry) {
        List<MergedRow> rows = sheets.apply(CoreTables.PERIODS.name()).rows();
        return !rows.isEmpty()
                && rows.get(0).origin().layer() > entry.row.origin().layer();
    }

    private String suggest(String text, String among, Collection<String> known, String otherwise) {
        return problems.isFull()
                ? otherwise
                : advice.computeIfAbsent(among + " " + text, unused -> Names.suggest(text, known, otherwise));
    }
}
