package io.walras.ui.scenario.sheet;

import com.vaadin.flow.component.html.Div;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import java.util.List;
import java.util.stream.IntStream;

/** A small chart of the series under the cursor: a column of the table of series, or one that a cell names. */
final class SeriesPreview extends Div {
    private static final int MOST_DOTS = 3_000;

    private final OpenScenario scenario;
    private final boolean inSeries;
    private final Chart chart = new Chart();
    private String shown = "";
    private long revision;

    SeriesPreview(OpenScenario scenario, String table) {
        this.scenario = scenario;
        this.inSeries = table.equals(CoreTables.SERIES.name());
        addClassNames("w-card", "w-series");
        chart.setHeight("10rem");
        add(chart);
        setVisible(false);
    }

    void follow(String column, String text) {
        List<String> names = scenario.series();
        String name = inSeries ? column : text;
        if (inSeries && !names.contains(name)) {
            name = names.stream().findFirst().orElse("");
        }
        setVisible(names.contains(name));
        if (isVisible()
                && !(name.equals(shown) && revision == scenario.snapshot().revision())) {
            shown = name;
            revision = scenario.snapshot().revision();
            chart.show(plot());
        }
    }

    private Plot plot() {
        LayeredTable series = scenario.snapshot().table(CoreTables.SERIES.name());
        int column = series.indexOf(shown);
        List<Line> lines = series.live().toList();
        double[] values = lines.stream()
                .mapToDouble(line -> Numbers.parse(line.text(column)))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        if (scenario.snapshot().table(CoreTables.PERIODS.name()).stores(CoreTables.PARENT.name())) {
            // The rows of a tree are not one course of time, so no line joins them.
            int step = values.length / MOST_DOTS + 1;
            int[] rows = IntStream.iterate(0, row -> row < values.length, row -> row + step)
                    .toArray();
            return Plot.against(shown, "", "row")
                    .dots(
                            shown,
                            Colour.BLUE,
                            IntStream.of(rows).mapToDouble(row -> row + 1).toArray(),
                            IntStream.of(rows).mapToDouble(row -> values[row]).toArray());
        }
        return Plot.over(shown, "", lines.stream().map(line -> line.text(0)).toList())
                .line(shown, Colour.BLUE, values);
    }
}
