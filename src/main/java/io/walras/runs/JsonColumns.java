package io.walras.runs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.walras.runs.format.TableOutline;
import io.walras.runs.sweep.SweepPlan;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import io.walras.study.StudyPlan;
import io.walras.tables.Problem;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The JSON columns. They hold records by their components' names, which JsonColumnsTest therefore pins. */
final class JsonColumns {
    static final TypeReference<Map<String, String>> TEXTS_BY_NAME = new TypeReference<>() {};
    static final TypeReference<List<String>> TEXTS = new TypeReference<>() {};
    static final TypeReference<List<Problem>> FINDINGS = new TypeReference<>() {};
    static final TypeReference<List<Iteration>> ITERATIONS = new TypeReference<>() {};
    static final TypeReference<SearchProgress> SEARCH = new TypeReference<>() {};
    static final TypeReference<List<RunProgress.Line>> LOG = new TypeReference<>() {};
    static final TypeReference<List<TableOutline>> CONTENTS = new TypeReference<>() {};
    static final TypeReference<SweepPlan> PLAN = new TypeReference<>() {};
    static final TypeReference<StudyPlan> STUDY_PLAN = new TypeReference<>() {};
    static final TypeReference<List<Study.Part>> PARTS = new TypeReference<>() {};
    static final TypeReference<Map<RunStatus, Integer>> COUNTS = new TypeReference<>() {};

    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private JsonColumns() {}

    static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T read(String json, TypeReference<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
