package io.walras.analysis;

import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultColumn.Figures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** A measure's cells in some rows, with the units and the aggregation that it declares. Blanks count for nothing. */
public final class MeasureCells {
    private static final int MOST_UNITS = 3;

    private final SolvedRun run;
    private final TableRows rows;
    private final Measure measure;
    private final Aggregation aggregation;

    MeasureCells(SolvedRun run, TableRows rows, Measure measure) {
        this.run = run;
        this.rows = rows;
        this.measure = measure;
        aggregation = measure.aggregation();
    }

    /** Its figure for all the rows and their periods; on a tree, its expectation. */
    public double aggregate() {
        if (aggregation == Aggregation.NONE) {
            return Double.NaN;
        }
        Figures cells = cells();
        return aggregation.isMean() ? meanOfPeriods() : weightedSum(cells::value);
    }

    /** A price's mean by a quantity: all that is paid, over all that is bought. Without any, its {@link #aggregate}. */
    public double meanBy(String quantity) {
        Figures prices = cells();
        MeasureCells bought = rows.whereNumber(measure.name(), Double::isFinite).measure(quantity);
        Figures quantities = bought.cells();
        double mean = bought.weightedSum(row -> prices.value(row) * quantities.value(row))
                / bought.weightedSum(quantities::value);
        return Double.isFinite(mean) ? mean : aggregate();
    }

    /** The weighted mean, over the periods that have a figure, of each one's sum; or for a price, of each one's mean. */
    double meanOfPeriods() {
        TableRows filled = rows.whereNumber(measure.name(), cell -> !Double.isNaN(cell));
        IntUnaryOperator period = rows.periods();
        Map<Integer, Integer> counts = new HashMap<>();
        filled.indices().forEach(row -> counts.merge(period.applyAsInt(row), 1, Integer::sum));
        IntToDoubleFunction share = row -> 1.0 / counts.getOrDefault(period.applyAsInt(row), 1);
        Figures cells = cells();
        double sum = weightedSum(
                row -> cells.value(row) * (aggregation == Aggregation.PRICE ? share.applyAsDouble(row) : 1));
        return sum / filled.measure(measure.name()).weightedSum(share);
    }

    private double weightedSum(IntToDoubleFunction value) {
        RunPeriods periods = run.periods();
        IntUnaryOperator period = rows.periods();
        IntFunction<String> commodity =
                rows.has(TableRows.COMMODITY) ? rows.labels(TableRows.COMMODITY)::text : row -> "";
        return rows.indices()
                .mapToDouble(row -> value.applyAsDouble(row)
                        * periods.weight(
                                period.applyAsInt(row), isRate(commodity.apply(row)) ? Aggregation.RATE : aggregation))
                .reduce(Double.NaN, TimeSeries::plus);
    }

    /** Such as "t", or "t or MW". */
    public String unit() {
        return units(this::spell);
    }

    /** MWh, where the cells are in MW. */
    public String unitOfAggregate() {
        return units((declared, commodity) ->
                isRate(commodity) ? RunUnits.timesHours(spell(declared, commodity)) : spell(declared, commodity));
    }

    private String units(BinaryOperator<String> spelling) {
        if (measure.unit().equals(Asset.UNITS) && !rows.isEmpty()) {
            return Asset.groups(run, rows).keySet().stream()
                    .map(asset -> asset.unit().isEmpty() ? Asset.UNITS : asset.unit())
                    .distinct()
                    .collect(Collectors.joining(" or "));
        }
        Map<String, TableRows> kinds =
                measure.unitsByKind().isEmpty() || rows.isEmpty() ? Map.of("", rows) : rows.groups("kind");
        List<String> units = kinds.entrySet().stream()
                .flatMap(kind -> kind.getValue().commodities().stream()
                        .map(commodity -> spelling.apply(measure.unit(kind.getKey()), commodity)))
                .distinct()
                .toList();
        return units.size() > MOST_UNITS ? spell(measure.unit(), "") : String.join(" or ", units);
    }

    private String spell(String declared, String commodity) {
        return commodity.isEmpty() ? run.units().spell(declared) : run.units().spell(declared, commodity);
    }

    private boolean isRate(String commodity) {
        return aggregation == Aggregation.RATE
                || (aggregation == Aggregation.AMOUNT && run.units().isRate(commodity));
    }

    private Figures cells() {
        return rows.figures(measure.name());
    }
}
