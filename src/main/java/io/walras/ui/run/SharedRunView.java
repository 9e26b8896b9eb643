package io.walras.ui.run;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.Caller;
import io.walras.runs.Runs;
import io.walras.runs.Studies;
import io.walras.runs.Sweeps;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.run.common.OpenRun;

/** A run, for whoever holds a read-only link to it. A link to a sweep or a study is passed on to its page. */
@Route(value = "shared/:token", layout = MainLayout.class)
@AnonymousAllowed
public final class SharedRunView extends RunPage implements BeforeEnterObserver {
    private final Runs runs;
    private final Sweeps sweeps;
    private final Studies studies;

    SharedRunView(Runs runs, Sweeps sweeps, Studies studies, RunActions actions) {
        super(actions);
        this.runs = runs;
        this.sweeps = sweeps;
        this.studies = studies;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Location location = event.getLocation();
        Caller.Visitor visitor =
                CurrentCaller.visit(event.getRouteParameters().get("token").orElse(""));
        if (sweeps.isSubjectOf(visitor)) {
            event.forwardTo(location.getPath() + "/sweep", location.getQueryParameters());
        } else if (studies.isSubjectOf(visitor)) {
            event.forwardTo(location.getPath() + "/study", location.getQueryParameters());
        } else {
            enter(new OpenRun(runs, visitor, runs.get(visitor, visitor.subject())), location);
        }
    }
}
