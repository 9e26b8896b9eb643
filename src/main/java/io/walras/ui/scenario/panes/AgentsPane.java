package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.ui.ActionMenu;
import io.walras.ui.scenario.common.GuaranteedPriceDialog;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.PeriodsDialog;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.policies.RuleList;
import io.walras.ui.scenario.sheet.TablePanel;
import io.walras.workspace.LayeredTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** By sector, the agents that a scenario has and the switches that bear on them. */
public final class AgentsPane extends Div {
    private static final int NAMED = 5;

    private final OpenScenario scenario;
    private final Checkbox everything = new Checkbox("Show switches that do not apply");
    private final Paragraph guide = new Paragraph("A market needs nodes, a commodity, a consumer and a supplier."
            + " Add them below in that order, add links between the nodes, and press Run.");
    private final ProblemList problems;
    private final List<Runnable> updates = new ArrayList<>();

    public AgentsPane(OpenScenario scenario) {
        this.scenario = scenario;
        this.problems = new ProblemList(scenario);
        addClassName("w-agents");
        guide.addClassName("w-guide");
        guide.setVisible(scenario.editable() && scenario.snapshot().tableNames().size() < NAMED);
        everything.addValueChangeListener(change -> show());
        add(guide);
        Div sectors = new Div();
        sectors.addClassName("w-sectors");
        for (Sector sector : Sector.values()) {
            sectors.add(card(sector));
        }
        add(sectors, everything, problems);
        scenario.watch(this, this::show);
    }

    private void show() {
        problems.showCauses(scenario.causes());
        updates.forEach(Runnable::run);
    }

    private Component card(Sector sector) {
        Div agents = new Div();
        Div absent = new Div();
        Div switches = new Div();
        absent.addClassNames("w-row", "w-absent");
        switches.addClassName("w-switches");
        List<TableSchema> tables = Engine.catalog().tables().stream()
                .filter(table -> table.sector() == sector && !table.equals(CoreTables.SETTINGS))
                .toList();
        for (TableSchema table : tables) {
            agents.add(present(table));
            Button add = addButton(table);
            add.getElement().setAttribute("title", table.help());
            absent.add(shownWhile(add, () -> scenario.editable() && !has(table)));
            GuaranteedPriceDialog.button(scenario, table)
                    .ifPresent(button -> absent.addComponentAsFirst(shownWhile(button, () -> has(table))));
        }
        List<SettingRow> rows = Engine.catalog().settings().stream()
                // A stored scenario's name is its title. The setting only names files.
                .filter(setting -> setting.sector() == sector && !setting.name().equals("Name"))
                .map(setting -> new SettingRow(scenario, setting))
                .toList();
        for (SettingRow row : rows) {
            updates.add(row::show);
            switches.add(shownWhile(row, () -> everything.getValue() || row.applies()));
        }
        tables.stream().filter(EntityFlags::suits).forEach(table -> {
            EntityFlags flags = new EntityFlags(scenario, table);
            updates.add(flags::show);
            switches.add(flags);
        });
        if (tables.contains(Formulas.RULES)) {
            RuleList rules = new RuleList(
                    scenario, line -> RowForm.edit(scenario, scenario.snapshot().table(Formulas.RULES.name()), line));
            updates.add(rules::show);
            switches.addComponentAsFirst(rules);
        }
        shownWhile(
                switches,
                () -> switches.getChildren()
                        .anyMatch(part ->
                                part.isVisible() && part.getChildren().findAny().isPresent()));
        Div card = new Div(new H2(sector.title()), new Div(new Div(agents, absent), switches));
        card.addClassNames("w-card", "w-sector");
        return shownWhile(
                card,
                () -> switches.isVisible() || tables.stream().anyMatch(table -> scenario.editable() || has(table)));
    }

    private Component present(TableSchema table) {
        Span count = new Span();
        Span names = new Span();
        names.addClassName("w-muted");
        Anchor link = new Anchor(ScenarioLinks.to(scenario.id(), Cell.of(table.name())), Phrases.title(table.name()));
        link.setTitle(table.help());
        Div row = new Div(new Div(new Div(link, count), names));
        row.addClassName("w-agent");
        if (scenario.editable()) {
            row.add(addButton(table));
        }
        updates.add(() -> {
            List<String> entities = entities(table);
            count.setText(String.format(Locale.ROOT, "%,d", entities.size()));
            names.setText(Phrases.some(entities, NAMED));
        });
        return shownWhile(row, () -> has(table));
    }

    private List<String> entities(TableSchema table) {
        if (table.equals(CoreTables.SERIES)) {
            return scenario.series();
        }
        LayeredTable view = scenario.snapshot().table(table.name());
        int parts = table.key().size();
        return view.live()
                .map(line -> IntStream.range(0, parts)
                        .mapToObj(line::text)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private Button addButton(TableSchema table) {
        if (table.equals(CoreTables.PERIODS)) {
            return ActionMenu.quiet("Generate periods", () -> new PeriodsDialog(scenario).open());
        }
        if (table.equals(CoreTables.SERIES)) {
            return ActionMenu.quiet("Add series", () -> TablePanel.addSeries(scenario));
        }
        if (table.equals(Formulas.RULES)) {
            return ActionMenu.quiet("Add rule", () -> RowForm.addRule(scenario));
        }
        return ActionMenu.quiet("Add " + table.noun(), () -> RowForm.add(scenario, table, Map.of()));
    }

    private boolean has(TableSchema table) {
        return scenario.snapshot().table(table.name()).live().findAny().isPresent();
    }

    private Component shownWhile(Component component, BooleanSupplier condition) {
        updates.add(() -> component.setVisible(condition.getAsBoolean()));
        return component;
    }
}
