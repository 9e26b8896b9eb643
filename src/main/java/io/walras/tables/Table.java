package io.walras.tables;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One table of a scenario, read into entities. An entity with an error is left out, so that the rest can be checked. */
public final class Table {
    /**
     * A column of the schema as this table has it.
     *
     * @param index its place in the schema
     * @param position its place in the merged sheet, or -1
     * @param used whether the settings leave it in use
     */
    record Slot(Column column, int index, int position, boolean used, double blank) {}

    private final TableSchema schema;
    private final List<Moment> moments;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Map<List<String>, Entity> entities = new LinkedHashMap<>();
    private final Set<List<String>> faulty = new HashSet<>();
    private final boolean used;
    private boolean whole = true;

    Table(TableSchema schema, MergedSheet sheet, Settings settings, List<Moment> moments) {
        this.schema = schema;
        this.moments = moments;
        used = settings.holds(schema.condition());
        for (Column column : schema.columns()) {
            int position = sheet.columns().indexOf(column.name());
            slots.put(
                    column.name(),
                    new Slot(column, slots.size(), position, settings.holds(column.condition()), column.blankNumber()));
        }
    }

    public TableSchema schema() {
        return schema;
    }

    /** None when a setting switches the table off. */
    public Collection<Entity> entities() {
        return used ? Collections.unmodifiableCollection(entities.values()) : List.of();
    }

    public Optional<Entity> entity(String... key) {
        return used ? Optional.ofNullable(entities.get(List.of(key))) : Optional.empty();
    }

    /** The values of every entity, as far as they differ between periods in their text, or in these columns of numbers. */
    public Stream<Values> samples(Column... numbers) {
        return entities().stream().flatMap(entity -> entity.samples(numbers));
    }

    /** Warns of free text that differs from another row's only in case or spacing, and so makes a group of its own. */
    public void warnOfLookalikes(Column column, Problems problems) {
        Map<String, String> spellings = new HashMap<>();
        samples().forEach(row -> {
            String text = row.text(column);
            String first = spellings.computeIfAbsent(Names.fold(text), unused -> text);
            if (!first.equals(text)) {
                problems.warning(
                        row.cell(column),
                        Names.quote(text) + " counts as another " + column.name() + " than " + Names.quote(first)
                                + ". Spell them alike if they are one.");
            }
        });
    }

    /** Whether the column was given at all, even wholly blank. */
    public boolean hasColumn(Column column) {
        return slot(column).position() >= 0;
    }

    /** False when an entity was left out for an error; a check across rows would then only mislead. */
    public boolean isWhole() {
        return whole;
    }

    /** The keys of the entities that were left out for an error. */
    public Set<List<String>> leftOut() {
        return Collections.unmodifiableSet(faulty);
    }

    List<Moment> moments() {
        return moments;
    }

    Collection<Slot> slots() {
        return slots.values();
    }

    boolean declares(Column column) {
        return slots.containsKey(column.name());
    }

    Slot slot(Column column) {
        Slot slot = slots.get(column.name());
        if (slot == null) {
            throw new IllegalArgumentException(schema.name() + " has no column " + column.name());
        }
        return slot;
    }

    void add(List<String> key, Narrowing narrowing, Entry entry) {
        entities.computeIfAbsent(
                        key,
                        unused -> new Entity(
                                this,
                                key,
                                entry.row.origin().in(schema.key().get(0).name())))
                .add(narrowing, entry);
    }

    int size() {
        return entities.size();
    }

    void markFaulty(List<String> key) {
        faulty.add(key);
    }

    /** Finishes the checks, and leaves out the entities that failed any. */
    void checkEachPeriod(Problems problems) {
        for (Entity entity : entities.values()) {
            entity.variations().forEach((values, alike) -> {
                if (!values.check(alike, problems)) {
                    markFaulty(entity.key());
                }
            });
        }
        faulty.forEach(entities::remove);
        whole &= faulty.isEmpty();
    }

    void leaveAllOut() {
        entities.clear();
        whole = false;
    }
}
