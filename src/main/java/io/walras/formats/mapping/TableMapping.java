package io.walras.formats.mapping;

import java.util.List;
import java.util.Objects;

/**
 * One of our tables, with a row for each key that the source's rows give. The table of periods may have no columns, and
 * is then made from the times.
 */
public record TableMapping(String table, List<RowCondition> keep, Preference prefer, List<ColumnMapping> columns) {
    /**
     * Keeps kinds of value from being mixed: each thing takes, in all periods, only the rows of the first kind that it has.
     *
     * @param order the kinds; any others come after them
     */
    public record Preference(String column, List<String> order) {
        public static final Preference NONE = new Preference("", List.of());
    }

    public TableMapping {
        prefer = Objects.requireNonNullElse(prefer, Preference.NONE);
    }

    public static TableMapping of(String table, ColumnMapping... columns) {
        return new TableMapping(table, List.of(), Preference.NONE, List.of(columns));
    }

    public TableMapping keeping(RowCondition condition) {
        return new TableMapping(table, List.of(condition), prefer, columns);
    }

    public TableMapping preferring(Preference preference) {
        return new TableMapping(table, keep, preference, columns);
    }
}
