package io.walras.ui.people;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import io.walras.access.Invitations;
import io.walras.database.Environment;
import io.walras.ui.CurrentCaller;
import java.util.Optional;

@Route("login")
@PageTitle("Sign in")
@AnonymousAllowed
public class LoginView extends com.vaadin.flow.component.html.Main implements BeforeEnterObserver {
    private final transient Invitations invitations;
    private final boolean offersOpenId;

    LoginView(Invitations invitations, Environment environment) {
        this.offersOpenId = environment.text("WALRAS_OIDC_ISSUER").isPresent();
        this.invitations = invitations;
        addClassName("w-gate");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (CurrentCaller.login().isPresent()) {
            event.forwardTo("");
            return;
        }
        removeAll();
        Div card = SignInLayout.card("Sign in");
        if (offersOpenId) {
            Anchor provider = new Anchor("oauth2/authorization/openid", "Sign in through your organisation");
            provider.setRouterIgnore(true);
            provider.addClassName("w-provider");
            card.add(provider);
        }
        if (invitations.hasAccounts()) {
            card.add(form(event.getLocation().getQueryParameters().getSingleParameter("error")));
        } else {
            card.add(new Paragraph("There is no account yet. Make the first one with the one-time link that Walras"
                    + " printed when it started."));
        }
        add(SignInLayout.brand(), card);
    }

    private static LoginForm form(Optional<String> error) {
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle("");
        words.getForm().setSubmit("Sign in");
        words.setAdditionalInformation("Forgot your password? An admin can reset it.");
        words.getErrorMessage().setTitle("Not signed in");
        words.getErrorMessage()
                .setMessage(
                        switch (error.orElse("")) {
                            case "throttled" -> "Too many wrong passwords. Wait half a minute, then try again.";
                            case "stale" -> "The page had been open for too long. Try again.";
                            case "provider" ->
                                "Your organisation's sign-in did not go through. Try again, or ask an admin.";
                            default -> "Wrong username or password.";
                        });
        LoginForm form = new LoginForm(words);
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        form.setError(error.isPresent());
        return form;
    }
}
