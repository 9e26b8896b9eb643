package io.walras.workspace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.walras.access.RefusedException;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Values on their way to and from PostgreSQL. */
final class Sql {
    static final int LONGEST_NAME = 200;

    private static final ObjectMapper JSON =
            JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

    private Sql() {}

    static UUID id(ResultSet row, String column) throws SQLException {
        return row.getObject(column, UUID.class);
    }

    static Instant time(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    static <T> List<T> array(ResultSet row, String column, Class<T[]> type) throws SQLException {
        return List.of(type.cast(row.getArray(column).getArray()));
    }

    static String toJson(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> List<T> json(ResultSet row, String column, Class<T[]> type) throws SQLException {
        try {
            return Arrays.asList(Objects.requireNonNull(JSON.readValue(row.getString(column), type)));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Something typed that must be neither blank nor too long. PostgreSQL's text cannot hold a null character. */
    static String text(String typed, String what, int longest) {
        String text = typed.replace('\0', ' ').strip();
        if (text.isEmpty() || text.length() > longest) {
            throw new RefusedException("Give " + what + " of 1 to " + longest + " characters.");
        }
        return text;
    }

    static String name(String typed) {
        return text(typed.replaceAll("\\p{Cntrl}", " "), "a name", LONGEST_NAME);
    }
}
