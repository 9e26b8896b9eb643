package io.walras.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.text.ParseException;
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
    private final ECKey curveKey;
    private volatile JWSAlgorithm algorithm = JWSAlgorithm.RS256;
    private volatile String signedOut = "";
    private volatile JWTClaimsSet person = new JWTClaimsSet.Builder().build();
    private volatile String nonce = "";

    MockProvider() {
        try {
            key = new RSAKeyGenerator(2048).keyID("rsa").generate();
            curveKey = new ECKeyGenerator(Curve.P_256).keyID("curve").generate();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JOSEException e) {
            throw new IllegalStateException(e);
        }
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                issuer() + "/authorize",
                                "token_endpoint",
                                issuer() + "/token",
                                "jwks_uri",
                                issuer() + "/keys",
                                "end_session_endpoint",
                                issuer() + "/logout?tenant=a%20b",
                                "id_token_signing_alg_values_supported",
                                List.of("RS256", "PS256", "ES256", "none"),
                                "subject_types_supported",
                                List.of("public"))));
        server.createContext("/keys", call -> answer(call, new JWKSet(List.of(key, curveKey)).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.createContext("/logout", this::logout);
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
        algorithm = JWSAlgorithm.RS256;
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

    /** Until the next {@link #vouchFor}. With "none" the token is not signed. */
    public void signWith(String name) {
        algorithm = JWSAlgorithm.parse(name);
    }

    /** The subject whose session here was ended last. */
    public String signedOut() {
        return signedOut;
    }

    private String issuer() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> query = query(call);
        nonce = query.get("nonce");
        redirect(call, query.get("redirect_uri") + "?code=granted&state=" + query.get("state"));
    }

    private void logout(HttpExchange call) throws IOException {
        Map<String, String> query = query(call);
        try {
            if (CLIENT.equals(query.get("client_id")) && "a%20b".equals(query.get("tenant"))) {
                signedOut = SignedJWT.parse(query.get("id_token_hint"))
                        .getJWTClaimsSet()
                        .getSubject();
            }
        } catch (ParseException e) {
            throw new IOException(e);
        }
        redirect(call, URLDecoder.decode(query.get("post_logout_redirect_uri"), UTF_8));
    }

    private static Map<String, String> query(HttpExchange call) {
        return UriComponentsBuilder.fromUri(call.getRequestURI())
                .build()
                .getQueryParams()
                .toSingleValueMap();
    }

    private static void redirect(HttpExchange call, String address) throws IOException {
        call.getResponseHeaders().add("Location", address);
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
        JWTClaimsSet claims = new JWTClaimsSet.Builder(person)
                .claim("nonce", nonce)
                .issueTime(Date.from(Instant.now()))
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .build();
        answer(call, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", signed(claims)));
    }

    private String signed(JWTClaimsSet claims) throws IOException {
        if (algorithm.getName().equals("none")) {
            return new PlainJWT(claims).serialize();
        }
        boolean curve = JWSAlgorithm.Family.EC.contains(algorithm);
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(algorithm)
                        .keyID((curve ? curveKey : key).getKeyID())
                        .build(),
                claims);
        try {
            token.sign(curve ? new ECDSASigner(curveKey) : new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IOException(e);
        }
        return token.serialize();
    }

    private static void answer(HttpExchange call, Map<String, Object> json) throws IOException {
        call.getResponseHeaders().add("Content-Type", "application/json");
        call.sendResponseHeaders(200, 0);
        new ObjectMapper().writeValue(call.getResponseBody(), json);
        call.close();
    }
}
