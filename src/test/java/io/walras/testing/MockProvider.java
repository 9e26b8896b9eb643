package io.walras.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.UriComponentsBuilder;

/** An OpenID provider on this machine, which signs in whomever the test has named, without asking. */
public final class MockProvider {
    private static final String CLIENT = "walras";
    private static final String SECRET = "client-secret";

    private final HttpServer server;
    private final RSAKey key;
    private volatile JWTClaimsSet person = new JWTClaimsSet.Builder().build();
    private volatile String nonce = "";

    MockProvider() {
        try {
            key = new RSAKeyGenerator(2048).keyID("only").generate();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JOSEException e) {
            throw new IllegalStateException(e);
        }
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        Map.of(
                                "issuer", issuer(),
                                "authorization_endpoint", issuer() + "/authorize",
                                "token_endpoint", issuer() + "/token",
                                "jwks_uri", issuer() + "/keys",
                                "subject_types_supported", List.of("public"))));
        server.createContext("/keys", call -> answer(call, new JWKSet(key).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        // Its thread takes after the one that starts it, and must not keep the JVM alive.
        Thread starter = new Thread(server::start);
        starter.setDaemon(true);
        starter.start();
    }

    Map<String, String> environment() {
        return Map.of(
                "WALRAS_OIDC_ISSUER", issuer(), "WALRAS_OIDC_CLIENT_ID", CLIENT, "WALRAS_OIDC_CLIENT_SECRET", SECRET);
    }

    public void vouchFor(String subject, String username, String name) {
        person = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience(CLIENT)
                .subject(subject)
                .claim("preferred_username", username)
                .claim("name", name)
                .build();
    }

    /** Makes the token one that was meant for another application. */
    public void addressTo(String client) {
        person = new JWTClaimsSet.Builder(person).audience(client).build();
    }

    private String issuer() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> query = UriComponentsBuilder.fromUri(call.getRequestURI())
                .build()
                .getQueryParams()
                .toSingleValueMap();
        nonce = query.get("nonce");
        call.getResponseHeaders()
                .add("Location", query.get("redirect_uri") + "?code=granted&state=" + query.get("state"));
        call.sendResponseHeaders(302, -1);
        call.close();
    }

    private void token(HttpExchange call) throws IOException {
        String credentials = "Basic " + HttpHeaders.encodeBasicAuth(CLIENT, SECRET, UTF_8);
        if (!credentials.equals(call.getRequestHeaders().getFirst("Authorization"))) {
            call.sendResponseHeaders(401, -1);
            call.close();
            return;
        }
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
                new JWTClaimsSet.Builder(person)
                        .claim("nonce", nonce)
                        .issueTime(Date.from(Instant.now()))
                        .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IOException(e);
        }
        answer(call, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", token.serialize()));
    }

    private static void answer(HttpExchange call, Map<String, Object> json) throws IOException {
        call.getResponseHeaders().add("Content-Type", "application/json");
        call.sendResponseHeaders(200, 0);
        new ObjectMapper().writeValue(call.getResponseBody(), json);
        call.close();
    }
}
