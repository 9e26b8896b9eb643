package io.walras.server.proxy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads IP addresses without ever asking a name server. */
final class Addresses {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
    private static final String PORT = "(?::[\\w.-]+)?";
    private static final Pattern V4 = Pattern.compile("(" + OCTET + "(?:\\." + OCTET + "){3})" + PORT);
    private static final Pattern V6 = Pattern.compile("\\[?([\\p{XDigit}:.]+)(?:%\\w+)?(?:]" + PORT + ")?");

    private Addresses() {}

    /** A port is dropped. A name, "unknown" and an address that a proxy has disguised give nothing. */
    static Optional<InetAddress> parse(String text) {
        Matcher v4 = V4.matcher(text);
        Matcher v6 = V6.matcher(text);
        try {
            if (v4.matches()) {
                return Optional.of(InetAddress.getByName(v4.group(1)));
            }
            return v6.matches() && v6.group(1).contains(":")
                    ? Optional.of(InetAddress.getByName("[" + v6.group(1) + "]"))
                    : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
