package io.walras.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a table that share a key: one plant, one road, one demand curve. */
public final class Entity {
    private final Table table;
    private final List<String> key;
    private final Cell origin;
    private List<Entry> general = List.of();
    private Map<Narrowing, Entry> narrowed = Map.of();
    /** By column: whether any row fills it, a narrowed one does, and one names a series. */
    private final BitSet filled = new BitSet();

    private final BitSet filledNarrowly = new BitSet(0);
    private final BitSet namesSeries = new BitSet(0);
    /** The rows that match each period, once asked for. Periods with the same rows share one list. */
    private @Nullable List<List<Entry>> matches;

    Entity(Table table, List<String> key, Cell origin) {
        this.table = table;
        this.key = key;
        this.origin = origin;
    }

    void add(Narrowing narrowing, Entry entry) {
        boolean narrow = narrowing.parts() != 0;
        for (int i = 0; i < entry.texts.length; i++) {
            if (!entry.texts[i].isEmpty()) {
                filled.set(i);
                filledNarrowly.set(i, narrow || filledNarrowly.get(i));
                namesSeries.set(i, entry.series[i] != null || namesSeries.get(i));
            }
        }
        if (narrow) {
            narrowed = narrowed.isEmpty() ? new LinkedHashMap<>() : narrowed;
            narrowed.put(narrowing, entry);
        } else {
            general = List.of(entry);
        }
    }

    public TableSchema schema() {
        return table.schema();
    }

    public List<String> key() {
        return key;
    }

    /** The first cell of its first row. */
    public Cell origin() {
        return origin;
    }

    /** Whether any of its rows fills this column, if its table has that. */
    public boolean everHas(Column column) {
        return table.declares(column) && filled.get(table.slot(column).index());
    }

    /** Whether it has rows for certain years, seasons or periods. */
    public boolean isNarrowed() {
        return !narrowed.isEmpty();
    }

    public boolean existsIn(Moment moment) {
        return !matching(moment).isEmpty();
    }

    /** Its values in a period; empty when none of its rows matches, so that it does not exist then. */
    public Optional<Values> in(Moment moment) {
        return existsIn(moment) ? Optional.of(new Values(this, table, matching(moment), moment)) : Optional.empty();
    }

    /** Its values once for each set of rows that match some period, with those periods. */
    public Map<Values, List<Moment>> variations() {
        if (!isNarrowed()) {
            return Map.of(new Values(this, table, general, table.moments().get(0)), table.moments());
        }
        IdentityHashMap<List<Entry>, List<Moment>> alike = new IdentityHashMap<>();
        Map<Values, List<Moment>> variations = new LinkedHashMap<>();
        for (Moment moment : table.moments()) {
            List<Moment> moments = alike.computeIfAbsent(matching(moment), unused -> new ArrayList<>());
            if (moments.isEmpty()) {
                in(moment).ifPresent(values -> variations.put(values, moments));
            }
            moments.add(moment);
        }
        return variations;
    }

    /** Its values as far as they differ between periods in their text, or in these columns of numbers. */
    public Stream<Values> samples(Column... numbers) {
        for (Column column : numbers) {
            if (namesSeries.get(table.slot(column).index())) {
                return table.moments().stream().flatMap(moment -> in(moment).stream());
            }
        }
        return variations().keySet().stream();
    }

    /** A column's number in each period, by the moment's index; just one if it is the same in all. Not to be changed. */
    public double[] numbers(Column column) {
        Table.Slot slot = table.slot(column);
        List<Moment> moments = table.moments();
        if (!filledNarrowly.get(slot.index())) {
            Values values = new Values(this, table, general, moments.get(0));
            Series series = values.series(slot);
            return series == null ? new double[] {values.number(slot)} : series.numbers;
        }
        double[] numbers = new double[moments.size()];
        for (Moment moment : moments) {
            numbers[moment.index()] = new Values(this, table, matching(moment), moment).number(slot);
        }
        return numbers;
    }

    Stream<NumberCell> numberCells() {
        List<Table.Slot> slots = table.slots().stream()
                .skip(schema().identity().size())
                .filter(slot -> slot.column().isNumber() && filled.get(slot.index()))
                .toList();
        return Stream.concat(general.stream(), narrowed.values().stream())
                .flatMap(entry -> slots.stream()
                        .filter(slot -> !entry.texts[slot.index()].isEmpty())
                        .map(slot -> new NumberCell(
                                entry.cell(slot),
                                key,
                                slot.column(),
                                entry.series[slot.index()] == null ? entry.numbers[slot.index()] : Double.NaN)));
    }

    private List<Entry> matching(Moment moment) {
        if (narrowed.isEmpty()) {
            return general;
        }
        if (matches == null) {
            matches = matchAll();
        }
        return matches.get(moment.index());
    }

    /** Counting down over the three bits gives: period, year with season, year, season. */
    private List<List<Entry>> matchAll() {
        int[] patterns = narrowed.keySet().stream()
                .map(Narrowing::parts)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .mapToInt(parts -> parts)
                .toArray();
        Map<List<Entry>, List<Entry>> shared = new HashMap<>();
        List<List<Entry>> all = new ArrayList<>(table.moments().size());
        for (Moment moment : table.moments()) {
            List<Entry> matching = new ArrayList<>(2);
            for (int parts : patterns) {
                Entry entry = narrowed.get(Narrowing.of(moment, parts));
                if (entry != null && !matching.contains(entry)) {
                    matching.add(entry);
                }
            }
            matching.addAll(general);
            all.add(shared.computeIfAbsent(matching, same -> same));
        }
        return List.copyOf(all);
    }
}
