package io.walras.workspace;

import io.walras.tables.CoreTables;
import io.walras.tables.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row as the user sees it: a stored row, laid over the line beneath that it changes. */
public final class Line {
    /** How a line stands to the parent's. Every line of a scenario without a parent is the same. */
    public enum State {
        SAME,
        CHANGED,
        ADDED,
        REMOVED
    }

    /** One layer's table, with the slot in it of each column of the view. */
    static final class Source {
        final int layer;
        /** Whether it is the scenario being viewed, rather than a parent. */
        final boolean own;
        /** Whether it replaces the table beneath, so that a line beneath serves only to compare with. */
        final boolean whole;

        private final int[] slots;
        private final int removeSlot;

        Source(int layer, boolean own, boolean whole, int[] slots, int removeSlot) {
            this.layer = layer;
            this.own = own;
            this.whole = whole;
            this.slots = slots;
            this.removeSlot = removeSlot;
        }
    }

    private final Source source;
    private final StoredRow row;

    /** The row before the viewed variant's renames. */
    private final StoredRow unrenamed;

    private final @Nullable Line beneath;
    /** Whether its key is known to be blank or taken. Such a row stands for itself, and no variant can name it. */
    private final boolean stray;

    Line(Source source, StoredRow row, StoredRow unrenamed) {
        this(source, row, unrenamed, null, false);
    }

    private Line(Source source, StoredRow row, StoredRow unrenamed, @Nullable Line beneath, boolean stray) {
        this.stray = stray;
        this.source = source;
        this.row = row;
        this.unrenamed = unrenamed;
        this.beneath = beneath;
    }

    public RowId id() {
        if (source.whole) {
            return new RowId(0, row.number()); // A variant's copy of the table keeps the numbers.
        }
        return beneath == null ? new RowId(source.layer, row.number()) : beneath.id();
    }

    /** The cell in a column of {@link LayeredTable#columns()}; blank for -1. */
    public String text(int column) {
        return text(column, true);
    }

    private String text(int column, boolean renamed) {
        String typed = column < 0 ? "" : (renamed ? row : unrenamed).cell(source.slots[column]);
        if (typed.isEmpty() && beneath != null && !source.whole) {
            return beneath.text(column, renamed);
        }
        return typed.equalsIgnoreCase(CoreTables.BLANK) ? "" : typed;
    }

    /** The cell as the parent has it; the same as {@link #text} where it has no such line. */
    public String parentText(int column) {
        return Objects.requireNonNullElse(inherited(), this).text(column, false);
    }

    public State state() {
        if (isRemoved()) {
            return State.REMOVED;
        }
        if (inherited() == null) {
            return source.layer == 0 ? State.SAME : State.ADDED;
        }
        return (source.own || isRenamed())
                        && IntStream.range(0, source.slots.length).anyMatch(this::differs)
                ? State.CHANGED
                : State.SAME;
    }

    private boolean isRenamed() {
        return !row.equals(unrenamed) || (beneath != null && beneath.isRenamed());
    }

    public boolean isRemoved() {
        return !stray
                && source.removeSlot >= 0
                && Type.Flag.parse(row.cell(source.removeSlot)).orElse(false);
    }

    /** Whether this variant changes the parent's cell. */
    public boolean differs(int column) {
        return !text(column).equals(parentText(column));
    }

    /** The line as the parent has it, under this variant's names; null if it has none. */
    public @Nullable Line inherited() {
        return source.own ? beneath : this;
    }

    /** The row that the viewed scenario itself stores for this line, if any. */
    @Nullable
    StoredRow own() {
        return source.own ? row : null;
    }

    Line over(@Nullable Line other) {
        return new Line(source, row, unrenamed, other, stray);
    }

    Line asStray() {
        return new Line(source, row, unrenamed, beneath, true);
    }

    boolean isStray() {
        return stray;
    }

    boolean mayBeMarked() {
        return !row.cell(source.removeSlot).isEmpty();
    }

    /** Whether any layer's row of this line has this id. */
    boolean has(RowId id) {
        if (source.whole) {
            return row.number() == id.number();
        }
        return (row.number() == id.number() && source.layer == id.layer()) || (beneath != null && beneath.has(id));
    }

    /** The ids of this line's row in each layer that has one. */
    public List<RowId> parts() {
        List<RowId> parts = new ArrayList<>();
        for (Line line = this; line != null; line = line.source.whole ? null : line.beneath) {
            parts.add(new RowId(line.source.layer, line.row.number()));
        }
        return parts;
    }
}
