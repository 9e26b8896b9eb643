package io.walras.ui.people;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Invitations;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import jakarta.annotation.security.PermitAll;

/** An invitation, for someone who has an account. Opening it changes nothing until they accept. */
@Route(value = "accept/:token", layout = MainLayout.class)
@PageTitle("Join")
@PermitAll
public class AcceptView extends Div implements BeforeEnterObserver {
    private final transient Invitations invitations;

    AcceptView(Invitations invitations) {
        this.invitations = invitations;
        addClassNames("w-page", "w-error");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String token = event.getRouteParameters().get("token").orElseThrow();
        Invitations.Offer offer = invitations.offer(token);
        if (offer.team() == null) {
            event.forwardTo(JoinView.class, event.getRouteParameters());
            return;
        }
        Button accept = new Button("Join the team", click -> {
            invitations.accept(CurrentCaller.get(), token);
            UI.getCurrent().navigate(TeamsView.class);
        });
        accept.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        removeAll();
        add(new H1("Join " + offer.team()), new Paragraph(terms(offer)), accept);
    }

    static String terms(Invitations.Offer offer) {
        return "You are invited as " + offer.role().withArticle() + ".";
    }
}
