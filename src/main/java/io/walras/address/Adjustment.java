package io.walras.address;

import io.walras.tables.Numbers;
import io.walras.tables.Type.Range;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A change to the cells of one address. In a column of whole numbers the result is rounded. */
public record Adjustment(InputCells cells, How how, double amount) {

    public enum How {
        /** Multiplies each cell. No limit stays no limit, and a blank with no default stays blank. */
        FACTOR,
        /** Gives every cell the same value. */
        VALUE
    }

    /** Why the cells cannot take it. */
    public Optional<String> fault() {
        if (how == How.FACTOR && !cells.isScalable()) {
            return Optional.of(cells.address()
                    + " holds only zeros, blanks or no limit, which no factor changes. Give it a value instead.");
        }
        Range range = cells.range();
        return (how == How.VALUE ? DoubleStream.of(amount) : cells.extremes().map(number -> number * amount))
                .map(number -> range.whole() ? Math.rint(number) : number)
                .filter(number -> !range.allows(number))
                .mapToObj(number -> (how == How.VALUE
                                ? describe() + " is out of range"
                                : describe() + " gives " + Numbers.brief(number) + ", which is out of range")
                        + ": it must be " + range.describe() + ".")
                .findFirst();
    }

    /** For example "CarbonPrice = 50", or "plants.cost × 1.2". */
    public String describe() {
        return cells.address() + (how == How.VALUE ? " = " : " × ") + Numbers.format(amount);
    }

    /** Empty where it has no effect. */
    Optional<CellContent> applyTo(CellContent content) {
        return how == How.VALUE ? Optional.of(CellContent.of(amount)) : content.times(amount);
    }
}
