package io.walras.ui;

import static org.springframework.security.web.context.HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.Login;
import io.walras.access.ShareLinks;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;

/** Who is using the current page. It can be asked wherever the page's lock is held, also in a live update. */
public final class CurrentCaller {
    private static final String SIGN_OUT_ADDRESS = "walras.signOutAddress";

    private CurrentCaller() {}

    /** The visitor on a page that a read-only link opened, and elsewhere the signed-in user. */
    public static Caller get() {
        return RightsWatch.of(UI.getCurrent())
                .<Caller>flatMap(RightsWatch::visitor)
                .or(() -> login().map(Login::user))
                .orElseThrow(() -> new ForbiddenException("You are signed out. Reload the page to sign in."));
    }

    /** Opens the current page for the holder of a read-only link, until the link is revoked or expires. */
    public static Caller.Visitor visit(String token) {
        Caller.Visitor visitor = Beans.get(ShareLinks.class).open(token);
        RightsWatch.of(UI.getCurrent()).orElseThrow().admit(visitor);
        return visitor;
    }

    public static Optional<Login> login() {
        return Optional.ofNullable(VaadinSession.getCurrent())
                .map(VaadinSession::getSession)
                .flatMap(session -> loginIn(session.getAttribute(SPRING_SECURITY_CONTEXT_KEY)));
    }

    public static Optional<Login> login(HttpSession session) {
        return loginIn(session.getAttribute(SPRING_SECURITY_CONTEXT_KEY));
    }

    private static Optional<Login> loginIn(@Nullable Object attribute) {
        return attribute instanceof SecurityContext context
                        && context.getAuthentication() != null
                        && context.getAuthentication().getPrincipal() instanceof Login login
                ? Optional.of(login)
                : Optional.empty();
    }

    /** Signs this browser in, under a new session id, after an account was made or its password changed. */
    public static void become(Login login) {
        VaadinServletRequest request = VaadinServletRequest.getCurrent();
        request.changeSessionId();
        request.getSession().setAttribute(SPRING_SECURITY_CONTEXT_KEY, new SecurityContextImpl(authentication(login)));
    }

    /** How Spring Security holds a login. */
    public static Authentication authentication(Login login) {
        return UsernamePasswordAuthenticationToken.authenticated(login, null, List.of());
    }

    /** Has signing out lead to this address, where the service that signed the user in ends its own session. */
    public static void signOutAt(HttpSession session, String address) {
        session.setAttribute(SIGN_OUT_ADDRESS, address);
    }

    /** Ends the session. Its other open pages then ask for a sign-in. */
    static void signOut() {
        VaadinSession session = VaadinSession.getCurrent();
        session.getSession().removeAttribute(SPRING_SECURITY_CONTEXT_KEY);
        Object onward = session.getSession().getAttribute(SIGN_OUT_ADDRESS);
        session.getSession().removeAttribute(SIGN_OUT_ADDRESS);
        UI clicked = UI.getCurrent();
        for (UI page : session.getUIs()) {
            if (page.equals(clicked) && onward instanceof String address) {
                page.getPage().setLocation(address);
            } else {
                page.accessSynchronously(() -> page.getPage().reload());
            }
        }
        session.close();
    }
}
