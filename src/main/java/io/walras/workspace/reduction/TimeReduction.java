package io.walras.workspace.reduction;

import io.walras.engine.Engine;
import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.Sheet;
import io.walras.workspace.reduction.Chronology.Original;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How to reduce a scenario's periods. Every series is averaged, which keeps its total.
 *
 * @param step the hours to join into one period; 0 to leave the steps as they are
 * @param days the typical days for each year; 0 for none
 * @param consecutive whether a typical day stands only for days in a row
 * @param peaks the series whose highest days are typical days of their own
 */
public record TimeReduction(double step, int days, boolean consecutive, List<String> peaks) {
    private static final MathContext DIGITS = new MathContext(12);

    /** Throws {@link BadInputException} if the scenario has errors, or cannot be reduced in this way. */
    public ReducedTime apply(List<Layer> layers) {
        if (!(step >= 0) || days < 0 || (step == 0 && days == 0)) {
            throw new BadInputException(
                    Cell.NOWHERE, "Give a step in hours, a number of typical days, or both. Each must be above 0.");
        }
        if (days == 0 && (consecutive || !peaks.isEmpty())) {
            throw new BadInputException(
                    Cell.NOWHERE, "Peaks and days in a row are for typical days. Give a number of those.");
        }
        requireNoErrors(layers, "");
        Chronology chronology = new Chronology(layers);
        List<JoinedPeriod> steps = JoinedPeriod.steps(chronology.periods, step);
        List<JoinedPeriod> periods = days == 0 ? steps : new TypicalDays(chronology, this).of(steps);
        if (periods.size() == chronology.periods.size()) {
            throw new BadInputException(
                    Cell.of(CoreTables.PERIODS.name()),
                    "That joins no periods. Ask for a longer step or fewer days. Periods stay apart if they differ in year,"
                            + " season, weight or repeats, or if a row names them.");
        }
        List<Sheet> sheets = new ArrayList<>(List.of(periodsTable(periods, chronology.hasAmounts)));
        if (!chronology.series.isEmpty()) {
            sheets.add(seriesTable(periods, chronology));
        }
        Layer variant = new Layer(name(), sheets);
        requireNoErrors(Stream.concat(layers.stream(), Stream.of(variant)).toList(), "With fewer periods: ");
        return new ReducedTime(variant, fits(periods, chronology), notes(periods, chronology));
    }

    private static void requireNoErrors(List<Layer> layers, String context) {
        List<Problem> errors = Engine.check(layers).stream()
                .filter(Problem::isError)
                .map(error -> context.isEmpty() ? error : Problem.error(Cell.NOWHERE, context + error.describe()))
                .toList();
        if (!errors.isEmpty()) {
            throw new BadInputException(errors);
        }
    }

    private String name() {
        String steps = "teps of " + Numbers.format(step) + " h";
        return days == 0 ? "S" + steps : ImportContext.count(days, "typical day") + (step == 0 ? "" : " in s" + steps);
    }

    /** An amount in a period does not grow with its hours, so where there are any a step counts by its weight instead. */
    private static Sheet periodsTable(List<JoinedPeriod> periods, boolean byWeight) {
        Map<Column, Function<JoinedPeriod, String>> columns = new LinkedHashMap<>();
        columns.put(CoreTables.PERIOD, JoinedPeriod::name);
        columns.put(CoreTables.YEAR, period -> period.kind().year());
        columns.put(CoreTables.SEASON, period -> period.kind().season());
        columns.put(CoreTables.HOURS, period -> text(period.hours() / (byWeight ? period.length() : 1)));
        columns.put(CoreTables.WEIGHT, period -> text(period.kind().weight() * (byWeight ? period.length() : 1)));
        columns.put(CoreTables.REPEATS, period -> text(period.kind().repeats()));
        columns.put(CoreTables.STRETCH, period -> period.kind().stretch());
        columns.entrySet()
                .removeIf(column -> periods.stream()
                        .map(column.getValue())
                        .allMatch(column.getKey().fallback()::equals));
        return Sheet.of(
                CoreTables.PERIODS.name(),
                columns.keySet().stream().map(Column::name).toList(),
                periods.stream()
                        .map(period -> columns.values().stream()
                                .map(cell -> cell.apply(period))
                                .toList())
                        .toList());
    }

    private static Sheet seriesTable(List<JoinedPeriod> periods, Chronology chronology) {
        return Sheet.of(
                CoreTables.SERIES.name(),
                Stream.concat(Stream.of(CoreTables.PERIOD.name()), chronology.series.keySet().stream())
                        .toList(),
                periods.stream()
                        .map(period -> Stream.concat(
                                        Stream.of(period.name()),
                                        chronology.series.values().stream().map(series -> text(period.mean(series))))
                                .toList())
                        .toList());
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Decimals.text(new BigDecimal(value, DIGITS)) : Decimals.text(value);
    }

    private static List<SeriesFit> fits(List<JoinedPeriod> periods, Chronology chronology) {
        double[] hours =
                chronology.periods.stream().mapToDouble(Original::duration).toArray();
        return Stream.concat(chronology.used.stream(), chronology.series.keySet().stream())
                .distinct()
                .map(name -> {
                    double[] before = chronology.values(name);
                    double[] after = new double[before.length];
                    for (JoinedPeriod period : periods) {
                        double mean = period.mean(before);
                        period.members().forEach(member -> after[member.index()] = mean);
                    }
                    return new SeriesFit(name, hours, before, after);
                })
                .filter(fit -> !fit.isEmpty())
                .toList();
    }

    private List<String> notes(List<JoinedPeriod> periods, Chronology chronology) {
        List<String> notes = new ArrayList<>();
        notes.add(ImportContext.count(chronology.periods.size(), "period") + " become "
                + String.format(Locale.ROOT, "%,d.", periods.size()));
        long pinned = periods.stream().filter(JoinedPeriod::isPinned).count();
        if (pinned > 0) {
            notes.add("Periods that a row names stay as they are: " + pinned + " of them.");
        }
        if (chronology.hasAmounts && periods.stream().anyMatch(period -> period.length() > 1)) {
            notes.add(
                    "Some commodities are amounts in a period, so a step counts by its weight, not its hours. Limits on ramps are then tighter than they were.");
        }
        return notes;
    }
}
