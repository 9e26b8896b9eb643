package io.walras.ui.scenario;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.common.ScenarioServices;
import jakarta.annotation.security.PermitAll;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One scenario. Its address holds the tab, and for a table the cell to go to. */
@Route(value = "scenarios/:id", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://walras/scenario.css")
@StyleSheet("context://walras/scenario-tables.css")
@StyleSheet("context://walras/scenario-panes.css")
public final class ScenarioPage extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final ScenarioServices services;
    private @Nullable ScenarioFrame frame;

    ScenarioPage(ScenarioServices services) {
        this.services = services;
        addClassNames("w-page", "w-fill");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        UUID id = ScenarioLinks.id(event.getRouteParameters().get("id").orElse(""));
        if (frame == null || !frame.scenario().id().equals(id)) {
            removeAll();
            frame = new ScenarioFrame(new OpenScenario(services, CurrentCaller.get(), event.getUI(), id));
            add(frame);
        } else {
            frame.scenario().reload();
        }
        frame.show(event.getLocation().getQueryParameters());
    }

    @Override
    public String getPageTitle() {
        return (frame == null ? "Scenario" : frame.scenario().snapshot().name()) + " · Walras";
    }
}
