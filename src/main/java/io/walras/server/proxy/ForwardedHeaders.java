package io.walras.server.proxy;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What proxies say of a request, in {@code Forwarded} (RFC 7239) or in the {@code X-Forwarded-} headers. */
final class ForwardedHeaders {
    private static final Pattern PAIR = Pattern.compile("(\\w+)=\"?([^\";\\s]*)");
    private static final Pattern AUTHORITY = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d*))?");

    private final UnaryOperator<String> header;
    /** The parameters of each element of {@code Forwarded}, the nearest proxy's last. */
    private final List<Map<String, String>> elements = new ArrayList<>();

    private record Authority(String host, Optional<Integer> port) {
        static Optional<Authority> parse(String text) {
            Matcher parts = AUTHORITY.matcher(text);
            return parts.matches()
                    ? Optional.of(new Authority(
                            parts.group(1), Optional.ofNullable(parts.group(2)).flatMap(ForwardedHeaders::port)))
                    : Optional.empty();
        }
    }

    /** The function gives all lines of a header, joined by commas. */
    ForwardedHeaders(UnaryOperator<String> header) {
        this.header = header;
        // No value that is read here holds a comma, and heeding quotes would let a client's open one hide the proxy's.
        for (String element : values("Forwarded")) {
            Map<String, String> parameters = new HashMap<>();
            PAIR.matcher(element)
                    .results()
                    .forEach(pair -> parameters.put(pair.group(1).toLowerCase(Locale.ROOT), pair.group(2)));
            elements.add(parameters);
        }
    }

    boolean isEmpty() {
        return elements.isEmpty()
                && Stream.of("For", "Proto", "Host", "Port")
                        .allMatch(name -> values("X-Forwarded-" + name).isEmpty());
    }

    /**
     * The nearest sender that is no trusted proxy; what stands before it, it may have made up. A proxy that writes one
     * of the two headers passes on the client's own version of the other, so if they disagree neither is believed.
     */
    Optional<InetAddress> client(Predicate<InetAddress> trusted) {
        List<Optional<InetAddress>> claims = Stream.of(values("X-Forwarded-For"), senders())
                .filter(chain -> !chain.stream().allMatch(String::isEmpty))
                .map(chain -> Addresses.parse(chain.get(outermost(chain, trusted))))
                .distinct()
                .toList();
        return claims.size() == 1 ? claims.get(0) : Optional.empty();
    }

    /**
     * The origin that the client asked for.
     *
     * @param local the request's own scheme and host, and the port that this server listens on
     */
    Origin origin(Origin local, Predicate<InetAddress> trusted) {
        String scheme = said("Proto", trusted)
                .map(proto -> proto.toLowerCase(Locale.ROOT))
                .map(proto -> proto.equals("https") || proto.equals("wss") ? "https" : "http")
                .orElse(local.scheme());
        Optional<Authority> forwarded = said("Host", trusted).flatMap(Authority::parse);
        String host = forwarded.map(Authority::host).orElse(local.host());
        boolean rewritten = forwarded.isPresent() || !scheme.equals(local.scheme());
        // Host holds the public port if the proxy passed it on, and our own if the proxy wrote it afresh.
        Optional<Integer> passedOn = Authority.parse(header.apply("Host"))
                .filter(asked -> asked.host().equalsIgnoreCase(host))
                .flatMap(Authority::port)
                .filter(port -> !rewritten || port != local.port());
        int port = first("X-Forwarded-Port")
                .flatMap(ForwardedHeaders::port)
                .or(() -> forwarded.flatMap(Authority::port))
                .or(() -> passedOn)
                .orElse(scheme.equals("https") ? 443 : 80);
        return new Origin(scheme, host, port);
    }

    private Optional<String> said(String name, Predicate<InetAddress> trusted) {
        return first("X-Forwarded-" + name)
                .or(() -> elements.stream()
                        .skip(outermost(senders(), trusted))
                        .map(element -> element.getOrDefault(name.toLowerCase(Locale.ROOT), ""))
                        .filter(value -> !value.isEmpty())
                        .findFirst());
    }

    private List<String> senders() {
        return elements.stream().map(element -> element.getOrDefault("for", "")).toList();
    }

    /** The place in a chain of senders that the outermost trusted proxy wrote. */
    private static int outermost(List<String> chain, Predicate<InetAddress> trusted) {
        int place = Math.max(0, chain.size() - 1);
        while (place > 0 && Addresses.parse(chain.get(place)).filter(trusted).isPresent()) {
            place--;
        }
        return place;
    }

    private Optional<String> first(String name) {
        return values(name).stream().findFirst();
    }

    private List<String> values(String name) {
        return Stream.of(StringUtils.split(header.apply(name), ','))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static Optional<Integer> port(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("[1-9]\\d{0,4}"))
                .map(Integer::valueOf)
                .filter(port -> port <= 65_535);
    }
}
