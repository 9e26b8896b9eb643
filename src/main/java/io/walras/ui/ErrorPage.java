package io.walras.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.NotFoundException;
import io.walras.access.RefusedException;
import java.util.Optional;

/** Shown in place of a page that could not be opened. */
@ParentLayout(MainLayout.class)
@AnonymousAllowed
@PageTitle("Walras")
public class ErrorPage extends Div implements HasErrorParameter<Exception> {
    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
        Exception failure = parameter.getCaughtException();
        Optional<RefusedException> refusal = Failures.refusalIn(failure);
        int status = refusal.map(found -> found instanceof NotFoundException ? 404 : 403)
                .orElse(500);
        String title = switch (status) {
            case 404 -> "Not found";
            case 403 -> "This page cannot be opened";
            default -> "Something went wrong";
        };
        show(this, title, Failures.explain(failure));
        return status;
    }

    private static void show(Div page, String title, String message) {
        page.addClassNames("w-page", "w-error");
        page.removeAll();
        page.add(new H1(title), new Paragraph(message));
        if (CurrentCaller.login().isPresent()) {
            page.add(new Anchor("./", "Go to your scenarios"));
        }
    }

    /** Shown for an address that no page has. */
    @ParentLayout(MainLayout.class)
    @AnonymousAllowed
    @PageTitle("Not found")
    public static class NoRoute extends Div implements HasErrorParameter<com.vaadin.flow.router.NotFoundException> {
        @Override
        public int setErrorParameter(
                BeforeEnterEvent event, ErrorParameter<com.vaadin.flow.router.NotFoundException> parameter) {
            show(this, "Not found", "There is no page at this address. Check that the link was copied whole.");
            return 404;
        }
    }
}
