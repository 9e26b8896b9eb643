package io.walras.ui.run;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import io.walras.runs.Runs;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.run.common.OpenRun;
import jakarta.annotation.security.PermitAll;

/** A run, for the members of its team. A part of a study is passed on to the study's page. */
@Route(value = "runs/:id", layout = MainLayout.class)
@PermitAll
public final class RunView extends RunPage implements BeforeEnterObserver {
    private final Runs runs;

    RunView(Runs runs, RunActions actions) {
        super(actions);
        this.runs = runs;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String id = event.getRouteParameters().get("id").orElse("");
        OpenRun open = OpenRun.of(runs, CurrentCaller.get(), id);
        if (open.run().study() == null) {
            enter(open, event.getLocation());
        } else {
            event.forwardTo("studies/" + open.run().study());
        }
    }
}
