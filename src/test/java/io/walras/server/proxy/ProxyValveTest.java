package io.walras.server.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.database.Environment;
import io.walras.database.StartException;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Requests are made in memory, for a server on port 8080. Headers stand between ampersands, with X- for X-Forwarded-. */
class ProxyValveTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            nginx, as in the manual  | w.example:8443 | X-Proto: https & X-Host: w.example & X-Port: 8443 | https://w.example:8443
            the port in Host alone   | w.example:8443 | X-Proto: https & X-Host: w.example                | https://w.example:8443
            nginx, Host passed on    | w.example:8443 | X-Proto: https                                    | https://w.example:8443
            Caddy                    | w.example:8443 | X-Proto: https & X-Host: w.example:8443           | https://w.example:8443
            Apache                   | 127.0.0.1:8080 | X-Proto: https & X-Host: w.example:8443           | https://w.example:8443
            Apache on port 443       | 127.0.0.1:8080 | X-Proto: https & X-Host: w.example                | https://w.example:443
            our own name and port    | localhost:8080 | X-Proto: http & X-Host: localhost                 | http://localhost:80
            plain HTTP, port mapped  | w.example:8080 | X-Proto: http                                     | http://w.example:8080
            only the client is named | w.example:81   | X-For: 192.0.2.1                                  | http://w.example:81
            Traefik, for a WebSocket | w.example      | X-Proto: wss & X-Port: 443                        | https://w.example:443
            two proxies              | inner:8080     | X-Proto: https, http & X-Host: w.example, inner   | https://w.example:443
            IPv6                     | inner:8080     | X-Proto: HTTPS & X-Host: [2001:db8::1]:8443       | https://[2001:db8::1]:8443
            nonsense                 | w.example      | X-Proto: https & X-Host: a/b?c & X-Port: 99999    | https://w.example:443
            Forwarded                | inner:8080     | Forwarded: for=192.0.2.1;Proto=https;Host="w.example:8443" | https://w.example:8443
            Forwarded with no host   | w.example:8443 | Forwarded: proto=https;for=192.0.2.1              | https://w.example:8443
            Forwarded by two         | inner:8080     | Forwarded: for=192.0.2.1;proto=https;host=w.example, for=127.0.0.1;proto=http;host=inner | https://w.example:443
            a client's own element   | inner:8080     | Forwarded: host=own.example & Forwarded: for=192.0.2.1;host=w.example | http://w.example:80
            a client's own Forwarded | w.example      | X-Proto: https & X-Host: w.example & Forwarded: proto=http;host=own.example | https://w.example:443
            """)
    void linksHoldThePublicOrigin(String proxy, String host, String headers, String origin) throws Exception {
        Request request = through(valve(""), "127.0.0.1", host, headers);

        assertThat(originOf(request)).isEqualTo(origin);
        assertThat(request.isSecure()).isEqualTo(origin.startsWith("https"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                   | 127.0.0.1       | X-For: 192.0.2.1                                  | 192.0.2.1
            ''                   | 0:0:0:0:0:0:0:1 | X-For: 192.0.2.1:51234                            | 192.0.2.1
            ''                   | 10.0.0.5        | X-For: 192.0.2.1                                  | 10.0.0.5
            ''                   | 127.0.0.1       | X-For: 192.0.2.1, 192.168.1.9                     | 192.168.1.9
            ''                   | 127.0.0.1       | X-For: 192.0.2.1, unknown                         | 127.0.0.1
            10.0.0.5             | 10.0.0.5        | X-For: 192.0.2.1                                  | 192.0.2.1
            10.0.0.5             | 127.0.0.1       | X-For: 192.0.2.1                                  | 127.0.0.1
            10.0.0.0/24, fd00::1 | 10.0.0.5        | X-For: 192.0.2.9, 192.0.2.1 & X-For: fd00::1      | 192.0.2.1
            ''                   | 127.0.0.1       | Forwarded: For="[2001:db8:cafe::17]:4711"         | 2001:db8:cafe:0:0:0:0:17
            ''                   | 127.0.0.1       | Forwarded: for=192.0.2.9;by=", for=192.0.2.1      | 192.0.2.1
            ''                   | 127.0.0.1       | Forwarded: for=_hidden                            | 127.0.0.1
            ''                   | 127.0.0.1       | Forwarded: for=192.0.2.1 & X-For: 192.0.2.1       | 192.0.2.1
            ''                   | 127.0.0.1       | Forwarded: for=192.0.2.1 & X-For: 192.0.2.9       | 127.0.0.1
            ''                   | 127.0.0.1       | Forwarded: proto=https & X-For: 192.0.2.1         | 192.0.2.1
            """)
    void theClientIsWhomATrustedProxySaw(String trusted, String sender, String headers, String client)
            throws Exception {
        assertThat(through(valve(trusted), sender, "w.example", headers).getRemoteAddr())
                .isEqualTo(client);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void anUnnamedProxyOnAPrivateNetworkKeepsItsLinksAndItsOperatorIsToldOnce(CapturedOutput log) throws Exception {
        ProxyValve valve = valve("");
        String headers = "X-Proto: https & X-Host: w.example & X-For: 192.0.2.1";
        through(valve, "172.18.0.1", "app:8080", headers);

        assertThat(originOf(through(valve, "172.18.0.1", "app:8080", headers))).isEqualTo("https://w.example:443");
        assertThat(log.getAll())
                .containsOnlyOnce("172.18.0.1 forwards requests")
                .contains("WALRAS_TRUSTED_PROXIES");
        assertThat(through(valve, "192.0.2.1", "app:8080", headers).isSecure()).isFalse();
        assertThat(through(valve("10.0.0.5"), "172.18.0.1", "app:8080", headers).isSecure())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example", "10.0.0.0/33", "10.0.0.5:80", "10.0.0", "*", "::g"})
    void aSettingThatIsNoAddressIsRefusedByName(String setting) {
        assertThatThrownBy(() -> valve(setting))
                .isInstanceOf(StartException.class)
                .hasMessageStartingWith("WALRAS_TRUSTED_PROXIES holds \"" + setting + "\". List IP addresses");
    }

    private static ProxyValve valve(String trusted) {
        ProxyValve valve =
                new ProxyValve(TrustedProxies.read(new Environment(Map.of(TrustedProxies.SETTING, trusted))));
        valve.setNext(new ValveBase() {
            @Override
            public void invoke(Request request, Response response) {}
        });
        return valve;
    }

    private static Request through(ProxyValve valve, String sender, String host, String headers)
            throws IOException, ServletException {
        org.apache.coyote.Request wire = new org.apache.coyote.Request();
        wire.scheme().setString("http");
        wire.serverName().setString(host.replaceFirst(":\\d+$", ""));
        for (String line : ("Host: " + host + " & " + headers)
                .replace("X-", "X-Forwarded-")
                .split(" & ", -1)) {
            String[] parts = line.split(": ", 2);
            wire.getMimeHeaders().addValue(parts[0]).setString(parts[1]);
        }
        Request request = new Request(new Connector());
        request.setCoyoteRequest(wire);
        request.setRemoteAddr(sender);
        request.setLocalPort(8080);
        valve.invoke(request, new Response());
        return request;
    }

    private static String originOf(Request request) {
        return request.getScheme() + "://" + request.getServerName() + ":" + request.getServerPort();
    }
}
