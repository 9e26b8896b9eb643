package io.walras.ui.sweep;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.runs.Sweeps;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import jakarta.annotation.security.PermitAll;

@Route(value = "scenarios/:id/sweep", layout = MainLayout.class)
@PageTitle("New sweep")
@PermitAll
@StyleSheet("context://walras/runs.css")
public class NewSweepView extends Div implements BeforeEnterObserver {
    private final transient Scenarios scenarios;
    private final transient Sweeps sweeps;
    private final transient Rights rights;

    public NewSweepView(Scenarios scenarios, Sweeps sweeps, Rights rights) {
        this.scenarios = scenarios;
        this.sweeps = sweeps;
        this.rights = rights;
        addClassNames("w-page", "w-narrow");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Snapshot scenario = scenarios.open(CurrentCaller.get(), SweepView.idIn(event));
        rights.require(CurrentCaller.get(), scenario.team(), TeamRole.EDITOR);
        removeAll();
        add(
                new PageHeader("New sweep")
                        .crumb("Scenarios", "")
                        .crumb(scenario.name(), "scenarios/" + scenario.id())
                        .subtitle(
                                "Runs the scenario many times over, to show how its outcomes depend on what you vary."),
                new SweepForm(sweeps, scenario.id(), new Targets(Engine.catalog(), scenario.layers())));
    }
}
