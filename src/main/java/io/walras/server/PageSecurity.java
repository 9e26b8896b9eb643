package io.walras.server;

import static org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy.STRICT_ORIGIN_WHEN_CROSS_ORIGIN;

import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import com.vaadin.flow.spring.security.VaadinDefaultRequestCache;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import io.walras.access.Logins;
import io.walras.access.ThrottledException;
import io.walras.ui.CurrentCaller;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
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
            "img-src 'self' data: blob:",
            "font-src 'self' data:",
            "connect-src 'self' data: blob:",
            "object-src 'none'",
            "base-uri 'self'",
            "frame-ancestors 'self'");

    @Bean
    SecurityFilterChain pages(HttpSecurity http, VaadinDefaultRequestCache wantedPage) throws Exception {
        // After signing in, go to exactly the address that was asked for, with no marker added to its query.
        HttpSessionRequestCache exact = new HttpSessionRequestCache();
        exact.setMatchingRequestParameterName(null);
        wantedPage.setDelegateRequestCache(exact);
        return http.authorizeHttpRequests(requests -> requests.requestMatchers("/walras/**", "/webjars/**", "/error")
                        .permitAll())
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView("/login", "/login")
                                .anyRequest(AuthorizeHttpRequestsConfigurer.AuthorizedUrl::authenticated))
                .formLogin(form -> form.failureHandler(PageSecurity::backToSignIn))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        // Downloads and printing may use a frame of our own.
                        .frameOptions(frames -> frames.sameOrigin())
                        .referrerPolicy(referrer -> referrer.policy(STRICT_ORIGIN_WHEN_CROSS_ORIGIN)))
                .build();
    }

    private static void backToSignIn(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        String reason = failure.getCause() instanceof ThrottledException ? "throttled" : "password";
        response.sendRedirect(request.getContextPath() + "/login?error=" + reason);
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
