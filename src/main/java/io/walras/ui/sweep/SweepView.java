package io.walras.ui.sweep;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Caller;
import io.walras.access.NotFoundException;
import io.walras.runs.Sweep;
import io.walras.runs.Sweeps;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import jakarta.annotation.security.PermitAll;
import java.util.UUID;

/** A sweep, for the members of its team. */
@Route(value = "sweeps/:id", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://walras/runs.css")
public class SweepView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final transient Sweeps sweeps;
    private String title = "";

    public SweepView(Sweeps sweeps) {
        this.sweeps = sweeps;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        open(CurrentCaller.get(), idIn(event), event);
    }

    final void open(Caller caller, UUID id, BeforeEnterEvent event) {
        Sweep sweep = sweeps.get(caller, id);
        title = sweep.name();

        removeAll();
        add(new SweepPage(caller, sweep, event.getLocation()));
    }

    @Override
    public String getPageTitle() {
        return title;
    }

    static UUID idIn(BeforeEnterEvent event) {
        try {
            return UUID.fromString(event.getRouteParameters().get("id").orElse(""));
        } catch (IllegalArgumentException noId) {
            throw new NotFoundException();
        }
    }
}
