package io.walras.address;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Type.Range;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The cells that an address names in one scenario, blank ones included. */
public abstract sealed class InputCells permits SettingCell, ColumnCells {
    private final String address;
    private final Column column;
    private final List<String> doubts;
    private final Set<Cell> cells = new LinkedHashSet<>();
    private final DoubleSummaryStatistics finite = new DoubleSummaryStatistics();
    private boolean allFinite = true;

    InputCells(String address, Column column, List<String> doubts) {
        this.address = address;
        this.column = column;
        this.doubts = doubts;
    }

    final void add(Cell cell, DoubleStream numbers) {
        cells.add(cell);
        numbers.forEach(number -> {
            if (Double.isFinite(number)) {
                finite.accept(number);
            } else {
                allFinite = false;
            }
        });
    }

    /** As it was typed. */
    public String address() {
        return address;
    }

    /** The table's column or the setting, with its unit and help. */
    public Column column() {
        return column;
    }

    public Range range() {
        return (Range) column.type();
    }

    /** Whether it is a setting, which its column names. */
    public boolean isSetting() {
        return this instanceof SettingCell;
    }

    /**
     * Where the values were typed, or could be; for a setting, its key. A cell may hold in more periods than a filter
     * on time keeps, until a variant has given those periods a row of their own.
     */
    public Set<Cell> cells() {
        return Collections.unmodifiableSet(cells);
    }

    /** The one value of them all, or else NaN. */
    public double value() {
        return allFinite && finite.getMin() == finite.getMax() ? finite.getMin() : Double.NaN;
    }

    /** Whether a factor changes any of them. */
    public boolean isScalable() {
        return extremes().anyMatch(number -> number != 0);
    }

    /** The least and the greatest of the finite numbers, if there are any. */
    DoubleStream extremes() {
        return finite.getCount() == 0 ? DoubleStream.empty() : DoubleStream.of(finite.getMin(), finite.getMax());
    }

    /** What to warn of: a name that matches nothing, or cells that the settings leave unused. */
    public List<String> doubts() {
        return doubts;
    }

    public Adjustment setTo(double value) {
        return new Adjustment(this, Adjustment.How.VALUE, value);
    }

    public Adjustment times(double factor) {
        return new Adjustment(this, Adjustment.How.FACTOR, factor);
    }

    /** Whether the two name the same number in some period. */
    public abstract boolean overlaps(InputCells other);
}
