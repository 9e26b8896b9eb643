package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.walras.engine.Engine;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Switches for the entities that exist once another table names them, as a firm does once it owns something. Their own
 * table has only flags, and needs no row until one is set.
 */
final class EntityFlags extends Div {
    private static final int MOST_SHOWN = 20;

    private final OpenScenario scenario;
    private final TableSchema table;
    private final String key;

    /** The flags that are set, by entity. */
    private Map<String, List<Column>> shown = Map.of();

    EntityFlags(OpenScenario scenario, TableSchema table) {
        this.scenario = scenario;
        this.table = table;
        this.key = table.key().get(0).name();
    }

    static boolean suits(TableSchema table) {
        return table.key().size() == 1
                && flags(table).findAny().isPresent()
                && tablesThatName(table).findAny().isPresent();
    }

    private static Stream<Column> flags(TableSchema table) {
        return table.values().stream().filter(column -> column.type() instanceof Type.Flag);
    }

    private static Stream<TableSchema> tablesThatName(TableSchema table) {
        String key = table.key().get(0).name();
        return Engine.catalog().tables().stream()
                .filter(other -> other.values().stream()
                        .anyMatch(column -> column.name().equals(key) && column.type() instanceof Type.Text));
    }

    void show() {
        Map<String, List<Column>> set = new LinkedHashMap<>();
        tablesThatName(table)
                .flatMap(other -> scenario.snapshot().table(other.name()).values(key).stream())
                .forEach(entity -> set.put(entity, List.of()));
        LayeredTable view = scenario.snapshot().table(table.name());
        view.live()
                .filter(line -> holdsAlways(view, line))
                .forEach(line -> set.replace(line.text(0), setIn(view, line)));
        if (!set.equals(shown)) {
            shown = set;
            removeAll();
            set.entrySet().stream().limit(MOST_SHOWN).forEach(entity -> add(row(entity.getKey(), entity.getValue())));
            if (set.size() > MOST_SHOWN) {
                add("Set the others in the table " + table.name() + ".");
            }
        }
    }

    private boolean holdsAlways(LayeredTable view, Line line) {
        return !table.varying()
                || CoreTables.NARROWING.stream()
                        .allMatch(column -> view.text(line, column.name()).isEmpty());
    }

    private List<Column> setIn(LayeredTable view, Line line) {
        return flags(table)
                .filter(flag -> Type.Flag.parse(view.text(line, flag.name())).orElse(false))
                .toList();
    }

    private Div row(String entity, List<Column> set) {
        String label = Phrases.title(table.noun()) + " " + entity;
        Div switches = new Div();
        switches.addClassName("w-row");
        switches.getElement().setAttribute("role", "group").setAttribute("aria-label", label);
        flags(table).forEach(flag -> switches.add(toggle(entity, flag, set.contains(flag))));
        Div row = new Div(new Div(new Span(label), switches));
        row.addClassName("w-setting");
        return row;
    }

    private Checkbox toggle(String entity, Column flag, boolean isSet) {
        Checkbox box = new Checkbox(Phrases.title(flag.name()), isSet);
        box.setHelperText(flag.help());
        box.setReadOnly(!scenario.editable());
        box.addValueChangeListener(change -> scenario.run(
                "Set " + flag.name() + " of " + entity,
                draft -> draft.merge(
                        table.name(), List.of(Map.of(key, entity, flag.name(), change.getValue() ? "yes" : "no")))));
        return box;
    }
}
