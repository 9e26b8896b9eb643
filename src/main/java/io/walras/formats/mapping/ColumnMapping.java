package io.walras.formats.mapping;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of our columns. With neither {@code from} nor {@code value}, a period, year or season comes from the row's time.
 *
 * @param column its name; with a source column in braces, there is one for each name in that, which turns long to wide
 * @param from the source's column
 * @param value a text for every row, which may hold source columns in braces
 * @param combine for rows of one key and time; by default they must agree
 * @param overTime for the times within a period; by default their mean
 * @param optional whether a row is kept when this number is missing
 */
public record ColumnMapping(
        String column,
        String from,
        String value,
        @Nullable Double scale,
        Combine combine,
        Combine overTime,
        Ratio ratio,
        boolean optional) {

    /** How several numbers become one. */
    public enum Combine {
        DEFAULT(""),
        MEAN("mean"),
        SUM("sum");

        private final String word;

        Combine(String word) {
            this.word = word;
        }

        @JsonValue
        public String word() {
            return word;
        }
    }

    /** Divides the numbers of the rows that have one text in a column by those of the rows that have another. */
    public record Ratio(String column, String of, String to) {
        public static final Ratio NONE = new Ratio("", "", "");
    }

    public ColumnMapping {
        combine = Objects.requireNonNullElse(combine, Combine.DEFAULT);
        overTime = Objects.requireNonNullElse(overTime, Combine.DEFAULT);
        ratio = Objects.requireNonNullElse(ratio, Ratio.NONE);
    }

    public static ColumnMapping of(String column, String from) {
        return new ColumnMapping(column, from, "", null, Combine.DEFAULT, Combine.DEFAULT, Ratio.NONE, false);
    }

    public static ColumnMapping fromTime(String column) {
        return of(column, "");
    }

    public static ColumnMapping fixed(String column, String value) {
        return new ColumnMapping(column, "", value, null, Combine.DEFAULT, Combine.DEFAULT, Ratio.NONE, false);
    }

    public ColumnMapping combining(Combine how) {
        return new ColumnMapping(column, from, value, scale, how, overTime, ratio, optional);
    }

    public ColumnMapping as(Ratio quotient) {
        return new ColumnMapping(column, from, value, scale, combine, overTime, quotient, optional);
    }

    public ColumnMapping ifGiven() {
        return new ColumnMapping(column, from, value, scale, combine, overTime, ratio, true);
    }

    boolean isTime() {
        return from.isEmpty() && value.isEmpty();
    }
}
