package io.walras.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.walras.engine.Engine;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.testing.ApiClient;
import io.walras.workspace.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A team's work, made through the API when it is first asked for: a small market, a run of it, a sweep and a sample. */
final class Study {
    static final String NAME = "Confidential barley";
    static final Map<String, Object> SWEEP = Map.of(
            "name",
            NAME + " sweep",
            "parameters",
            List.of(Map.of("table", "demand", "column", "intercept", "values", List.of("1", "1.5"))));

    static final Map<String, Object> SAMPLE = Map.of("kind", "sample", "name", NAME + " sample", "draws", 2);

    private final ApiClient api;
    private final Map<String, String> made = new HashMap<>();

    /** In the own team of the client's account. */
    Study(ApiClient api) {
        this.api = api;
    }

    String scenario() {
        return once("scenario", () -> api.upload("/scenarios", Map.of("name", NAME), "barley.zip", zip()));
    }

    String run() {
        String run = once("run", () -> api.post("/scenarios/" + scenario() + "/runs", "{}"));
        awaitStatus("/runs/" + run, "solved");
        return run;
    }

    String sweep() {
        String sweep = once("sweep", () -> api.post("/scenarios/" + scenario() + "/sweeps", SWEEP));
        awaitStatus("/sweeps/" + sweep, "finished");
        return sweep;
    }

    String sample() {
        String sample = once("sample", () -> api.post("/scenarios/" + scenario() + "/studies", SAMPLE));
        awaitStatus("/studies/" + sample, "solved");
        return sample;
    }

    /** A variant that a calibration made. */
    private String calibrated() {
        return once("calibrated", () -> api.post("/scenarios/" + scenario() + "/calibrate", "{}"));
    }

    /** The id that this route of the API takes. */
    String idFor(String route) {
        if (route.startsWith("/scenarios")) {
            return route.endsWith("/fit") ? calibrated() : scenario();
        }
        return route.startsWith("/runs") ? run() : route.startsWith("/studies") ? sample() : sweep();
    }

    private String once(String kind, Supplier<ApiClient.Response> maker) {
        if (!made.containsKey(kind)) {
            ApiClient.Response response = maker.get();
            assertThat(response.status()).as(response.text()).isBetween(201, 202);
            made.put(kind, response.json().get("id").asText());
        }
        return made.get(kind);
    }

    private void awaitStatus(String path, String status) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(2))
                .until(() -> api.get(path).json().path("status").asText(), status::equals);
    }

    /** The sample market, with a price to calibrate to and an uncertain demand. */
    static Layer observedMarket(String name) {
        List<Sheet> sheets = new ArrayList<>(Samples.market(name).sheets());
        sheets.add(Samples.sheet("periods", "period", "2030"));
        sheets.add(Samples.sheet("observed_prices", "period,node,commodity,price", "2030,Town,grain,60"));
        sheets.add(Samples.sheet(
                "uncertain", "name,address,distribution,low,high", "Taste,demand.intercept,uniform,0.9,1.1"));
        return new Layer(name, sheets);
    }

    static byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new ScenarioWriter(Engine.catalog()).zip(observedMarket(NAME), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
