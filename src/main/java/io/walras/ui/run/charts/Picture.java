package io.walras.ui.run.charts;

import com.vaadin.flow.component.Component;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.WelfareTable.Line;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one sector shows beyond its declared measures, because it reads several of them together. */
public interface Picture {
    static List<Picture> all() {
        return List.of(new FarmPicture(), new CarbonPicture(), new MarketPowerPicture(), new DemandPicture());
    }

    /** What the pictures have to say of these terms of a price. */
    static List<Component> notesOn(Stream<String> terms) {
        return terms.distinct()
                .flatMap(term -> all().stream().flatMap(picture -> picture.gloss(term).stream()))
                .<Component>map(Widgets::note)
                .toList();
    }

    /** The title of the topic that its charts are in. */
    String topic();

    default List<Chart> charts(Focus focus) {
        return List.of();
    }

    /** What would puzzle a reader of its topic in one run, or of the accounts of several. */
    default List<String> remarks(List<SolvedRun> runs) {
        return List.of();
    }

    /** How to read a term of a price, if it needs saying. */
    default Optional<String> gloss(String term) {
        return Optional.empty();
    }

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
