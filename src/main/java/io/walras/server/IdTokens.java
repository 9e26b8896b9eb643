package io.walras.server;

import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jose.jws.JwsAlgorithm;
import org.springframework.security.oauth2.jose.jws.MacAlgorithm;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;

/** Checks an ID token by any algorithm that its provider lists. Spring by itself takes only the default, RS256. */
final class IdTokens implements JwtDecoderFactory<ClientRegistration> {
    private static final String LISTED = "id_token_signing_alg_values_supported";

    private final Map<JwsAlgorithm, OidcIdTokenDecoderFactory> decoders = new ConcurrentHashMap<>();

    @Override
    public JwtDecoder createDecoder(ClientRegistration client) {
        return token -> decoders.computeIfAbsent(algorithm(token, client), IdTokens::decoding)
                .createDecoder(client)
                .decode(token);
    }

    private static OidcIdTokenDecoderFactory decoding(JwsAlgorithm algorithm) {
        OidcIdTokenDecoderFactory factory = new OidcIdTokenDecoderFactory();
        factory.setJwsAlgorithmResolver(client -> algorithm);
        return factory;
    }

    private static JwsAlgorithm algorithm(String token, ClientRegistration client) {
        String name;
        try {
            name = SignedJWT.parse(token).getHeader().getAlgorithm().getName();
        } catch (ParseException e) {
            throw new BadJwtException("The ID token must be signed, and not encrypted.", e);
        }
        boolean listed = client.getProviderDetails().getConfigurationMetadata().get(LISTED) instanceof Collection<?> all
                && all.contains(name);
        if (!listed && !name.equals(SignatureAlgorithm.RS256.getName())) {
            throw new BadJwtException("The ID token is signed by an algorithm that is not in the provider's " + LISTED);
        }
        return Optional.<JwsAlgorithm>ofNullable(SignatureAlgorithm.from(name))
                .or(() -> Optional.ofNullable(MacAlgorithm.from(name)))
                .orElseThrow(() -> new BadJwtException(
                        "Walras cannot check " + name + ". Have the provider sign with RS256, PS256 or ES256."));
    }
}
