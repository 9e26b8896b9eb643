package io.walras.ui.run.compare;

import com.vaadin.flow.component.Component;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.Statistic;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.WelfareTable.Line;
import io.walras.analysis.Wording;
import io.walras.ui.run.charts.Picture;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Figures of several runs, with each run's change from the first beside its own. */
final class ComparedFigures {
    private static final int MOST_TOTALS = 40;

    private ComparedFigures() {}

    static List<Component> accounts(List<SolvedRun> runs) {
        List<Line> lines = new ArrayList<>(WelfareTable.accounts(runs));
        List<Component> parts = new ArrayList<>();
        for (Picture picture : Picture.all()) {
            if (lines.addAll(picture.lines(runs))) {
                parts.add(Widgets.note(picture.note()));
            }
            picture.remarks(runs).forEach(remark -> parts.add(Widgets.note(remark)));
        }
        double reach = lines.stream()
                .filter(line -> line.unit().equals(WelfareTable.MONEY))
                .mapToDouble(Line::reach)
                .reduce(0, Math::max);
        Magnitude money = Magnitude.upTo(reach, runs.get(0).units().money()).finer();
        FigureTable table = table(Wording.capitalised(money.unit().isEmpty() ? "money" : money.unit()), runs.size());
        table.addClassName("w-welfare");
        lines.forEach(line -> add(
                table,
                line,
                line.unit().equals(WelfareTable.MONEY) ? money : null,
                line.unit().equals(WelfareTable.SHARE)));
        parts.add(0, Widgets.scrolling("The accounts of each run", table).columns(2, 2));
        if (runs.stream().map(run -> run.units().money()).distinct().count() > 1) {
            parts.add(Widgets.note("These runs name different currencies. Nothing has been converted."));
        }
        return parts;
    }

    /** A card of the indicators, or of the rules, if any run has some. */
    static Optional<Component> windows(List<SolvedRun> runs, String of) {
        List<Statistic> figures = Statistic.ofWindows(runs, of);
        FigureTable table = table("Measure", runs.size());
        figures.forEach(figure -> add(table, Line.of(runs, figure.title(), 0, figure.unit(), figure::in), null, false));
        return Optional.<Component>of(Widgets.card(
                        Wording.heading(of),
                        Widgets.scrolling("The " + of + " of each run", table).columns(2, 2)))
                .filter(card -> !figures.isEmpty());
    }

    static List<Component> totals(List<SolvedRun> runs) {
        List<Line> lines = WelfareTable.totals(runs);
        FigureTable table = table("Measure", runs.size());
        lines.stream().limit(MOST_TOTALS).forEach(line -> add(table, line, null, false));
        String cut =
                lines.size() > MOST_TOTALS ? " These are the first " + MOST_TOTALS + " of " + lines.size() + "." : "";
        return List.of(
                Widgets.scrolling("The totals of each run", table).columns(2, 2),
                Widgets.note("Over all places and periods, weighted but not discounted." + cut));
    }

    private static FigureTable table(String corner, int runs) {
        List<String> headings = new ArrayList<>(List.of(corner, "A"));
        IntStream.range(1, runs)
                .mapToObj(RunComparison::letter)
                .forEach(letter -> headings.addAll(List.of(letter, letter + " − A")));
        FigureTable table = new FigureTable(headings);
        table.addClassName("w-side-by-side");
        return table;
    }

    /** A line that shares no scale has its own, and names it. */
    private static void add(FigureTable table, Line line, @Nullable Magnitude shared, boolean share) {
        Magnitude scale = shared != null ? shared : Magnitude.upTo(line.reach(), line.unit());

        List<String> cells = new ArrayList<>();
        for (double value : line.values()) {
            cells.add(share ? Digits.percent(value) : scale.format(value));
            if (cells.size() > 1) {
                cells.add(
                        share
                                ? ""
                                : Digits.signed(
                                        scale.format(value - line.values().get(0))));
            }
        }
        table.row(
                        Widgets.titled(line.name(), shared != null || share ? "" : scale.unit()),
                        cells.toArray(String[]::new))
                .addClassName("w-depth-" + line.depth());
    }
}
