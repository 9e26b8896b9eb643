package io.walras.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.Rights;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;

/** The API and the metrics take a bearer token and no cookie, so another site cannot make a browser call them. */
@Configuration(proxyBeanMethods = false)
class ApiSecurity {
    private static final String SCHEME = "Bearer ";

    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http, ApiTokens tokens, Rights rights, ObjectMapper json) throws Exception {
        return http.securityMatcher("/api/**", "/actuator/**", "/v3/api-docs/**", "/v3/api-docs.yaml")
                .csrf(csrf -> csrf.disable())
                .logout(logout -> logout.disable())
                .requestCache(cache -> cache.disable())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(bearer(tokens), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(HttpMethod.POST, "/api/v1/tokens")
                        .permitAll()
                        .requestMatchers("/api/v1/**")
                        .authenticated()
                        .requestMatchers("/actuator/health")
                        .permitAll()
                        .requestMatchers("/actuator/**")
                        .access((who, request) -> new AuthorizationDecision(
                                who.get().getPrincipal() instanceof Caller caller && rights.isAdmin(caller)))
                        // What is left is the API's description.
                        .anyRequest()
                        .permitAll())
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, failure) -> {
                            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, SCHEME.strip());
                            refuse(
                                    response,
                                    json,
                                    HttpStatus.UNAUTHORIZED,
                                    "Send a valid token as \"Authorization: Bearer TOKEN\". POST /api/v1/tokens makes one.");
                        })
                        .accessDeniedHandler((request, response, failure) ->
                                refuse(response, json, HttpStatus.FORBIDDEN, "Only an admin can read this.")))
                .build();
    }

    private static jakarta.servlet.Filter bearer(ApiTokens tokens) {
        return (request, response, chain) -> {
            String header = ((HttpServletRequest) request).getHeader(HttpHeaders.AUTHORIZATION);
            if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
                tokens.holder(header.substring(SCHEME.length()).strip())
                        .ifPresent(user -> SecurityContextHolder.setContext(new SecurityContextImpl(
                                UsernamePasswordAuthenticationToken.authenticated(user, null, List.of()))));
            }
            chain.doFilter(request, response);
        };
    }

    private static void refuse(HttpServletResponse response, ObjectMapper json, HttpStatus status, String detail)
            throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        json.writeValue(response.getOutputStream(), ProblemDetail.forStatusAndDetail(status, detail));
    }
}
