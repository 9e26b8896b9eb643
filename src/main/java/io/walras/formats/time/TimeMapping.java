package io.walras.formats.time;

import com.fasterxml.jackson.annotation.JsonValue;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How rows are placed in periods.
 *
 * @param from the column of times, or several as in {@code {Year}-{Month}}; blank if the rows have no time
 * @param zone the clock that periods are named by, and that times follow if the file names none
 * @param seasons the months of each, in order
 * @param first the earliest time to keep; blank for no limit
 * @param last the latest
 * @param names our own names for periods; several may share one
 */
public record TimeMapping(
        String from,
        TimeStep step,
        String zone,
        DateOrder order,
        Map<String, List<Integer>> seasons,
        String first,
        String last,
        Map<String, String> names) {
    public static final TimeMapping NONE = of("", TimeStep.AS_GIVEN, DateOrder.AS_SHOWN);

    /** How to read 01/02/2030. */
    public enum DateOrder {
        AS_SHOWN(""),
        DAY_FIRST("day first"),
        MONTH_FIRST("month first");

        private final String word;

        DateOrder(String word) {
            this.word = word;
        }

        @JsonValue
        public String word() {
            return word;
        }
    }

    public TimeMapping {
        step = Objects.requireNonNullElse(step, TimeStep.AS_GIVEN);
        order = Objects.requireNonNullElse(order, DateOrder.AS_SHOWN);
    }

    public static TimeMapping of(String from, TimeStep step, DateOrder order) {
        return new TimeMapping(from, step, "", order, Map.of(), "", "", Map.of());
    }

    static BadInputException refusal(String entry, String message) {
        return new BadInputException(Cell.of("mapping, time." + entry), message);
    }
}
