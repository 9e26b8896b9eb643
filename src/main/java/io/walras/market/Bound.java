package io.walras.market;

import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import java.util.Optional;

/** One side of a decision's range or of a limit, with the cell that sets it. */
record Bound(
        Actor actor, String label, Basis basis, double value, String unit, boolean floor, boolean exact, Cell source) {
    static Optional<Bound> of(Variable variable, boolean floor) {
        Cell source = floor ? variable.lowerSource : variable.upperSource;
        double value = floor ? variable.lower : variable.upper;
        return Optional.ofNullable(source)
                .filter(cell -> Double.isFinite(value))
                .map(cell -> new Bound(
                        variable.actor,
                        variable.label,
                        variable.basis,
                        value,
                        variable.unit,
                        floor,
                        variable.isFixed(),
                        cell));
    }

    static Optional<Bound> of(Constraint constraint, boolean floor) {
        double value = floor ? constraint.lower : constraint.upper;
        if (!(constraint instanceof Limit limit) || Double.isInfinite(value)) {
            return Optional.empty();
        }
        boolean exact = limit.lower == limit.upper;
        return Optional.ofNullable(floor ? limit.lowerSource : limit.upperSource)
                .map(cell -> new Bound(limit.actor, limit.label, limit.basis, value, limit.unit, floor, exact, cell));
    }

    /** Whether it forces something to happen, as a fixed demand does and a capacity does not. */
    boolean compels() {
        return floor ? value > 0 : value < 0;
    }

    /** What it is called: the column that sets it, or for a fixed amount or a setting the thing itself. */
    String name() {
        boolean byColumn = !source.table().equals(CoreTables.SETTINGS.name()) && !(exact && value != 0);
        return byColumn ? source.column().replace('_', ' ').replace("closed", "closure") : label;
    }

    /** For example "capacity of line A-B (20 MW)". */
    String describe() {
        String owned = actor.name().isEmpty() && !name().equals(label)
                ? name() + " of " + actor.title()
                : actor.describe(name());
        return owned + " (" + amount(floor && value < 0 && !exact ? -value : value) + ")";
    }

    String amount(double quantity) {
        return (Numbers.brief(quantity) + " " + unit).strip();
    }

    String when() {
        return (basis.spansPath() ? " up to " : " in ") + Sentences.period(basis.period());
    }
}
