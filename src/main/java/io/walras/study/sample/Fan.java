package io.walras.study.sample;

import io.walras.tables.Column;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One figure over time, in every draw. */
public final class Fan {
    public static final ResultSchema PATHS = ResultSchema.of("paths", "Figures over time, by draw.")
            .keyedBy(
                    Sample.DRAW_NUMBER,
                    Column.text("name", "An indicator, or a commodity's mean price."),
                    Column.text("time", "A year, a period, or several periods in a row."))
            .labelled(Column.text("unit", "As declared."), Column.text("commodity", "That of a price."))
            .with(Sample.figure("value"));

    private final String unit;
    private final String commodity;
    private final Map<String, double[]> byTime;

    private Fan(String unit, String commodity, Map<String, double[]> byTime) {
        this.unit = unit;
        this.commodity = commodity;
        this.byTime = byTime;
    }

    /** The figures that some batches' tables of paths hold. */
    public static List<String> names(List<ResultTable> batches) {
        return batches.stream()
                .flatMap(paths -> paths.labels("name").dictionary().stream())
                .distinct()
                .toList();
    }

    /** The name is one of {@link #names}, and the draws are all that were asked for. */
    public static Fan of(List<ResultTable> batches, String name, int draws) {
        ResultTable rows = ResultTable.concat(
                batches.stream().map(paths -> paths.where("name", name)).toList());
        ResultColumn.Labels times = rows.labels("time");
        ResultColumn.Figures numbers = rows.figures(Sample.DRAW);
        ResultColumn.Figures values = rows.figures("value");
        Map<String, double[]> byTime = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            double[] byDraw = byTime.computeIfAbsent(
                    times.text(row),
                    unused ->
                            DoubleStream.generate(() -> Double.NaN).limit(draws).toArray());
            byDraw[(int) numbers.value(row) - 1] = values.value(row);
        }
        return new Fan(rows.labels("unit").text(0), rows.labels("commodity").text(0), byTime);
    }

    /** This one less another of as many draws, draw by draw, at the times that both have. */
    public Fan minus(Fan base) {
        Map<String, double[]> differences = new LinkedHashMap<>();
        byTime.forEach((time, own) -> {
            double[] other = base.byTime.get(time);
            if (other != null) {
                differences.put(
                        time,
                        IntStream.range(0, own.length)
                                .mapToDouble(draw -> own[draw] - other[draw])
                                .toArray());
            }
        });
        return new Fan(unit, commodity, differences);
    }

    public String unit() {
        return unit;
    }

    public String commodity() {
        return commodity;
    }

    public List<String> times() {
        return List.copyOf(byTime.keySet());
    }

    /** At each time. */
    public double[] percentile(double percent) {
        return byTime.values().stream()
                .mapToDouble(values -> new Spread(values).percentile(percent))
                .toArray();
    }
}
