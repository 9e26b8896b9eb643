package io.walras.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.walras.engine.Sketch;
import io.walras.runs.Analyst;
import io.walras.study.Border;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The figures are those of {@link Border}. */
class StudyApiIT {
    private final Person person = Person.create("Ada");
    private final ApiClient api = person.api();
    private final UUID border =
            Analyst.of(person).upload(Border.SCENARIO.layers().get(0));

    @Test
    void theAnswerOfSeekingBecomesAVariantUnlessItIsOutOfReach() {
        JsonNode met = ended(start(border, seek(50)));

        assertThat(met.get("status").asText()).isEqualTo("solved");
        assertThat(table(met, "seek.csv")).contains("road_cargo.tax,19.333");
        assertThat(api.get("/scenarios/" + met.get("variant").asText() + "/tables/road_cargo")
                        .json()
                        .at("/rows/0/tax")
                        .asDouble())
                .isCloseTo(58.0 / 3, within(1e-5));

        JsonNode missed = ended(start(border, seek(70)));
        assertThat(missed.get("status").asText()).isEqualTo("infeasible");
        assertThat(missed.get("message").asText()).contains("nearest value found is 60");
        assertThat(missed.hasNonNull("variant")).isFalse();
        assertThat(api.get("/runs").json())
                .as("a study's parts are not listed as runs")
                .isEmpty();
    }

    @Test
    void samplesAreJoinedFromTheirBatchesAndPairDrawByDraw() {
        UUID tariff = TestServer.bean(Scenarios.class)
                .createVariant(
                        person.caller(),
                        border,
                        Sketch.of("# road_cargo\nroad,commodity,tax\nBorder,grain,10")
                                .layers()
                                .get(0));
        Map<String, Object> sample = Map.of("kind", "sample", "draws", 52, "seed", 3);
        String base = start(border, sample);
        JsonNode policy = ended(start(tariff, sample));

        assertThat(ended(base).get("steps").asInt()).isEqualTo(52);
        assertThat(table(policy, "draws.csv")).hasLineCount(53).isEqualTo(table(ended(base), "draws.csv"));
        String difference = table(policy, "spread.csv?minus=" + base)
                .lines()
                .filter(line -> line.startsWith("Town price,"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(difference.split(",", -1)[1])).isCloseTo(6, within(1e-6));
    }

    @Test
    void cancellingEndsEveryBatch() {
        String study = start(border, Map.of("kind", "sample", "draws", 5000));

        assertThat(api.post("/studies/" + study + "/cancel", "{}")
                        .expect(200)
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("cancelled");
        assertThat(api.get("/studies/" + study + "/tables/spread.csv").text()).contains("status is cancelled");
    }

    @Test
    void aBadPlanIsRefusedAndNothingIsStored() {
        String studies = "/scenarios/" + border + "/studies";

        assertThat(api.post(studies, """
                {"kind": "seek", "vary": [{"address": "roads.cost", "low": 3, "high": 1}], "aim": "minimise", "formula": "summary.cost"}""").expect(422).text()).contains("is empty");
        assertThat(api.post(studies, Map.of("kind", "sample")).text()).contains("draws is missing");
        assertThat(api.post(studies, "{}").text()).contains("seek, sample, calibrate");
        assertThat(api.get("/studies").json()).isEmpty();
    }

    private static Map<String, Object> seek(double price) {
        return Map.of(
                "kind",
                "seek",
                "vary",
                List.of(Map.of("address", "road_cargo.tax", "low", 0, "high", 100)),
                "formula",
                "prices.price[node=Town]",
                "target",
                price);
    }

    private String start(UUID scenario, Map<String, Object> request) {
        return api.post("/scenarios/" + scenario + "/studies", request)
                .expect(202)
                .json()
                .get("id")
                .asText();
    }

    private JsonNode ended(String study) {
        return Analyst.eventually(
                () -> api.get("/studies/" + study).json(),
                entry -> !entry.get("status").asText().matches("queued|running"));
    }

    private String table(JsonNode study, String file) {
        return api.get("/studies/" + study.get("id").asText() + "/tables/" + file)
                .expect(200)
                .text();
    }
}
