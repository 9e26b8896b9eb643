package io.walras.server;

import static org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy.STRICT_ORIGIN_WHEN_CROSS_ORIGIN;

import com.vaadin.flow.spring.security.RequestUtil;
import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import com.vaadin.flow.spring.security.VaadinDefaultRequestCache;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import io.walras.access.Logins;
import io.walras.access.ThrottledException;
import io.walras.database.Environment;
import io.walras.ui.CurrentCaller;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;

/** Sessions, CSRF protection and headers for the pages. A page needs a signed-in user unless it says otherwise. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
@Import(VaadinAwareSecurityContextHolderStrategyConfiguration.class)
class PageSecurity {
    /** Vaadin needs inline and evaluated scripts. Images may come from a map's tile server; nothing else is foreign. */
    private static final String CONTENT_POLICY = String.join(
            "; ",
            "default-src 'self'",
            "script-src 'self' 'unsafe-inline' 'unsafe-eval'",
            "style-src 'self' 'unsafe-inline'",
            "img-src 'self' data: blob:%s",
            "font-src 'self' data:",
            "connect-src 'self' data: blob:",
            "object-src 'none'",
            "base-uri 'self'",
            "frame-ancestors 'self'");

    /** How long a signed-in session outlives its last request. */
    private static final Duration SESSION_LIFE = Duration.ofHours(12);

    private static final Pattern ORIGIN = Pattern.compile("^https?://[\\w.*:-]+");

    /** Scripts, styles and the last-resort error are the same for everyone, so they need no session or database. */
    @Bean
    @Order(2)
    SecurityFilterChain files(HttpSecurity http) throws Exception {
        return http.securityMatcher("/error", "/walras/**", "/webjars/**", "/VAADIN/build/**", "/VAADIN/static/**")
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.cacheControl(cache -> cache.disable()))
                .build();
    }

    @Bean
    SecurityFilterChain pages(
            HttpSecurity http,
            VaadinDefaultRequestCache wantedPage,
            RequestUtil vaadinRequests,
            Environment environment,
            Logins logins)
            throws Exception {
        // After signing in, go to exactly the address that was asked for, with no marker added to its query.
        HttpSessionRequestCache exact = new HttpSessionRequestCache();
        exact.setMatchingRequestParameterName(null);
        wantedPage.setDelegateRequestCache(exact);
        Optional<OpenId> openId = OpenId.configured(environment, logins);
        if (openId.isPresent()) {
            openId.get().addTo(http, wantedPage);
        }
        String contentPolicy = CONTENT_POLICY.formatted(tileServer(environment));
        return http.with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView("/login", "/login")
                                .enableCsrfConfiguration(false)
                                .anyRequest(AuthorizeHttpRequestsConfigurer.AuthorizedUrl::authenticated))
                .addFilterBefore(endLapsedSessions(logins), SecurityContextHolderFilter.class)
                // Vaadin's own requests carry a token of their own. Its default would exempt the sign-in form too.
                .csrf(csrf -> csrf.ignoringRequestMatchers(vaadinRequests::isFrameworkInternalRequest)
                        .withObjectPostProcessor(new StaleForm()))
                .formLogin(form -> form.failureHandler(PageSecurity::backToSignIn))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(contentPolicy))
                        // Downloads and printing may use a frame of our own.
                        .frameOptions(frames -> frames.sameOrigin())
                        .referrerPolicy(referrer -> referrer.policy(STRICT_ORIGIN_WHEN_CROSS_ORIGIN)))
                .build();
    }

    @Bean
    IdTokens idTokens() {
        return new IdTokens();
    }

    /** The origin of WALRAS_TILE_URL, after a space, with any subdomain in place of {s}. */
    private static String tileServer(Environment environment) {
        return environment
                .text("WALRAS_TILE_URL")
                .map(url -> url.replace("{s}", "*"))
                .flatMap(url -> ORIGIN.matcher(url).results().findFirst())
                .map(origin -> " " + origin.group())
                .orElse("");
    }

    /** A session whose password has changed, or whose account is deactivated, gets no further page or download. */
    private static jakarta.servlet.Filter endLapsedSessions(Logins logins) {
        return (request, response, chain) -> {
            HttpSession session = ((HttpServletRequest) request).getSession(false);
            Optional.ofNullable(session).flatMap(CurrentCaller::login).ifPresent(login -> {
                if (logins.isCurrent(login)) {
                    session.setMaxInactiveInterval((int) SESSION_LIFE.toSeconds());
                } else {
                    session.removeAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY);
                    session.invalidate();
                }
            });
            chain.doFilter(request, response);
        };
    }

    private static void backToSignIn(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        String reason = failure.getCause() instanceof ThrottledException ? "throttled" : "password";
        response.sendRedirect(request.getContextPath() + "/login?error=" + reason);
    }

    /** A sign-in form that was opened before a restart has a token that is no longer known. */
    private static final class StaleForm
            implements org.springframework.security.config.ObjectPostProcessor<CsrfFilter> {
        @Override
        public <F extends CsrfFilter> F postProcess(F filter) {
            filter.setAccessDeniedHandler((request, response, failure) ->
                    response.sendRedirect(request.getContextPath() + "/login?error=stale"));
            return filter;
        }
    }

    @Bean
    AuthenticationProvider passwords(Logins logins) {
        return new AuthenticationProvider() {
            @Override
            public Authentication authenticate(Authentication attempt) {
                String address = ((WebAuthenticationDetails) attempt.getDetails()).getRemoteAddress();
                try {
                    return logins.withPassword(attempt.getName(), String.valueOf(attempt.getCredentials()), address)
                            .map(CurrentCaller::authentication)
                            .orElseThrow(() -> new BadCredentialsException("Wrong username or password"));
                } catch (ThrottledException e) {
                    throw new LockedException(e.getMessage(), e);
                }
            }

            @Override
            public boolean supports(Class<?> type) {
                return type == UsernamePasswordAuthenticationToken.class;
            }
        };
    }
}
