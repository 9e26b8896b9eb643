package io.walras.ui.people;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.Invitations;
import io.walras.ui.CurrentCaller;

/** Where an invitation link, or the link for the first account, leads someone who is not signed in. */
@Route("join/:token")
@PageTitle("Join")
@AnonymousAllowed
@StyleSheet("context://walras/people.css")
public class JoinView extends com.vaadin.flow.component.html.Main implements BeforeEnterObserver {
    private final transient Invitations invitations;

    JoinView(Invitations invitations) {
        this.invitations = invitations;
        addClassName("w-gate");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String token = event.getRouteParameters().get("token").orElseThrow();
        Invitations.Offer offer = invitations.offer(token);
        if (CurrentCaller.login().isPresent() && offer.team() != null) {
            event.forwardTo(AcceptView.class, event.getRouteParameters());
            return;
        }
        AccountFields fields = new AccountFields();
        Form form = new Form(
                "Create account",
                () -> {
                    CurrentCaller.become(invitations.register(token, fields.value()));
                    UI.getCurrent().getPage().setLocation("./");
                },
                fields);
        Div card;
        if (offer.team() == null) {
            card = SignInLayout.card("Create the first account");
            card.add(new Paragraph("It will be the admin, who can add everyone else."), form);
        } else {
            card = SignInLayout.card("Join " + offer.team());
            Anchor signIn = new Anchor("accept/" + token, "Sign in to join");
            signIn.setRouterIgnore(true);
            card.add(
                    new Paragraph(AcceptView.terms(offer)), form, new Paragraph(new Text("Have an account? "), signIn));
        }
        removeAll();
        add(SignInLayout.brand(), card);
    }
}
