package io.walras.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PeopleApiIT {
    private final Person ada = Person.create("Ada");

    @Test
    void aTokenWorksUntilItIsRevoked() {
        ApiClient api = ApiClient.signIn(TestServer.url(""), ada.username(), Person.PASSWORD);
        assertThat(api.get("/teams").expect(200).json().at("/0/role").asText()).isEqualTo("owner");
        String id = api.get("/tokens").json().at("/0/id").asText();

        Person.create("Ben").api().delete("/tokens/" + id).expect(404);
        api.delete("/tokens/" + id).expect(204);

        assertThat(problem(api.get("/teams"), 401)).contains("Bearer TOKEN");
    }

    @Test
    void wrongPasswordsAreThrottled() {
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(problem(askForToken("a guess"), 401)).isEqualTo("Wrong username or password.");
        }

        ApiClient.Response sixth = askForToken(Person.PASSWORD);

        assertThat(problem(sixth, 429)).startsWith("Too many wrong passwords");
        assertThat(Integer.parseInt(sixth.header("Retry-After"))).isBetween(1, 31);
    }

    @Test
    void everyMistakeGetsAProblemDocument() {
        ApiClient api = ada.api();

        assertThat(problem(api.post("/tokens", "{"), 400)).contains("not valid JSON");
        assertThat(problem(api.post("/tokens", "{}"), 400)).contains("username");
        assertThat(problem(api.post("/tokens", "{\"username\": []}"), 400)).contains("\"username\"");
        assertThat(problem(api.post("/tokens", "{\"user\": \"ada\"}"), 400)).contains("no field \"user\"");
        assertThat(problem(api.delete("/tokens/seven"), 404)).contains("does not exist");
        assertThat(problem(api.put("/teams", "{}"), 405)).contains("PUT");
        assertThat(problem(api.get("/nothing"), 404)).contains("/api/docs");
    }

    @Test
    void healthIsOpenAndMetricsAreForAdmins() {
        assertThat(ApiClient.anonymous().get("/actuator/health").expect(200).text())
                .isEqualTo("{\"status\":\"UP\"}");
        ApiClient.anonymous().get("/actuator/prometheus").expect(401);
        ada.api().get("/actuator/prometheus").expect(403);

        ApiClient admin = TestServer.admin().api();
        assertThat(admin.get("/actuator/prometheus").expect(200).text())
                .contains("jvm_memory_used_bytes", "hikaricp_connections", "http_server_requests")
                .containsPattern("walras_worker_slots [1-9]")
                .containsPattern("walras_runs_queued \\d")
                .containsPattern("walras_runs_running \\d")
                .containsPattern("walras_runs_longest_wait_seconds \\d");
        admin.get("/actuator/env").expect(404);
    }

    @Test
    void theApiDescribesItself() {
        JsonNode paths =
                ApiClient.anonymous().get("/v3/api-docs").expect(200).json().get("paths");

        assertThat(paths.get("/api/v1/teams").get("get").has("parameters")).isFalse();
        try (Tab tab = Tab.anonymous()) {
            tab.page().navigate(TestServer.url("/api/docs"));
            tab.shows("List your teams");
        }
    }

    private ApiClient.Response askForToken(String password) {
        return ApiClient.anonymous().post("/tokens", Map.of("username", ada.username(), "password", password));
    }

    private static String problem(ApiClient.Response response, int status) {
        assertThat(response.expect(status).header("Content-Type")).startsWith("application/problem+json");
        assertThat(response.json().get("status").asInt()).isEqualTo(status);
        return response.json().get("detail").asText();
    }
}
