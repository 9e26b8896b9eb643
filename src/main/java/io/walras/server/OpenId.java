package io.walras.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.walras.access.Login;
import io.walras.access.Logins;
import io.walras.database.Environment;
import io.walras.database.StartException;
import io.walras.ui.CurrentCaller;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.SupplierClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/** Signing in through the OpenID Connect provider that WALRAS_OIDC_ISSUER names. */
final class OpenId {
    private static final Logger LOG = LoggerFactory.getLogger(OpenId.class);
    private static final String FAILURE_PAGE = "/login?error=provider";

    private static final String REGISTRATION = "openid";

    private final String issuer;
    private final String clientId;
    private final Optional<String> secret;
    private final Logins logins;
    /** The provider is first asked about itself when someone signs in, so Walras starts while it is away. */
    private final ClientRegistrationRepository provider = new SupplierClientRegistrationRepository(this::discover);

    private OpenId(String issuer, Environment environment, Logins logins) {
        this.issuer = issuer;
        this.clientId = environment
                .text("WALRAS_OIDC_CLIENT_ID")
                .orElseThrow(() -> new StartException("WALRAS_OIDC_ISSUER is set, so set WALRAS_OIDC_CLIENT_ID too."));
        this.secret = environment.text("WALRAS_OIDC_CLIENT_SECRET");
        this.logins = logins;
    }

    static Optional<OpenId> configured(Environment environment, Logins logins) {
        return environment.text("WALRAS_OIDC_ISSUER").map(issuer -> new OpenId(issuer, environment, logins));
    }

    void addTo(HttpSecurity http, org.springframework.security.web.savedrequest.RequestCache wantedPage)
            throws Exception {
        DefaultOAuth2AuthorizationRequestResolver requests =
                new DefaultOAuth2AuthorizationRequestResolver(provider, "/oauth2/authorization");
        requests.setAuthorizationRequestCustomizer(OAuth2AuthorizationRequestCustomizers.withPkce());
        SavedRequestAwareAuthenticationSuccessHandler onward = new SavedRequestAwareAuthenticationSuccessHandler();
        onward.setRequestCache(wantedPage);
        http.oauth2Login(login -> login.loginPage("/login")
                .clientRegistrationRepository(provider)
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .authorizationEndpoint(endpoint -> endpoint.authorizationRequestResolver(requests))
                .failureHandler(OpenId::fail)
                .successHandler((request, response, vouched) -> admit(request, response, vouched, onward))
                .withObjectPostProcessor(
                        new org.springframework.security.config.ObjectPostProcessor<
                                OAuth2AuthorizationRequestRedirectFilter>() {
                            @Override
                            public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
                                filter.setAuthenticationFailureHandler(OpenId::fail);
                                return filter;
                            }
                        }));
    }

    private InMemoryClientRegistrationRepository discover() {
        ClientRegistration.Builder client = ClientRegistrations.fromOidcIssuerLocation(issuer)
                .registrationId(REGISTRATION)
                .clientId(clientId)
                .scope("openid", "profile", "email");
        secret.ifPresentOrElse(
                client::clientSecret, () -> client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE));
        return new InMemoryClientRegistrationRepository(client.build());
    }

    /** Swaps what the provider said for a login like any other. */
    private void admit(
            HttpServletRequest request,
            HttpServletResponse response,
            Authentication vouched,
            AuthenticationSuccessHandler onward)
            throws IOException, ServletException {
        OidcUser user = (OidcUser) vouched.getPrincipal();
        String username = requireNonNullElse(user.getPreferredUsername(), requireNonNullElse(user.getEmail(), ""));
        Optional<Login> login =
                logins.withOpenId(issuer, user.getSubject(), username, requireNonNullElse(user.getFullName(), ""));
        SecurityContextImpl context = new SecurityContextImpl();
        login.map(CurrentCaller::authentication).ifPresent(context::setAuthentication);
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
        if (login.isPresent()) {
            signOutAddress(request, user).ifPresent(address -> CurrentCaller.signOutAt(request.getSession(), address));
            onward.onAuthenticationSuccess(request, response, vouched);
        } else {
            response.sendRedirect(request.getContextPath() + FAILURE_PAGE);
        }
    }

    /**
     * Where the provider ends its own session, by RP-Initiated Logout 1.0. It is asked to send the browser back to the
     * redirect address, as that is the one which it is sure to know.
     */
    private Optional<String> signOutAddress(HttpServletRequest request, OidcUser user) {
        return Optional.ofNullable(provider.findByRegistrationId(REGISTRATION)
                        .getProviderDetails()
                        .getConfigurationMetadata()
                        .get("end_session_endpoint"))
                .map(endpoint -> UriComponentsBuilder.fromUriString(endpoint.toString())
                        .queryParam("id_token_hint", user.getIdToken().getTokenValue())
                        .queryParam("client_id", UriUtils.encode(clientId, UTF_8))
                        .queryParam(
                                "post_logout_redirect_uri",
                                UriUtils.encode(request.getRequestURL().toString(), UTF_8))
                        .build()
                        .toUriString());
    }

    private static void fail(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        if (request.getRequestURI().endsWith("/code/" + REGISTRATION)
                && request.getParameterMap().isEmpty()) {
            // Back from signing out at the provider.
            response.sendRedirect(request.getContextPath() + "/login");
            return;
        }
        LOG.warn("An OpenID sign-in failed: {}", ExceptionUtils.getRootCauseMessage(failure));
        response.sendRedirect(request.getContextPath() + FAILURE_PAGE);
    }
}
