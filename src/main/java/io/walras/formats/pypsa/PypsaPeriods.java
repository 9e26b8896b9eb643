package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.input.NetworkTables.NewRow;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** PyPSA's snapshots as periods, and the numbers that change between them as series. */
final class PypsaPeriods {
    private static final String SERIES = CoreTables.SERIES.name();

    private final NetworkTables tables;
    private final List<Component> snapshots;
    private final List<String> names;
    private final PeriodValues hours;
    private final List<NewRow> series = new ArrayList<>();
    private int seriesCount;

    PypsaPeriods(PypsaExport export, NetworkTables tables) {
        this.tables = tables;
        snapshots = export.all("snapshots");
        // A workbook gives midnight as a bare date.
        boolean timed = export.snapshotNames().stream().anyMatch(name -> name.contains(":"));
        names = export.snapshotNames().stream()
                .map(name -> timed ? name.replaceFirst("(\\d{4}-\\d\\d-\\d\\d)$", "$1 00:00") : name)
                .map(name -> name.replaceFirst("( \\d\\d:\\d\\d):00$", "$1"))
                .toList();
        hours = snapshots.isEmpty()
                ? PeriodValues.of(1)
                : PeriodValues.of(snapshots.stream()
                        .mapToDouble(snapshot -> weighting(snapshot, "objective"))
                        .toArray());
        for (int i = 0; i < names.size(); i++) {
            tables.add(CoreTables.PERIODS.name()).set("period", names.get(i)).set("hours", hours.at(i));
        }
    }

    private static double weighting(Component snapshot, String kind) {
        return snapshot.number(kind, snapshot.number("weightings", 1));
    }

    String first() {
        return names.get(0);
    }

    PeriodValues hours() {
        return hours;
    }

    double totalHours() {
        return IntStream.range(0, names.size()).mapToDouble(hours::at).sum();
    }

    /** A period has one length, for money, stored energy and emissions alike. */
    void requireSameWeighting(String kind, PypsaRefusals refusals) {
        snapshots.stream()
                .filter(snapshot -> weighting(snapshot, kind) != weighting(snapshot, "objective"))
                .forEach(snapshot -> refusals.refuse(
                        snapshot, kind, "A weighting for " + kind + " that differs from the objective's"));
    }

    /** The text of a number cell: the number, or else the name of a new series that holds it. */
    String cell(PeriodValues profile, String name) {
        if (profile.isSteady()) {
            return Decimals.text(profile.at(0));
        }
        if (series.isEmpty()) {
            names.forEach(period -> series.add(tables.add(SERIES).set("period", period)));
        }
        ImportContext.check(Cell.of(SERIES), ++seriesCount + 1L, Limits.COLUMNS, "columns in a table");
        String unique = tables.unique(SERIES, name);
        for (int i = 0; i < names.size(); i++) {
            series.get(i).set(unique, profile.at(i));
        }
        return unique;
    }

    /** Leaves the cell blank when the profile is always the column's default. */
    void set(NewRow row, String column, PeriodValues profile, double usual, String owner) {
        row.set(column, profile.isAlways(usual) ? "" : cell(profile, column + " " + owner));
    }
}
