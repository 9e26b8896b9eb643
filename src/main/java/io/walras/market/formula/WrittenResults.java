package io.walras.market.formula;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads result tables back as each thing's series, for formulas. */
public final class WrittenResults {
    private final PeriodSet periods;
    private final Map<String, Period> byName = new HashMap<>();

    public WrittenResults(World world) {
        periods = world.timeline().periods();
        periods.forEach(period -> byName.put(period.name(), period));
    }

    /** A column that the table lacks, as one from an earlier release may, is blank. */
    public List<ResultSeries> read(ResultSchema schema, ResultTable table) {
        List<Optional<ResultColumn>> labels = schema.naming().stream()
                .map(column -> table.column(column.name()))
                .toList();
        Map<List<String>, IntStream.Builder> things = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            List<String> key = new ArrayList<>(labels.size());
            for (Optional<ResultColumn> column : labels) {
                key.add(column.isPresent() ? column.get().text(row) : "");
            }
            things.computeIfAbsent(key, unused -> IntStream.builder()).add(row);
        }
        return things.entrySet().stream()
                .map(thing -> series(
                        schema,
                        thing.getKey(),
                        table.select(thing.getValue().build().toArray())))
                .toList();
    }

    /** A row with no period of its own, such as a limit over all of them, counts in the first. */
    private ResultSeries series(ResultSchema schema, List<String> labels, ResultTable rows) {
        Optional<ResultColumn> names = rows.column(CoreTables.PERIOD.name()).filter(column -> schema.hasPeriods());
        List<Period> when = IntStream.range(0, rows.size())
                .mapToObj(
                        row -> names.map(column -> byName.get(column.text(row))).orElse(periods.get(0)))
                .toList();
        PeriodSet present = PeriodSet.of(new HashSet<>(when));
        return new ResultSeries(labels, present, measure -> {
            if (!(rows.column(measure.name()).orElse(null) instanceof ResultColumn.Figures figures)) {
                return Parameter.BLANK;
            }
            double[] cells = new double[present.size()];
            for (int row = 0; row < when.size(); row++) {
                cells[present.indexOf(when.get(row))] += figures.value(row);
            }
            return Parameter.computed(period -> cells[present.indexOf(period)]);
        });
    }

    /** The summary is one thing, whose columns are the table's rows. */
    public List<ResultSeries> readSummary(ResultTable summary) {
        return List.of(new ResultSeries(List.of(), PeriodSet.of(periods.get(0)), measure -> {
            ResultTable row = summary.where("measure", measure.name());
            return row.size() == 0
                    ? Parameter.BLANK
                    : Parameter.of(Numbers.parse(row.labels("value").text(0)));
        }));
    }
}
