package io.walras.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Calls the API as a script would. A path is taken under {@code /api/v1} unless it starts with /api or /actuator. */
public final class ApiClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String origin;
    private final @Nullable String token;

    public static final class Response {
        private final HttpResponse<byte[]> response;

        private Response(HttpResponse<byte[]> response) {
            this.response = response;
        }

        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            try {
                return JSON.readTree(bytes());
            } catch (IOException e) {
                throw new AssertionError("Not JSON: " + this, e);
            }
        }

        /** Fails, showing the body, unless the status is this one. */
        public Response expect(int status) {
            assertThat(status())
                    .as("%s answered %s", response.request(), text())
                    .isEqualTo(status);
            return this;
        }

        @Override
        public String toString() {
            return status() + " " + text();
        }
    }

    public ApiClient(String origin, @Nullable String token) {
        this.origin = origin;
        this.token = token;
    }

    public static ApiClient anonymous() {
        return new ApiClient(TestServer.url(""), null);
    }

    public static ApiClient signIn(String origin, String username, String password) {
        Response issued =
                new ApiClient(origin, null).post("/tokens", Map.of("username", username, "password", password));
        return new ApiClient(origin, issued.expect(201).json().get("token").asText());
    }

    public Response get(String path) {
        return send("GET", path, null);
    }

    /** The body is JSON text, or anything that Jackson can write as JSON. */
    public Response post(String path, Object body) {
        return send("POST", path, body);
    }

    public Response put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Response patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public Response delete(String path) {
        return send("DELETE", path, null);
    }

    public Response send(String method, String path, @Nullable Object body) {
        if (body == null) {
            return exchange(request(path).method(method, BodyPublishers.noBody()));
        }
        String json =
                body instanceof String text ? text : JSON.valueToTree(body).toString();
        return exchange(
                request(path).header("Content-Type", "application/json").method(method, BodyPublishers.ofString(json)));
    }

    /** Posts the content as the multipart field {@code file}. */
    public Response upload(String path, Map<String, String> fields, String filename, byte[] content) {
        return upload("POST", path, fields, filename, content);
    }

    public Response upload(String method, String path, Map<String, String> fields, String filename, byte[] content) {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        StringBuilder head = new StringBuilder();
        fields.forEach((name, value) -> head.append(part + "\"" + name + "\"\r\n\r\n" + value + "\r\n"));
        head.append(part + "\"file\"; filename=\"" + filename + "\"\r\n\r\n");
        return exchange(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .method(
                        method,
                        BodyPublishers.concat(
                                BodyPublishers.ofString(head.toString()),
                                BodyPublishers.ofByteArray(content),
                                BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"))));
    }

    private HttpRequest.Builder request(String path) {
        String prefix = path.matches("/(api|actuator|v3)/.*") ? "" : "/api/v1";
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(origin + prefix + path)).timeout(Duration.ofMinutes(2));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    /** Sends any request, and follows no redirect. */
    public static Response exchange(HttpRequest.Builder request) {
        try {
            return new Response(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
