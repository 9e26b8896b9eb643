package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.NetworkTables.NewRow;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A thing's row, whose numbers may change over time: by a row for the first period or for a year, or else by a series. */
final class TimedRow {
    private final PypsaPeriods periods;
    private final String name;
    private final Supplier<NewRow> keyed;
    private final NewRow row;
    private final Map<String, NewRow> narrowed = new HashMap<>();

    /** @param keyed adds a row that has the thing's key */
    TimedRow(PypsaPeriods periods, String name, Supplier<NewRow> keyed) {
        this.periods = periods;
        this.name = name;
        this.keyed = keyed;
        row = keyed.get();
    }

    String name() {
        return name;
    }

    TimedRow set(String column, String text) {
        row.set(column, text);
        return this;
    }

    /** NaN leaves the cell blank. */
    TimedRow set(String column, double number) {
        row.set(column, number);
        return this;
    }

    /** Leaves the cell blank when the values are always the column's default. */
    TimedRow set(String column, PeriodValues values, double usual) {
        if (values.isAlways(usual)) {
            return this;
        }
        if (values.isSteady()) {
            return set(column, values.at(0));
        }
        if (periods.isSteadyEachYear(values)) {
            periods.years().stream()
                    .filter(year -> values.at(year.start()) != values.at(0))
                    .forEach(
                            year -> narrow("year", Decimals.text(year.number())).set(column, values.at(year.start())));
            return set(column, values.at(0));
        }
        if (periods.size() > 2 && IntStream.range(2, periods.size()).allMatch(i -> values.at(i) == values.at(1))) {
            narrow("period", periods.name(0)).set(column, values.at(0));
            return set(column, values.at(1));
        }
        return set(column, periods.cell(values, column + " " + name));
    }

    private NewRow narrow(String column, String when) {
        return narrowed.computeIfAbsent(column + when, unused -> keyed.get().set(column, when));
    }
}
