package io.walras.ui.run.charts;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.WelfareTable.Line;
import io.walras.ui.chart.Chart;
import java.util.List;

/** What one sector shows beyond its declared measures, because it reads several of them together. */
public interface Picture {
    static List<Picture> all() {
        return List.of(new FarmPicture(), new CarbonPicture());
    }

    /** The title of the topic that its charts are in. */
    String topic();

    List<Chart> charts(Focus focus);

    /** The figures of the summary that it adds to this run's headlines. */
    default List<String> headlines(SolvedRun run) {
        return List.of();
    }

    /** The lines that it adds to the accounts of these runs. */
    default List<Line> lines(List<SolvedRun> runs) {
        return List.of();
    }

    /** How to read those lines. */
    default String note() {
        return "";
    }
}
