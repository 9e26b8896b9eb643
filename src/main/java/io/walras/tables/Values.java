package io.walras.tables;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells of one entity in one period: for each column, that of the most specific row that fills it. */
public final class Values {
    private final Entity entity;
    private final Table table;
    private final List<Entry> entries;
    private final Moment moment;

    /** The entries are those that match the period, most specific first. */
    Values(Entity entity, Table table, List<Entry> entries, Moment moment) {
        this.entity = entity;
        this.table = table;
        this.entries = entries;
        this.moment = moment;
    }

    public Entity entity() {
        return entity;
    }

    public Moment moment() {
        return moment;
    }

    /** Whether the cell is filled, and in use under the settings. */
    public boolean has(Column column) {
        return filling(table.slot(column)) != null;
    }

    public String text(Column column) {
        Table.Slot slot = table.slot(column);
        Entry entry = filling(slot);
        return entry == null ? column.fallback() : entry.texts[slot.index()];
    }

    public boolean flag(Column column) {
        return Type.Flag.parse(text(column)).orElse(false);
    }

    /** For a blank cell: the column's default, else infinity for a limit, else NaN. */
    public double number(Column column) {
        return number(table.slot(column));
    }

    double number(Table.Slot slot) {
        Entry entry = filling(slot);
        if (entry == null) {
            return slot.blank();
        }
        Series series = entry.series[slot.index()];
        return series == null ? entry.numbers[slot.index()] : series.at(moment);
    }

    @Nullable
    Series series(Table.Slot slot) {
        Entry entry = filling(slot);
        return entry == null ? null : entry.series[slot.index()];
    }

    /** If the cell names a series: the cell of that for this period. */
    public Optional<Cell> cellOfSeries(Column column) {
        return Optional.ofNullable(series(table.slot(column))).flatMap(series -> series.cell(moment));
    }

    public double numberOr(Column column, double fallback) {
        return has(column) ? number(column) : fallback;
    }

    /** Where the value was typed, or else where it could be. */
    public Cell cell(Column column) {
        Table.Slot slot = table.slot(column);
        Entry entry = filling(slot);
        return (entry == null ? entries.get(entries.size() - 1) : entry).cell(slot);
    }

    /** Whether the cells that must be filled are, and each series has a fitting value in all periods with these rows. */
    boolean check(List<Moment> moments, Problems problems) {
        boolean sound = true;
        for (Table.Slot slot : table.slots()) {
            Entry entry = filling(slot);
            Series series = series(slot);
            if (series != null && slot.column().type() instanceof Type.Range range) {
                Cell user = cell(slot.column());
                for (Moment each : moments) {
                    sound &= series.check(each, range, user, problems);
                }
                series.doubt(moments, slot.column(), problems);
            } else if (entry != null && slot.column().isNumber()) {
                Plausibility.doubt(slot.column(), entry.texts[slot.index()])
                        .ifPresent(doubt -> problems.warning(entry.cell(slot), doubt));
            } else if (entry == null && slot.used() && slot.column().required()) {
                problems.error(
                        cell(slot.column()),
                        "This cell is blank. Fill it in: " + slot.column().help());
                sound = false;
            }
        }
        return sound;
    }

    private @Nullable Entry filling(Table.Slot slot) {
        for (int i = 0; i < entries.size() && slot.used(); i++) {
            if (!entries.get(i).texts[slot.index()].isEmpty()) {
                return entries.get(i);
            }
        }
        return null;
    }
}
