package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Moment;
import io.walras.tables.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One node of the timeline: an hour, a season, or a state of a year. */
public final class Period {
    private final Moment moment;
    private final int position;
    private final Cell origin;
    private final int year;
    private final Span span;
    private final double probability;
    private final Discount discount;
    private final @Nullable Period parent;

    /** The latest period on its path that was not certain to come. */
    private final @Nullable Period lastChance;

    private final Period root;
    private final Period yearStart;
    private final Period stretchStart;
    /** Kept up in the first period of a stretch. */
    private Period stretchEnd;

    private final List<Period> children = new ArrayList<>(1);

    /**
     * What the table of periods says of one.
     *
     * @param probability given its parent
     */
    record Span(double hours, double weight, double repeats, String stretch, double probability) {}

    /** The discount factor, and its derivative by the rate. */
    record Discount(double factor, double byRate, Cell rate) {
        static Discount of(double rate, Cell cell, double years) {
            double factor = Math.pow(1 + rate, -years);
            return new Discount(factor, -years * factor / (1 + rate), cell);
        }
    }

    Period(Moment moment, int position, Cell origin, @Nullable Period parent, Span span, Discount discount) {
        this.moment = moment;
        this.position = position;
        this.origin = origin;
        this.parent = parent;
        this.span = span;
        this.discount = discount;
        probability = span.probability() * (parent == null ? 1 : parent.probability);
        lastChance = span.probability() != 1 ? this : parent == null ? null : parent.lastChance;
        year = yearOf(moment);
        root = parent == null ? this : parent.root;
        yearStart = parent != null && parent.year == year ? parent.yearStart : this;
        stretchStart = parent != null
                        && recurs()
                        && parent.span.stretch().equals(span.stretch())
                        && parent.repeats() == repeats()
                ? parent.stretchStart
                : this;
        stretchEnd = this;
        stretchStart.stretchEnd = this;
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /** Periods without years are all in year 0. */
    static int yearOf(Moment moment) {
        double year = Numbers.parse(moment.year());
        return Double.isFinite(year) ? (int) year : 0;
    }

    Span span() {
        return span;
    }

    public Moment moment() {
        return moment;
    }

    public String name() {
        return moment.name();
    }

    public int year() {
        return year;
    }

    public String season() {
        return moment.season();
    }

    public double hours() {
        return span.hours();
    }

    /** How many alike periods in a row it stands for. */
    public double weight() {
        return span.weight();
    }

    /** How often it occurs, with the rest of its stretch. */
    public double repeats() {
        return span.repeats();
    }

    /** Whether it is in a stretch that occurs more or less than once, over which stocks therefore drift. */
    public boolean recurs() {
        return span.repeats() != 1 && !span.stretch().isEmpty();
    }

    /** The first period of its stretch; itself unless it recurs. */
    public Period stretchStart() {
        return stretchStart;
    }

    public Period stretchEnd() {
        return stretchStart.stretchEnd;
    }

    /** The chance of the whole path that leads here. */
    public double probability() {
        return probability;
    }

    public double discount() {
        return discount.factor();
    }

    void attributeProbability(double derivative, ObjDoubleConsumer<Cell> cells) {
        for (Period chance = lastChance;
                chance != null;
                chance = chance.parent == null ? null : chance.parent.lastChance) {
            cells.accept(chance.cell(CoreTables.PROBABILITY), derivative * probability / chance.span.probability());
        }
    }

    void attributeDiscount(double derivative, ObjDoubleConsumer<Cell> cells) {
        cells.accept(discount.rate(), derivative * discount.byRate());
    }

    public Cell cell(Column column) {
        return origin.in(column.name());
    }

    public Optional<Period> parent() {
        return Optional.ofNullable(parent);
    }

    public List<Period> children() {
        return Collections.unmodifiableList(children);
    }

    /** This period, then its parent, and so on to the root. */
    public List<Period> path() {
        List<Period> path = new ArrayList<>();
        for (Period step = this; step != null; step = step.parent) {
            path.add(step);
        }
        return path;
    }

    /** The part of that which lies in its year. */
    public List<Period> yearSoFar() {
        List<Period> periods = new ArrayList<>();
        for (Period step = this; step != null && step.yearStart.equals(yearStart); step = step.parent) {
            periods.add(step);
        }
        return periods;
    }

    /** The first period on its path. */
    public Period root() {
        return root;
    }

    /** The first period of this one's year on its path. */
    public Period yearStart() {
        return yearStart;
    }

    /** The last period of the year before on its path. */
    public Optional<Period> endOfLastYear() {
        return yearStart.parent();
    }

    /** Whether a year ends with this period on some path. */
    public boolean endsYear() {
        return children.isEmpty() || children.stream().anyMatch(child -> child.year != year);
    }

    /** Its place in the timeline, where each parent comes before its children. */
    public int position() {
        return position;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Maps are mostly walked in the order of time, which this turns into the order of memory. */
    @Override
    public int hashCode() {
        return position;
    }

    @Override
    public String toString() {
        return name();
    }
}
