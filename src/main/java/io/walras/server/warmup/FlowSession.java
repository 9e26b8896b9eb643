package io.walras.server.warmup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.jsoup.Jsoup;

/** A signed-in tab without a browser. It speaks Vaadin's protocol, so the server builds each page in full. */
public final class FlowSession {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String NAVIGATION = """
            {"csrfToken": "%s", "syncId": %d, "clientId": %d, "rpc": [{"type": "event", "node": 1,
              "event": "ui-navigate",
              "data": {"route": "%s", "query": "%s", "appShellTitle": "", "historyState": {}, "trigger": "client"}}]}""";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .cookieHandler(new CookieManager())
            .build();
    private final String origin;
    private final JsonNode start;
    private int sent;

    public FlowSession(String origin, String username, String password) throws IOException, InterruptedException {
        this.origin = origin;
        String csrf =
                Jsoup.parse(send(request("/login"))).select("meta[name=_csrf]").attr("content");
        String form = "username=%s&password=%s&_csrf=%s"
                .formatted(username, URLEncoder.encode(password, StandardCharsets.UTF_8), csrf);
        send(post("/login", "application/x-www-form-urlencoded", form));
        start = JSON.readTree(send(request("/?v-r=init&location=&query="))).required("appConfig");
    }

    /** Follows a link, and returns the changes that the server sends for the page. */
    public String navigate(String path) throws IOException, InterruptedException {
        URI link = URI.create(path);
        String message = NAVIGATION.formatted(
                start.at("/uidl/Vaadin-Security-Key").asText(),
                sent,
                sent++,
                link.getPath(),
                Objects.toString(link.getQuery(), ""));
        return send(post("/?v-r=uidl&v-uiId=" + start.path("v-uiId").asInt(), "application/json", message));
    }

    private HttpRequest.Builder post(String path, String type, String body) {
        return request(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(origin + path)).timeout(Duration.ofMinutes(1));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
            throw new IOException(answer.uri() + " answered " + answer.statusCode());
        }
        return answer.body();
    }
}
