package io.walras.ui.study;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.Caller;
import io.walras.runs.Studies;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;

/** A study, for the holder of a read-only link to it. */
@Route(value = "shared/:token/study", layout = MainLayout.class)
@AnonymousAllowed
public class SharedStudyView extends StudyView {

    public SharedStudyView(Studies studies) {
        super(studies);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Caller.Visitor visitor =
                CurrentCaller.visit(event.getRouteParameters().get("token").orElseThrow());
        open(visitor, visitor.subject(), event);
    }
}
