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
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * PyPSA's snapshots as periods, and its investment periods as their years. A snapshot has three weightings: that for
 * stores becomes the hours, that for the objective the hours × repeats, and that for generators scales emissions.
 */
final class PypsaPeriods {
    private static final String SERIES = CoreTables.SERIES.name();
    static final double HOURS_A_YEAR = 8760;

    /** An investment period, with the snapshots from start to before end. A network without any has one, numbered NaN. */
    record Year(double number, int start, int end) {}

    private final PypsaExport export;
    private final NetworkTables tables;
    private final List<Component> snapshots;
    private final List<String> names;
    private final List<Year> years = new ArrayList<>();
    private final PeriodValues hours;
    private final PeriodValues repeats;
    private final PeriodValues emissionWeight;
    private final PeriodValues lengthInYears;
    private final List<NewRow> series = new ArrayList<>();
    private int seriesCount;

    PypsaPeriods(PypsaExport export, NetworkTables tables, PypsaRefusals refusals) {
        this.export = export;
        this.tables = tables;
        snapshots = export.all("snapshots");
        // A workbook gives midnight as a bare date.
        boolean timed = export.snapshotNames().stream().anyMatch(name -> name.contains(":"));
        names = export.snapshotNames().stream()
                .map(name -> timed ? name.replaceFirst("(\\d{4}-\\d\\d-\\d\\d)$", "$1 00:00") : name)
                .map(name -> name.replaceFirst("( \\d\\d:\\d\\d):00$", "$1"))
                .toList();
        findYears(refusals);
        boolean stores = !export.active("stores").isEmpty()
                || !export.active("storage_units").isEmpty();
        PeriodValues objective = weighting("objective");
        PeriodValues money = objective.times(yearWeighting("objective"));
        hours = stores ? weighting("stores") : objective;
        repeats = money.over(hours);
        emissionWeight = weighting("generators").times(yearWeighting("years")).over(money);
        lengthInYears = byYear(year -> IntStream.range(year.start(), year.end())
                        .mapToDouble(objective::at)
                        .sum()
                / HOURS_A_YEAR);
        for (Year year : years) {
            for (int i = year.start(); i < year.end(); i++) {
                if (!(hours.at(i) > 0 && money.at(i) > 0)) {
                    refusals.refuse(
                            snapshots.get(i), money.at(i) > 0 ? "stores" : "objective", "A weighting of 0 or less");
                }
                tables.add(CoreTables.PERIODS.name())
                        .set("period", names.get(i))
                        .set("year", year.number())
                        .set("hours", hours.at(i))
                        .set("repeats", repeats.isAlways(1) ? Double.NaN : repeats.at(i));
            }
        }
    }

    private void findYears(PypsaRefusals refusals) {
        PeriodValues numbers = bySnapshot(snapshot -> snapshot.number("period", Double.NaN), Double.NaN);
        int start = 0;
        for (int i = 1; i <= size(); i++) {
            if (i == size() || Double.compare(numbers.at(i), numbers.at(start)) != 0) {
                if (i < size() && !(numbers.at(i) > numbers.at(start))) {
                    refusals.refuse(snapshots.get(i), "period", "An investment period that is blank or out of order");
                }
                years.add(new Year(numbers.at(start), start, i));
                start = i;
            }
        }
        for (Component listed : export.all("investment_periods")) {
            if (years.stream().noneMatch(year -> year.number() == listed.number("period", Double.NaN))) {
                refusals.refuse(listed, "period", "An investment period without snapshots");
            }
        }
        refusals.report();
    }

    PeriodValues weighting(String kind) {
        return bySnapshot(snapshot -> snapshot.number(kind, snapshot.number("weightings", 1)), 1);
    }

    PeriodValues yearWeighting(String kind) {
        return byYear(year -> export.all("investment_periods").stream()
                .filter(listed -> year.number() == listed.number("period", Double.NaN))
                .findFirst()
                .map(listed -> listed.number(kind, 1))
                .orElse(1.0));
    }

    private PeriodValues bySnapshot(ToDoubleFunction<Component> value, double withoutSnapshots) {
        return snapshots.isEmpty()
                ? PeriodValues.of(withoutSnapshots)
                : PeriodValues.of(snapshots.stream().mapToDouble(value).toArray());
    }

    PeriodValues byYear(ToDoubleFunction<Year> value) {
        double[] values = new double[size()];
        years.forEach(year -> Arrays.fill(values, year.start(), year.end(), value.applyAsDouble(year)));
        return PeriodValues.of(values);
    }

    /** The values, with another in one period. */
    PeriodValues replacing(PeriodValues values, int period, double value) {
        return PeriodValues.of(IntStream.range(0, size())
                .mapToDouble(i -> i == period ? value : values.at(i))
                .toArray());
    }

    /** 1 in this period, else 0. */
    PeriodValues only(int period) {
        return replacing(PeriodValues.of(0), period, 1);
    }

    /** 1 while build_year ≤ year < build_year + lifetime, else 0. Without investment periods it is always 1. */
    PeriodValues activity(Component component) {
        if (!hasYears()) {
            return PeriodValues.of(1);
        }
        double built = component.number("build_year", 0);
        double retired = built + component.number("lifetime", Double.POSITIVE_INFINITY);
        return byYear(year -> built <= year.number() && year.number() < retired ? 1 : 0);
    }

    boolean hasYears() {
        return !Double.isNaN(years.get(0).number());
    }

    List<Year> years() {
        return years;
    }

    /** Those at whose start the values are not 0. */
    List<Year> yearsOf(PeriodValues values) {
        return years.stream().filter(year -> values.at(year.start()) != 0).toList();
    }

    boolean isSteadyEachYear(PeriodValues values) {
        return years.stream()
                .allMatch(year -> IntStream.range(year.start(), year.end())
                        .allMatch(i -> values.at(i) == values.at(year.start())));
    }

    int size() {
        return names.size();
    }

    String name(int period) {
        return names.get(period);
    }

    PeriodValues hours() {
        return hours;
    }

    PeriodValues repeats() {
        return repeats;
    }

    /** What a generator's emissions count for in PyPSA's limits, for each hour that its costs count. */
    PeriodValues emissionWeight() {
        return emissionWeight;
    }

    /** Of each period's investment period, or else of the whole horizon: PyPSA's nyears. */
    PeriodValues lengthInYears() {
        return lengthInYears;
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
}
