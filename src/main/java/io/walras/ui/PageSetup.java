package io.walras.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import io.walras.engine.Example;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;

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

    /** The first page lists the examples, and would wait a second for them to be read. */
    @EventListener(ApplicationReadyEvent.class)
    void readExamples() {
        var unused = CompletableFuture.runAsync(Example::all);
    }

    private static void show(ErrorEvent event) {
        String message = Failures.explain(event.getThrowable());
        if (UI.getCurrent() != null && UI.getCurrent().isAttached()) {
            Toasts.problem(message);
        }
    }
}
