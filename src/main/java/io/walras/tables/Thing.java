package io.walras.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows of a table that share a key: one plant, one road, one demand curve. */
public final class Thing {
    /** What a row is narrowed to; a blank part matches every period. */
    record Narrowing(String year, String season, String period) {
        static final Narrowing NONE = new Narrowing("", "", "");
    }

    private static final int PERIOD = 4;
    private static final int YEAR = 2;
    private static final int SEASON = 1;

    private final Table table;
    private final List<String> key;
    private final Cell origin;
    private List<Entry> general = List.of();
    private Map<Narrowing, Entry> narrowed = Map.of();
    private final BitSet filled = new BitSet();
    private boolean usesSeries;

    Thing(Table table, List<String> key, Cell origin) {
        this.table = table;
        this.key = key;
        this.origin = origin;
    }

    void add(Narrowing narrowing, Entry entry) {
        for (int i = 0; i < entry.texts.length; i++) {
            usesSeries |= entry.series[i] != null;
            filled.set(i, filled.get(i) || !entry.texts[i].isEmpty());
        }
        if (narrowing.equals(Narrowing.NONE)) {
            general = List.of(entry);
        } else {
            narrowed = narrowed.isEmpty() ? new LinkedHashMap<>() : narrowed;
            narrowed.put(narrowing, entry);
        }
    }

    public List<String> key() {
        return key;
    }

    /** The first cell of its first row. */
    public Cell origin() {
        return origin;
    }

    /** Whether any of its rows fills this column. */
    public boolean everHas(Column column) {
        return filled.get(table.slot(column).index());
    }

    /** Its values in a period; empty when none of its rows matches, so that it does not exist then. */
    public Optional<Values> in(Moment moment) {
        List<Entry> matching = narrowed.isEmpty() ? general : matching(moment);
        return matching.isEmpty() ? Optional.empty() : Optional.of(new Values(this, table, matching, moment));
    }

    /** Its values in every period in which it exists, or in just one when they are the same in all. */
    public Stream<Values> samples() {
        List<Moment> moments = table.moments();
        return moments.stream()
                .limit(narrowed.isEmpty() && !usesSeries ? 1 : moments.size())
                .flatMap(moment -> in(moment).stream());
    }

    /** Counting down over the three bits gives: period, year with season, year, season. */
    private List<Entry> matching(Moment moment) {
        List<Entry> matching = new ArrayList<>(2);
        for (int parts = PERIOD | YEAR | SEASON; parts > 0; parts--) {
            Entry entry = narrowed.get(new Narrowing(
                    (parts & YEAR) == 0 ? "" : moment.year(),
                    (parts & SEASON) == 0 ? "" : moment.season(),
                    (parts & PERIOD) == 0 ? "" : moment.name()));
            if (entry != null) {
                matching.add(entry);
            }
        }
        matching.addAll(general);
        return matching;
    }
}
