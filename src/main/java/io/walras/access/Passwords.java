package io.walras.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Hashes passwords. Each hash names its method, so a later release can move to another and still read these. */
final class Passwords {
    private static final int SHORTEST = 8;
    /** All that bcrypt reads. */
    private static final int MOST_BYTES = 72;

    private static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    private Passwords() {}

    static String hashChosen(String password) {
        if (password.length() < SHORTEST) {
            throw new RefusedException("Choose a password of at least " + SHORTEST + " characters.");
        }
        return hash(password);
    }

    static String hash(String password) {
        if (!fits(password)) {
            throw new RefusedException("Choose a password of at most " + MOST_BYTES + " bytes.");
        }
        return ENCODER.encode(password);
    }

    /** Takes as long without a hash as with one, so that the time does not tell whether an account exists. */
    static boolean matches(String password, @Nullable String hash) {
        if (!fits(password)) {
            return false;
        }
        if (hash == null) {
            ENCODER.encode(password);
            return false;
        }
        return ENCODER.matches(password, hash);
    }

    private static boolean fits(String password) {
        return password.getBytes(UTF_8).length <= MOST_BYTES;
    }
}
