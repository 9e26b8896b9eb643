package io.walras.api;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.variant;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.walras.access.Caller;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.formats.input.InputFile;
import io.walras.formats.write.ScenarioWriter;
import io.walras.runs.Analyst;
import io.walras.tables.Layer;
import io.walras.testing.ApiClient;
import io.walras.testing.ApiClient.Response;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import io.walras.workspace.Comments;
import io.walras.workspace.Difference;
import io.walras.workspace.Scenarios;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioApiIT {
    private final Person ada = Person.create("Ada");
    private final ApiClient api = ada.api();

    private Response upload(Layer layer, Map<String, String> fields) {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            new ScenarioWriter(Engine.catalog()).zip(layer, zip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return api.upload("/scenarios", fields, layer.name() + ".zip", zip.toByteArray());
    }

    private static byte[] zipOf(String file, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(file));
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private String create() {
        return upload(market("Base"), Map.of()).expect(201).json().get("id").asText();
    }

    @ParameterizedTest
    @ValueSource(ints = {501, 7_000})
    void aVeryLongTableNameIsRefusedInPlainWords(int length) throws IOException {
        // PostgreSQL would compress a name of one letter until it fitted its index.
        String name = new Random(1)
                .ints(length, 'a', 'z')
                .mapToObj(Character::toString)
                .collect(joining());
        String id = create();
        String table = "/scenarios/" + id + "/tables/" + name;

        assertThat(api.get(table).expect(404).text()).contains("There is no table");
        assertThat(api.patch(table, Map.of("rows", List.of())).expect(404).text())
                .contains("There is no table");
        assertThat(api.upload("/scenarios", Map.of("parent", id), "long.zip", zipOf(name + ".csv", "a,b\n1,2\n"))
                        .expect(422)
                        .text())
                .contains("is longer than 500 characters. Shorten it.");
    }

    @Test
    void aMoveTakesAllThatBelongsToTheScenario() {
        UUID base = UUID.fromString(create());
        UUID toll = TestServer.bean(Scenarios.class).createVariant(ada.caller(), base, variant("Toll"));
        UUID run = Analyst.of(ada).submit(toll, Map.of());
        String sweep = api.post(
                        "/scenarios/" + base + "/sweeps",
                        "{\"parameters\": [{\"setting\": \"CarbonPrice\", \"values\": [\"0\", \"1\"]}]}")
                .expect(202)
                .json()
                .get("id")
                .asText();
        Comments comments = TestServer.bean(Comments.class);
        List.of(toll, run).forEach(subject -> comments.add(ada.caller(), ada.team(), subject, "Look"));
        Caller visitor = TestServer.bean(ShareLinks.class).open(ada.share(run).token());
        Person ben = Person.create("Ben");
        Person cleo = Person.create("Cleo").join(ada.team(), TeamRole.EDITOR);
        Map<String, Object> toBen = Map.of("team", ben.team());

        api.patch("/scenarios/" + base, toBen).expect(404);
        ada.join(ben.team(), TeamRole.EDITOR);
        ada.join(cleo.team(), TeamRole.VIEWER);
        api.patch("/scenarios/" + base, Map.of("team", cleo.team())).expect(403);
        cleo.api().patch("/scenarios/" + base, Map.of("team", cleo.team())).expect(403);
        assertThat(api.patch("/scenarios/" + toll, toBen).expect(422).text()).contains("takes its variants along");
        api.patch("/scenarios/" + base, Map.of("team", ben.team(), "name", " ")).expect(422);
        ben.api().get("/runs/" + run).expect(404);
        assertThat(api.patch("/scenarios/" + base, toBen)
                        .expect(200)
                        .json()
                        .get("team")
                        .asText())
                .isEqualTo(ben.team().toString());

        for (String path : List.of("/scenarios/" + toll, "/runs/" + run, "/sweeps/" + sweep)) {
            ben.api().get(path).expect(200);
            cleo.api().get(path).expect(404);
        }
        assertThat(ben.api().get("/sweeps/" + sweep + "/runs").json()).hasSize(2);
        assertThat(List.of(toll, run))
                .allMatch(subject ->
                        comments.list(ben.caller(), ben.team(), subject).size() == 1);
        assertThat(Analyst.of(ada).runs().get(visitor, run).team()).isEqualTo(ben.team());
        Analyst.of(ada).awaitSweep(UUID.fromString(sweep));
        Analyst.of(ada).awaitEnd(run);
    }

    @Test
    void aVariantExportsWithItsParentsUnderIt() {
        Layer toll = variant("Toll", sheet("roads", "road,cost", "north,9"));
        JsonNode created = upload(toll, Map.of("parent", create())).expect(201).json();
        String id = created.get("id").asText();
        assertThat(created.get("url").asText()).endsWith("/scenarios/" + id);

        for (String file : List.of("export.zip", "export.xlsx")) {
            byte[] bytes = api.get("/scenarios/" + id + "/" + file).expect(200).bytes();
            Layer exported = new ScenarioReader(Engine.catalog())
                    .read("", List.of(InputFile.of(file, bytes)))
                    .layer();
            assertThat(Difference.between(List.of(market("Base"), toll), List.of(exported)))
                    .isEmpty();
        }
        assertThat(api.get("/scenarios").json().findValuesAsText("name")).containsExactly("Toll", "Base");
    }

    @Test
    void badInputGetsEveryProblemAndStoresNothing() {
        String parent = create();
        JsonNode refusal = upload(
                        variant("Bad", sheet("roads", "road,to,cost", "north,Towm,", "east,,cheap")),
                        Map.of("parent", parent))
                .expect(422)
                .json();

        assertThat(refusal.get("problems"))
                .extracting(problem -> problem.get("table").asText() + " " + problem.get("row") + " "
                        + problem.get("column").asText())
                .containsExactlyInAnyOrder("roads 2 to", "roads 3 cost");
        assertThat(refusal.toString()).contains("Did you mean");
        api.upload("/scenarios", Map.of(), "x.zip", "no zip".getBytes(UTF_8)).expect(422);
        assertThat(api.get("/scenarios").json()).hasSize(1);
    }

    @Test
    void rowsAreEditedByKey() {
        String roads = "/scenarios/" + create() + "/tables/roads";

        JsonNode saved = api.patch(roads, """
                        {"revision": 0, "rows": [
                          {"road": "north", "cost": 4.50, "capacity": null},
                          {"road": "east", "remove": true},
                          {"road": "west", "from": "Port", "to": "Nowhere"}]}""").expect(200).json();

        assertThat(saved.get("revision").asLong()).isEqualTo(1);
        assertThat(saved.get("problems").findValuesAsText("column")).containsExactly("to");
        JsonNode read = api.get(roads + "?limit=1").expect(200).json();
        assertThat(read.get("count").asInt()).isEqualTo(2);
        assertThat(read.get("rows").toString())
                .isEqualTo(
                        "[{\"road\":\"north\",\"from\":\"Farm\",\"to\":\"Town\",\"cost\":\"4.50\",\"capacity\":\"\"}]");
    }

    @Test
    void slipsInAnEditAreRefusedWhole() {
        String scenario = "/scenarios/" + create();
        String roads = scenario + "/tables/roads";

        assertThat(api.patch(
                                roads,
                                "{\"rows\": [{\"road\": \"east\", \"cost\": 1}, {\"road\": \"north\", \"cots\": 1}]}")
                        .expect(422)
                        .text())
                .contains("Did you mean");
        api.patch(roads, "{\"rows\": [{\"cost\": 1}]}").expect(422);
        api.patch(roads, "{\"rows\": [null]}").expect(422);
        api.patch(roads, "{}").expect(422);
        api.patch(roads, "{\"revision\": 7, \"rows\": []}").expect(409);
        api.get(scenario + "/tables/rods").expect(404);
        assertThat(api.get(roads).json().get("revision").asLong()).isZero();
    }

    /** Supply at Town is 15 + q, so 45 at 60 needs a demand intercept of 105 in place of 100. */
    @Test
    void calibratingWritesAVariantAndKeepsItsFit() {
        String base = "/scenarios/" + create();
        assertThat(api.post(base + "/calibrate", "{}").expect(422).text()).contains("nothing to calibrate to");
        api.patch(base + "/tables/periods", "{\"rows\": [{\"period\": \"now\"}]}")
                .expect(200);
        api.patch(base + "/tables/observed_consumption", """
                {"rows": [{"period": "now", "place": "Town", "commodity": "grain", "quantity": 45}]}""").expect(200);

        JsonNode made = api.post(base + "/calibrate", Map.of("name", "Fitted"))
                .expect(201)
                .json();

        String variant = "/scenarios/" + made.get("id").asText();
        assertThat(made.at("/fit/0/before").asDouble()).isCloseTo(42.5, within(1e-4));
        assertThat(made.at("/fit/0/after").asDouble()).isCloseTo(45, within(1e-2));
        assertThat(api.get(variant + "/tables/demand")
                        .json()
                        .at("/rows/1/intercept")
                        .asDouble())
                .isCloseTo(105, within(1e-2));
        assertThat(api.get(variant + "/fit").expect(200).json()).isEqualTo(made);
        api.get(base + "/fit").expect(404);
        api.patch(base + "/tables/roads", "{\"rows\": [{\"road\": \"east\", \"cost\": 1}]}")
                .expect(200);
        assertThat(api.get(variant + "/fit").json().get("stale").asBoolean()).isTrue();
    }

    @Test
    void renamesDeletesAndRestores() {
        String scenario = "/scenarios/" + create();
        ApiClient viewer = Person.create("Vi").join(ada.team(), TeamRole.VIEWER).api();

        api.patch(scenario, Map.of("name", "Renamed")).expect(200);
        JsonNode described = viewer.get(scenario).expect(200).json();
        assertThat(described.get("name").asText()).isEqualTo("Renamed");
        assertThat(described.at("/tables/nodes").asInt()).isEqualTo(3);
        viewer.delete(scenario).expect(403);

        api.delete(scenario).expect(204);
        api.get(scenario).expect(404);
        assertThat(api.get("/scenarios?bin=true").json()).hasSize(1);
        api.post(scenario + "/restore", "{}").expect(200);
        api.get(scenario).expect(200);
    }
}
