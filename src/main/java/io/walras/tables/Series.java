package io.walras.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of the table of series, by period. */
final class Series {
    private final String name;
    private final int position;
    private final @Nullable MergedRow[] rows;
    /** By the moment's index. */
    final double[] numbers;

    private boolean hasPercentSigns;

    private Series(String name, int position, @Nullable MergedRow[] rows) {
        this.name = name;
        this.position = position;
        this.rows = rows;
        numbers = new double[rows.length];
        Arrays.setAll(numbers, i -> rows[i] == null ? Double.NaN : Numbers.parseUnlimited(rows[i].text(position)));
    }

    /** Every series, by its folded name. Periods that the scenario lacks are left for the variants that need them. */
    static Map<String, Series> read(MergedSheet sheet, List<Moment> moments, Problems problems) {
        int key = sheet.columns().indexOf(CoreTables.PERIOD.name());
        Map<String, MergedRow> byPeriod = new HashMap<>();
        sheet.rows().forEach(row -> byPeriod.put(row.text(key), row));
        @Nullable
        MergedRow[] rows =
                moments.stream().map(moment -> byPeriod.get(moment.name())).toArray(MergedRow[]::new);
        Map<String, Series> all = new LinkedHashMap<>();
        for (int position = 0;
                position < sheet.columns().size() && !sheet.rows().isEmpty();
                position++) {
            String name = sheet.columns().get(position);
            if (position == key || name.isEmpty()) {
                continue;
            }
            if (!Character.isLetter(name.codePointAt(0))) {
                problems.error(
                        Cell.of(sheet.name()).in(name),
                        Names.quote(name) + " cannot name a series. Start the name with a letter.");
            }
            Series series = new Series(name, position, rows);
            series.checkNumbers(problems);
            all.put(Names.fold(name), series);
        }
        return all;
    }

    private void checkNumbers(Problems problems) {
        for (int i = 0; i < rows.length; i++) {
            MergedRow row = rows[i];
            hasPercentSigns |= row != null && row.text(position).endsWith("%");
            if (row != null && Double.isNaN(numbers[i]) && !row.text(position).isEmpty()) {
                problems.error(
                        row.origin(position).in(name),
                        Names.quote(row.text(position)) + " is not a number. Enter one.");
            }
        }
    }

    String name() {
        return name;
    }

    double at(Moment moment) {
        return numbers[moment.index()];
    }

    Optional<Cell> cell(Moment moment) {
        return Optional.ofNullable(rows[moment.index()])
                .map(row -> row.origin(position).in(name));
    }

    Stream<NumberCell> numberCells(List<Moment> moments) {
        Column column = CoreTables.series(name);
        return moments.stream()
                .filter(moment -> !Double.isNaN(at(moment)))
                .map(moment -> new NumberCell(cell(moment).orElseThrow(), List.of(moment.name()), column, at(moment)));
    }

    /** Warns of the first value in these periods that the column that names the series hardly means. */
    void doubt(List<Moment> moments, Column user, Problems problems) {
        if (hasPercentSigns || !Plausibility.trustsAnySize(user)) {
            moments.stream()
                    .map(moment -> rows[moment.index()])
                    .filter(Objects::nonNull)
                    .flatMap(row -> Plausibility.doubt(user, row.text(position))
                            .map(doubt -> Problem.warning(row.origin(position).in(name), doubt))
                            .stream())
                    .findFirst()
                    .ifPresent(problems::add);
        }
    }

    /** Whether the value in this period suits the cell that names the series. */
    boolean check(Moment moment, Type.Range range, Cell user, Problems problems) {
        if (range.allows(at(moment))) {
            return true;
        }
        MergedRow row = rows[moment.index()];
        if (row == null || row.text(position).isEmpty()) {
            problems.error(
                    user,
                    "The series " + Names.quote(name) + " has no value for period " + Names.quote(moment.name())
                            + ". Add one to the table series.");
        } else {
            problems.error(
                    row.origin(position).in(name),
                    Names.quote(row.text(position)) + " is out of range for " + user.describe(problems.rowLabel(user))
                            + ". Enter " + range.describe() + ".");
        }
        return false;
    }
}
