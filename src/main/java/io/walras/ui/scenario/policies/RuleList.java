package io.walras.ui.scenario.policies;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.walras.engine.Formulas;
import io.walras.engine.RuleSwitches;
import io.walras.ui.ActionMenu;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Each rule, with its formula, a way to its form, and a switch that sets RulesOff. */
public final class RuleList extends Div {
    private static final int MOST_SHOWN = 50;

    /** A rule goes by its first row. */
    private record Shown(String name, RowId row, String formula, boolean on) {}

    private final OpenScenario scenario;
    private final Consumer<Line> edit;
    private List<Shown> shown = List.of();

    public RuleList(OpenScenario scenario, Consumer<Line> edit) {
        this.scenario = scenario;
        this.edit = edit;
    }

    public void show() {
        RuleSwitches switches = switches(scenario.snapshot());
        Map<String, Shown> rules = new LinkedHashMap<>();
        LayeredTable view = rules(scenario.snapshot());
        view.live()
                .filter(line -> !line.text(0).isEmpty())
                .forEach(line -> rules.putIfAbsent(
                        line.text(0),
                        new Shown(line.text(0), line.id(), view.text(line, "formula"), switches.isOn(line.text(0)))));
        if (!shown.equals(List.copyOf(rules.values()))) {
            shown = List.copyOf(rules.values());
            removeAll();
            shown.stream().limit(MOST_SHOWN).forEach(rule -> add(row(rule)));
            if (shown.size() > MOST_SHOWN) {
                add("Name the others in " + Formulas.RULES_OFF.name() + " to switch them off.");
            }
        }
    }

    private Div row(Shown rule) {
        Span formula = new Span(rule.formula());
        formula.addClassNames("w-muted", "w-rule-formula");
        Div row = new Div(new Div(new Span(rule.name()), formula));
        row.addClassName("w-setting");
        if (scenario.editable()) {
            Button change = ActionMenu.quiet(
                    "Edit", () -> rules(scenario.snapshot()).find(rule.row()).ifPresent(edit));
            change.setAriaLabel("Edit the rule " + rule.name());
            row.add(change);
        }
        Checkbox box = new Checkbox(rule.on());
        box.setAriaLabel("Rule " + rule.name());
        box.addClassName("w-switch");
        box.setReadOnly(!scenario.editable());
        box.addValueChangeListener(flip -> {
            if (flip.isFromClient()) {
                flip(rule, box);
            }
        });
        row.add(box);
        return row;
    }

    /** The setting is read within the edit, so two people may flip two switches at once. */
    private void flip(Shown rule, Checkbox box) {
        boolean on = box.getValue();
        shown = shown.stream()
                .map(one -> one.name().equals(rule.name()) ? new Shown(one.name(), one.row(), one.formula(), on) : one)
                .toList();
        try {
            scenario.run("Switch the rule " + rule.name() + (on ? " on" : " off"), draft -> {
                RuleSwitches now = switches(draft.snapshot()).with(rule.name(), on);
                draft.setSetting(Formulas.RULES_OFF.name(), null, now.off().isEmpty() ? "" : now.text());
            });
        } finally {
            show();
        }
    }

    private static LayeredTable rules(Snapshot snapshot) {
        return snapshot.table(Formulas.RULES.name());
    }

    private static RuleSwitches switches(Snapshot snapshot) {
        return RuleSwitches.of(
                snapshot.setting(Formulas.RULES_OFF.name()),
                rules(snapshot).values(Formulas.RULES.key().get(0).name()));
    }
}
