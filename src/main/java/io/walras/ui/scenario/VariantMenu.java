package io.walras.ui.scenario;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.ui.ActionMenu;
import io.walras.ui.Live;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.VariantTree;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import java.util.List;

/** Leads to the same tab and table of any other variant of the same root. */
final class VariantMenu extends Button {
    private final OpenScenario scenario;
    private final ActionMenu menu = ActionMenu.under(this);

    VariantMenu(OpenScenario scenario) {
        this.scenario = scenario;
        setSuffixComponent(VaadinIcon.ANGLE_DOWN.create());
        show();
        Live.refresh(this, Scenarios.listChannel(scenario.snapshot().team()), this::show);
    }

    private void show() {
        List<ScenarioInfo> family = scenario.family();
        setText(Phrases.count(family.size() - 1L, "variant"));
        setVisible(family.size() > 1);
        menu.removeAll();
        for (ScenarioInfo member : family) {
            Span name = new Span(member.name());
            name.getStyle().setPaddingLeft(VariantTree.indent(member) + "rem");
            var item = menu.addItem(name, click -> scenario.showSameOf(member.id()));
            item.setCheckable(true);
            item.setChecked(member.id().equals(scenario.id()));
        }
    }
}
