package io.walras.server.proxy;

import io.walras.database.Environment;
import io.walras.database.StartException;
import java.net.InetAddress;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.catalina.util.NetMask;
import org.apache.commons.lang3.StringUtils;

/**
 * Whose word is taken. Saying who the client is steers the password throttle, so it takes a proxy that the operator
 * has named or that runs on this machine. Saying the public address changes only the sender's own links, so until any
 * proxy is named, one on a private network may do that.
 */
public final class TrustedProxies {
    static final String SETTING = "WALRAS_TRUSTED_PROXIES";

    private static final String LOOPBACK = "127.0.0.0/8, ::1";
    private static final String PRIVATE =
            "10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16, fc00::/7, fe80::/10";

    private final List<NetMask> forClients;
    private final List<NetMask> forOrigins;

    private TrustedProxies(String forClients, String forOrigins) {
        this.forClients = ranges(forClients);
        this.forOrigins = ranges(forOrigins);
    }

    public static TrustedProxies read(Environment environment) {
        return environment
                .text(SETTING)
                .map(named -> new TrustedProxies(named, named))
                .orElseGet(() -> new TrustedProxies(LOOPBACK, LOOPBACK + ", " + PRIVATE));
    }

    boolean mayNameClient(InetAddress sender) {
        return forClients.stream().anyMatch(range -> range.matches(sender));
    }

    boolean mayNameOrigin(InetAddress sender) {
        return forOrigins.stream().anyMatch(range -> range.matches(sender));
    }

    private static List<NetMask> ranges(String list) {
        return Pattern.compile("[,\\s]+")
                .splitAsStream(list)
                .filter(range -> !range.isEmpty())
                .map(TrustedProxies::range)
                .toList();
    }

    private static NetMask range(String text) {
        String mistake = ("%s holds \"%s\". List IP addresses or ranges, with no names or ports and with commas"
                        + " between them, as in 10.0.0.5, 172.18.0.0/16.")
                .formatted(SETTING, text);
        if (Addresses.parse(StringUtils.substringBefore(text, '/')).isEmpty()
                || StringUtils.countMatches(text, ':') == 1) {
            throw new StartException(mistake);
        }
        try {
            return new NetMask(text);
        } catch (IllegalArgumentException e) {
            throw new StartException(mistake, e);
        }
    }
}
