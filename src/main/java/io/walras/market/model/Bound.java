package io.walras.market.model;

import io.walras.market.world.Period;
import io.walras.market.world.Sentences;
import io.walras.market.world.TimeWeight;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;

/**
 * One side of a variable's range or of a limit, in one period.
 *
 * @param label what is bounded
 * @param name what the bound is called: the column that sets it, or for a fixed amount, a rule or a setting the label
 * @param source {@link Cell#NOWHERE} if no cell sets it
 */
public record Bound(
        Agent owner,
        String label,
        String name,
        Period period,
        double value,
        boolean floor,
        boolean exact,
        Cell source) {
    static String name(Cell source, String label) {
        return source.column().isEmpty() || source.table().equals(CoreTables.SETTINGS.name())
                ? label
                : source.column().replace('_', ' ').replace("closed", "closure");
    }

    public AgentId agent() {
        return owner.id();
    }

    /** What turns its plain shadow price into its multiplier. */
    public double weight() {
        return owner.weight().of(period);
    }

    /** Whether a user can move it. */
    public boolean isSetByCell() {
        return Double.isFinite(value) && !source.table().isEmpty();
    }

    /** Whether it forces something to happen, as a fixed demand does and a capacity does not. */
    public boolean compels() {
        return floor ? value > 0 : value < 0;
    }

    /** For example "capacity of line A-B (20 MW)". */
    public String describe() {
        AgentId agent = agent();
        if (name.equals(label) && value == 0) {
            return agent.describe(name);
        }
        String owned =
                agent.name().isEmpty() && !name.equals(label) ? name + " of " + agent.title() : agent.describe(name);
        // A ceiling below 0 is what is left of a cell once something else is netted against it.
        return !floor && value < 0 && !name.equals(label)
                ? owned
                : owned + " (" + amount(floor && value < 0 && (!exact || !name.equals(label)) ? -value : value) + ")";
    }

    public String amount(double quantity) {
        return (Numbers.brief(quantity) + " " + owner.unit()).strip();
    }

    public String when() {
        return when(period, owner.weight());
    }

    static String when(Period period, TimeWeight weight) {
        return weight == TimeWeight.ONCE && !period.moment().year().isEmpty() && period.probability() == 1
                ? " in " + period.year()
                : (weight == TimeWeight.PATH ? " up to " : weight == TimeWeight.ONCE ? " in the year up to " : " in ")
                        + Sentences.period(period);
    }
}
