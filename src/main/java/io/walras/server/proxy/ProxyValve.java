package io.walras.server.proxy;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/**
 * Makes a request look as the client sent it to the proxy. Tomcat's own valve knows no {@code Forwarded}, and Spring's
 * filter believes any sender and comes too late to make the session's cookie Secure.
 */
public final class ProxyValve extends ValveBase implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private static final Logger LOG = LoggerFactory.getLogger(ProxyValve.class);
    private static final int MOST_WARNINGS = 20;

    private final TrustedProxies proxies;
    private final Set<InetAddress> warnedOf = ConcurrentHashMap.newKeySet();

    ProxyValve(TrustedProxies proxies) {
        super(true);
        this.proxies = proxies;
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addEngineValves(this);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        ForwardedHeaders headers =
                new ForwardedHeaders(name -> String.join(",", Collections.list(request.getHeaders(name))));
        if (!headers.isEmpty()) {
            Addresses.parse(request.getRemoteAddr()).ifPresent(sender -> apply(headers, sender, request));
        }
        getNext().invoke(request, response);
    }

    private void apply(ForwardedHeaders headers, InetAddress sender, Request request) {
        if (proxies.mayNameOrigin(sender)) {
            Origin local = new Origin(request.getScheme(), request.getServerName(), request.getLocalPort());
            Origin asked = headers.origin(local, proxies::mayNameOrigin);
            request.setSecure(asked.isSecure());
            request.getCoyoteRequest().scheme().setString(asked.scheme());
            request.getCoyoteRequest().serverName().setString(asked.host());
            request.setServerPort(asked.port());
        }
        if (proxies.mayNameClient(sender)) {
            headers.client(proxies::mayNameClient).ifPresent(client -> request.setRemoteAddr(client.getHostAddress()));
        } else if (warnedOf.size() < MOST_WARNINGS && warnedOf.add(sender)) {
            LOG.warn(
                    "{} forwards requests but is no trusted proxy, so wrong passwords from everyone behind it count as"
                            + " its own. If it is your proxy, add its address to {}.",
                    sender.getHostAddress(),
                    TrustedProxies.SETTING);
        }
    }
}
