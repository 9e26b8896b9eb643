package io.walras.access;

import java.security.SecureRandom;
import java.util.Base64;
import org.springframework.security.core.token.Sha512DigestUtils;

/** Tokens of 256 random bits. There is no guessing one from its hash, so a quick hash will do. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String create() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static boolean isWellFormed(String token) {
        return token.matches("[\\w-]+");
    }

    static String hash(String token) {
        return Sha512DigestUtils.shaHex(token);
    }
}
