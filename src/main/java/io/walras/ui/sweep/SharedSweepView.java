package io.walras.ui.sweep;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.Caller;
import io.walras.runs.Sweeps;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;

/** A sweep, for the holder of a read-only link to it. */
@Route(value = "shared/:token/sweep", layout = MainLayout.class)
@AnonymousAllowed
public class SharedSweepView extends SweepView {
    public SharedSweepView(Sweeps sweeps) {
        super(sweeps);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Caller.Visitor visitor =
                CurrentCaller.visit(event.getRouteParameters().get("token").orElseThrow());
        open(visitor, visitor.subject(), event);
    }
}
