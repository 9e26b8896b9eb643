package io.walras.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.Analyst;
import io.walras.runs.Markets;
import io.walras.tables.ResultTable;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RunApiIT {
    private static final String SWEEP = """
            {"parameters": [
              {"setting": "CarbonPrice", "values": [0, 50]},
              {"table": "plants", "column": "cost", "where": {"technology": "gas"}, "values": [1, 1.5]}]}""";

    private final Person person = Person.create("Ada");
    private final Analyst ada = Analyst.of(person);
    private final ApiClient api = person.api();
    private final UUID town = ada.upload(Markets.town());
    private final String scenario = "/scenarios/" + town;

    @Test
    void aScriptRunsAScenarioAndGetsTheTablesThatSolveWrites() throws IOException {
        JsonNode accepted = api.post(scenario + "/runs", "{}").expect(202).json();
        String run = "/runs/" + accepted.get("id").asText();
        assertThat(accepted.get("status").asText()).isEqualTo("queued");
        assertThat(accepted.get("url").asText()).isEqualTo(TestServer.url(run));

        JsonNode solved = Analyst.eventually(() -> api.get(run).json(), json -> json.hasNonNull("finishedAt"));

        assertThat(solved.get("status").asText()).isEqualTo("solved");
        assertThat(solved.at("/summary/welfare").asDouble()).isCloseTo(90 * 90 / 2.0, within(1e-3));
        for (ResultTable table :
                Engine.solve(List.of(Markets.town()), SolveOptions.defaults()).tables()) {
            ByteArrayOutputStream direct = new ByteArrayOutputStream();
            ResultWriter.csv(table, direct);
            String served = api.get(run + "/tables/" + table.name() + ".csv")
                    .expect(200)
                    .text();
            if (!List.of("summary", "limits").contains(table.name())) {
                assertThat(served).isEqualTo(direct.toString(StandardCharsets.UTF_8));
            }
        }
        assertThat(api.get(run + "/tables/generation.csv?technology=gas").text())
                .contains("New")
                .doesNotContain("Old");
        assertThat(api.get(run + "/tables").json().findValuesAsText("name")).contains("summary", "prices");
        assertThat(api.get(run + "/tables/price.csv").expect(404).text()).contains("Did you mean");
        assertThat(api.post(run + "/cancel", "{}").json().get("status").asText())
                .isEqualTo("solved");
        assertThat(api.get("/runs?status=solved&scenario=" + town).json()).hasSize(1);
        assertThat(api.get("/runs?status=failed").json()).isEmpty();
        api.delete(run).expect(204);
        api.get(run).expect(404);
    }

    @Test
    void driversComeAsTheCommandWritesThem() throws IOException {
        String drivers = "/runs/" + ada.awaitEnd(ada.submit(town, Map.of())).id() + "/drivers.csv";
        ByteArrayOutputStream direct = new ByteArrayOutputStream();
        ResultWriter.csv(
                Engine.drivers(List.of(Markets.town()), "summary.welfare", SolveOptions.defaults())
                        .table(),
                direct);

        assertThat(api.get(drivers + "?of=summary.welfare").expect(200).text())
                .isEqualTo(direct.toString(StandardCharsets.UTF_8))
                .contains("demand,0,2,intercept,Town/power,100,90");
        assertThat(api.get(drivers + "?of=summary.welfair").expect(422).text()).contains("Did you mean");
        assertThat(api.get(drivers + "?of=limits.rent").expect(422).text()).contains("has no drivers");
        assertThat(api.get(drivers).expect(422).text()).contains("of=summary.welfare");
    }

    @Test
    void aStoppedSearchFinishesWithItsGapAndIsNotReused() {
        UUID knapsack = ada.upload(Markets.knapsack());
        String run = "/runs/" + ada.submit(knapsack, Map.of());
        JsonNode search = Analyst.eventually(() -> api.get(run + "/search").json(), json -> json.hasNonNull("gap"));
        assertThat(search.get("programs").asInt()).isPositive();

        api.post(run + "/stop", "{}").expect(200);

        JsonNode solved = Analyst.eventually(() -> api.get(run).json(), json -> json.hasNonNull("finishedAt"));
        assertThat(solved.get("status").asText()).isEqualTo("solved");
        assertThat(solved.get("message").asText()).contains("was stopped", "Its gap is 2.2%");
        assertThat(solved.at("/summary/build_gap").asDouble()).isBetween(0.02, 0.022);
        UUID ahead = ada.submitEndless();
        UUID again = ada.submit(knapsack, Map.of());
        try {
            assertThat(ada.get(again).reused()).isFalse();
            assertThat(api.post("/runs/" + ahead + "/stop", "{}").expect(422).text())
                    .contains("no plan to keep");
        } finally {
            ada.runs().delete(ada.caller(), List.of(ahead, again));
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThat(refusal("/runs", "{\"settings\": {\"FoodDistCap\": \"on\"}}"))
                .contains("Did you mean", "FoodDistrCap");
        assertThat(refusal("/runs", "{\"settings\": {\"CarbonPrice\": null}}")).contains("has no value");
        assertThat(refusal("/runs", "{\"settings\": {\"Name\": \"a\\u0000\"}}")).contains("plain text");
        assertThat(refusal("/runs", "{\"engine\": \"cplex\"}")).contains("interior-point, ojalgo");
        assertThat(refusal("/sweeps", "{}")).contains("parameters");
        assertThat(refusal("/sweeps", "{\"parameters\": [null]}")).contains("Name either a setting");
        assertThat(refusal("/sweeps", "{\"draws\": 5, \"parameters\": [{\"setting\": \"CarbonPrice\", \"min\": 1}]}"))
                .contains("least below the most");
        api.get("/runs?limit=0").expect(422);
        assertThat(api.get("/runs").json()).isEmpty();
    }

    @Test
    void aScriptSweepsAGrid() {
        JsonNode accepted = api.post(scenario + "/sweeps", SWEEP).expect(202).json();
        String sweep = "/sweeps/" + accepted.get("id").asText();
        assertThat(accepted.get("url").asText()).isEqualTo(TestServer.url(sweep));

        JsonNode finished = Analyst.eventually(
                () -> api.get(sweep).json(), json -> json.get("status").asText().equals("finished"));

        assertThat(finished.at("/counts/solved").asInt()).isEqualTo(4);
        JsonNode members = api.get(sweep + "/runs").json();
        assertThat(members.at("/2/values").toString()).isEqualTo("[\"50\",\"1\"]");
        // At 50 a tonne gas serves 50 MW; half as dear again, it loses to coal, which serves 40.
        assertThat(members.at("/2/run/summary/emissions").asDouble()).isCloseTo(20, within(1e-4));
        assertThat(members.at("/3/run/summary/emissions").asDouble()).isCloseTo(40, within(1e-4));
        assertThat(api.get(sweep + "/runs.csv").text().lines())
                .hasSize(5)
                .first()
                .asString()
                .contains("run,CarbonPrice,plants.cost (technology gas),status,welfare");
        assertThat(api.get("/sweeps").json()).hasSize(1);
        api.delete(sweep).expect(204);
        assertThat(api.get("/runs").json()).isEmpty();
    }

    @Test
    void everyRouteChecksTheCallersRole() {
        String sweep = "/sweeps/"
                + api.post(scenario + "/sweeps", SWEEP).json().get("id").asText();
        String run = "/runs/" + ada.awaitEnd(ada.submit(town, Map.of())).id();
        ApiClient viewer =
                Person.create("Vi").join(person.team(), TeamRole.VIEWER).api();
        ApiClient stranger = Person.create("Sam").api();

        for (String path : List.of(
                run,
                run + "/findings",
                run + "/tables",
                run + "/tables/prices.csv",
                sweep,
                sweep + "/runs",
                sweep + "/runs.csv")) {
            viewer.get(path).expect(200);
            stranger.get(path).expect(404);
            ApiClient.anonymous().get(path).expect(401);
        }
        for (String path : List.of(scenario + "/runs", scenario + "/sweeps", run + "/cancel", sweep + "/cancel")) {
            viewer.post(path, "{}").expect(403);
            stranger.post(path, "{}").expect(404);
        }
        for (String path : List.of(run, sweep)) {
            viewer.delete(path).expect(403);
            stranger.delete(path).expect(404);
        }
        assertThat(stranger.get("/runs?scenario=" + town).json()).isEmpty();
        assertThat(stranger.get("/sweeps?scenario=" + town).json()).isEmpty();
    }

    private String refusal(String route, String body) {
        return api.post(scenario + route, body).expect(422).text();
    }
}
