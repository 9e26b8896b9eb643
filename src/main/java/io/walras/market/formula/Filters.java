package io.walras.market.formula;

import io.walras.market.world.Sentences;
import io.walras.tables.Names;
import io.walras.tables.formula.Formula.Filter;
import io.walras.tables.formula.Formula.Word;
import io.walras.tables.formula.FormulaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the filters of a measure or an address against the names that there are. */
public final class Filters {
    private static final int MOST_LISTED = 8;

    private final Map<String, Set<String>> known;
    private final Map<String, Set<String>> kept = new LinkedHashMap<>();
    private final List<FormulaException> faults = new ArrayList<>();
    private final List<FormulaException> doubts = new ArrayList<>();

    /** Given the names in each column that may be filtered. */
    public Filters(String table, List<Filter> filters, Map<String, Set<String>> known) {
        this.known = known;
        for (Filter filter : filters) {
            Optional<String> column = known.keySet().stream()
                    .filter(name -> Names.same(name, filter.column().text()))
                    .findFirst();
            if (column.isEmpty()) {
                faults.add(new FormulaException(
                        filter.column().span(),
                        table + " cannot be filtered by "
                                + Names.quote(filter.column().text()) + ". "
                                + Names.suggest(
                                        filter.column().text(),
                                        known.keySet(),
                                        known.isEmpty()
                                                ? "Remove the filter."
                                                : "Filter it by " + String.join(", ", known.keySet()) + ".")));
            } else if (kept.put(column.get(), resolve(table, column.get(), filter.names())) != null) {
                faults.add(new FormulaException(
                        filter.column().span(),
                        column.get() + " is filtered twice. To take either name, write " + column.get() + "=A|B."));
            }
        }
    }

    /** A name in another case or spacing counts if only one is meant by it. */
    private Set<String> resolve(String table, String column, List<Word> typed) {
        Set<String> names = known.getOrDefault(column, Set.of());
        Set<String> meant = new LinkedHashSet<>();
        List<FormulaException> misses = new ArrayList<>();
        for (Word word : typed) {
            List<String> alike = names.contains(word.text())
                    ? List.of(word.text())
                    : names.stream()
                            .filter(name -> Names.same(name, word.text()))
                            .toList();
            if (alike.size() == 1) {
                meant.addAll(alike);
            } else {
                List<String> choices = names.stream()
                        .filter(name -> !name.isEmpty())
                        .map(Names::quote)
                        .toList();
                misses.add(new FormulaException(
                        word.span(),
                        "No row of " + table + " has the " + column + " " + Names.quote(word.text()) + ". "
                                + Names.suggest(
                                        word.text(),
                                        names,
                                        choices.isEmpty()
                                                ? "It has no " + column + " at all."
                                                : "It has " + Sentences.list(choices, MOST_LISTED) + ".")));
            }
        }
        (meant.isEmpty() ? faults : doubts).addAll(misses);
        return meant;
    }

    /** The columns that are filtered, under their own names. */
    public Set<String> columns() {
        return Collections.unmodifiableSet(kept.keySet());
    }

    /** Any name passes in a column that is not filtered; null, for a row that lacks the column, only there. */
    public boolean keeps(String column, @Nullable String name) {
        Set<String> names = kept.get(column);
        return names == null || names.contains(name);
    }

    /** What makes them match nothing. */
    public List<FormulaException> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** The names that match nothing, beside others in the same filter that do. */
    public List<FormulaException> doubts() {
        return Collections.unmodifiableList(doubts);
    }
}
