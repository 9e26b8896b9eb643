package io.walras.market;

import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import java.util.Objects;

/**
 * One side of a decision's range or of a limit.
 *
 * @param label what is bounded
 * @param name what the bound is called: the column that sets it, or for a fixed amount, a rule or a setting the label
 * @param source {@link Cell#NOWHERE} if no cell sets it
 */
record Bound(
        Actor actor,
        String label,
        String name,
        Basis basis,
        double value,
        String unit,
        boolean floor,
        boolean exact,
        Cell source) {
    static Bound of(Variable variable, boolean floor) {
        Cell source = Objects.requireNonNullElse(floor ? variable.lowerSource : variable.upperSource, Cell.NOWHERE);
        double value = floor ? variable.lower : variable.upper;
        boolean exact = variable.isFixed();
        String name = exact && value != 0 ? variable.label : name(source, variable.label);
        return new Bound(
                variable.actor, variable.label, name, variable.basis, value, variable.unit, floor, exact, source);
    }

    static Bound of(Limit limit, boolean floor) {
        Cell source = Objects.requireNonNullElse(floor ? limit.lowerSource : limit.upperSource, Cell.NOWHERE);
        double value = floor ? limit.lower : limit.upper;
        boolean exact = limit.lower == limit.upper;
        String name = limit.derived || (exact && value != 0) ? limit.label : name(source, limit.label);
        return new Bound(limit.actor, limit.label, name, limit.basis, value, limit.unit, floor, exact, source);
    }

    private static String name(Cell source, String label) {
        return source.column().isEmpty() || source.table().equals(CoreTables.SETTINGS.name())
                ? label
                : source.column().replace('_', ' ').replace("closed", "closure");
    }

    /** Whether a user can move it. */
    boolean isSetByCell() {
        return Double.isFinite(value) && !source.equals(Cell.NOWHERE);
    }

    /** Whether it forces something to happen, as a fixed demand does and a capacity does not. */
    boolean compels() {
        return floor ? value > 0 : value < 0;
    }

    /** For example "capacity of line A-B (20 MW)". */
    String describe() {
        if (name.equals(label) && value == 0) {
            return actor.describe(name);
        }
        String owned =
                actor.name().isEmpty() && !name.equals(label) ? name + " of " + actor.title() : actor.describe(name);
        return owned + " (" + amount(floor && value < 0 && !exact ? -value : value) + ")";
    }

    String amount(double quantity) {
        return (Numbers.brief(quantity) + " " + unit).strip();
    }

    String when() {
        return (basis.spansPath() ? " up to " : " in ") + Sentences.period(basis.period());
    }
}
