package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Problem;
import io.walras.tables.Setting;
import io.walras.tables.Type;
import io.walras.ui.ActionMenu;
import io.walras.ui.scenario.common.ConflictDialog;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** One setting: its control, a sentence on what it does, and its problem if it has one. It saves as it is changed. */
final class SettingRow extends Div {
    private static final String TABLE = CoreTables.SETTINGS.name();

    private final OpenScenario scenario;
    private final Setting setting;
    private final Consumer<String> control;
    private final Span note = new Span();
    private final Div revert = new Div();
    private String seen = "";
    private boolean typing;

    SettingRow(OpenScenario scenario, Setting setting) {
        this.scenario = scenario;
        this.setting = setting;
        addClassName("w-setting");
        Column column = setting.column();
        String unit = scenario.unit(column);
        Span help = new Span(column.help());
        help.addClassName("w-muted");
        add(new Div(new Span(setting.name()), help, note, revert));
        if (column.type() instanceof Type.Flag flag) {
            Checkbox box = new Checkbox();
            box.setAriaLabel(setting.name());
            box.addClassName("w-switch");
            wire(box, on -> on ? flag.yes() : flag.no());
            control = text -> box.setValue(Type.Flag.parse(orDefault(text)).orElse(false));
        } else if (column.type() instanceof Type.Choice choice) {
            Select<String> select = new Select<>();
            select.setAriaLabel(setting.name());
            select.setItems(choice.options());
            wire(select, option -> option);
            control = text -> select.setValue(choice.match(orDefault(text)).orElse(null));
        } else {
            TextField field = new TextField();
            field.setAriaLabel(setting.name());
            field.setPlaceholder(column.fallback());
            field.setSuffixComponent(unit.isEmpty() ? null : new Span(unit));
            field.addFocusListener(focus -> typing = true);
            field.addBlurListener(blur -> {
                typing = false;
                show();
            });
            wire(field, text -> text);
            control = field::setValue;
        }
    }

    /** Whether it is set, or bears on a table that has rows. */
    boolean applies() {
        Snapshot snapshot = scenario.snapshot();
        return setting.tables().isEmpty()
                || !snapshot.setting(setting.name()).isEmpty()
                || setting.tables().stream()
                        .anyMatch(
                                table -> snapshot.table(table).live().findAny().isPresent());
    }

    void show() {
        Snapshot snapshot = scenario.snapshot();
        if (!typing) {
            seen = snapshot.setting(setting.name());
            control.accept(seen);
        }
        Optional<Line> line = snapshot.settingLine(setting.name());
        List<RowId> parts = line.map(Line::parts).orElse(List.of());
        Optional<Problem> problem = scenario.problems().stream()
                .filter(found -> found.at().table().equals(TABLE)
                        && parts.contains(
                                new RowId(found.at().layer(), found.at().row())))
                .findFirst();
        note.setText(problem.map(Problem::message).orElse(""));
        note.setClassName(problem.filter(Problem::isError).isPresent() ? "error" : "warning");
        revert.removeAll();
        line.filter(own -> own.state() != Line.State.SAME).ifPresent(this::offerRevert);
    }

    private void offerRevert(Line line) {
        Line inherited = line.inherited();
        String parents = orDefault(inherited == null ? "" : inherited.text(1));
        revert.add(new Span("The parent has " + (parents.isEmpty() ? "none" : parents) + "."));
        if (scenario.editable()) {
            revert.add(ActionMenu.quiet(
                    "Revert",
                    () -> scenario.run(
                            "Revert " + setting.name(),
                            draft -> draft.revert(TABLE, List.of(line.id()), List.of("value")))));
        }
    }

    private <T> void wire(AbstractField<?, T> field, Function<T, String> text) {
        field.setReadOnly(!scenario.editable());
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                save(text.apply(change.getValue()).strip());
            }
        });
        add(field);
    }

    private void save(String value) {
        String before = seen;
        seen = value;
        var conflicts = scenario.call(
                "Set " + setting.name() + " to " + (value.isEmpty() ? "its default" : value),
                draft -> draft.setSetting(setting.name(), before, value));
        LayeredTable settings = scenario.snapshot().table(TABLE);
        ConflictDialog.resolve(scenario, settings, conflicts);
    }

    private String orDefault(String text) {
        return text.isEmpty() ? setting.column().fallback() : text;
    }
}
