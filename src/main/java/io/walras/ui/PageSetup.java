package io.walras.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;

/** Gives each session its error handler, and each page its watch on the caller's rights. */
@org.springframework.stereotype.Component
final class PageSetup implements VaadinServiceInitListener {
    @Override
    public void serviceInit(ServiceInitEvent event) {
        VaadinService service = event.getSource();
        service.addSessionInitListener(init -> init.getSession().setErrorHandler(PageSetup::show));
        service.addUIInitListener(init -> {
            init.getUI().getPage().addJsModule("context://walras/shell.js");
            Links.noteOrigin(init.getUI());
            RightsWatch.start(init.getUI());
        });
    }

    private static void show(ErrorEvent event) {
        String message = Failures.explain(event.getThrowable());
        if (UI.getCurrent() != null && UI.getCurrent().isAttached()) {
            Toasts.problem(message);
        }
    }
}
