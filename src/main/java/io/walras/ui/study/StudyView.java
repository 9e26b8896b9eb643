package io.walras.ui.study;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Caller;
import io.walras.runs.Studies;
import io.walras.runs.Study;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.run.common.Address;
import io.walras.ui.scenario.common.ScenarioLinks;
import jakarta.annotation.security.PermitAll;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A study, for the members of its team. */
@Route(value = "studies/:id", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://walras/run.css")
@StyleSheet("context://walras/study.css")
public class StudyView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final transient Studies studies;
    private transient @Nullable StudyPage page;

    public StudyView(Studies studies) {
        this.studies = studies;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        open(
                CurrentCaller.get(),
                ScenarioLinks.id(event.getRouteParameters().get("id").orElse("")),
                event);
    }

    /** The page stays while only its view changes, so that its controls keep the focus. */
    final void open(Caller caller, UUID id, BeforeEnterEvent event) {
        Study study = studies.get(caller, id);
        if (page == null || !page.shows(caller, id)) {
            page = new StudyPage(studies, caller, study);
            removeAll();
            add(page);
        }
        page.show(Address.of(event.getLocation()));
    }

    @Override
    public String getPageTitle() {
        return page == null ? "Study" : page.title();
    }
}
