package io.walras.ui.study;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Digits;
import io.walras.runs.RunStatus;
import io.walras.runs.StudyResults;
import io.walras.study.SeekPlan;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Lever;
import io.walras.study.seek.Seeker;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Widgets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The point that seeking found, and the way there. */
final class SeekReport extends Div {

    SeekReport(OpenStudy open, SeekPlan plan) {
        addClassName("w-section");
        StudyResults results = open.results();
        ResultTable steps = results.table(Seeker.STEPS);
        add(Widgets.box(
                "w-gallery w-top",
                Widgets.card(
                        open.study().status() == RunStatus.SOLVED ? "The point found" : "The nearest point",
                        Widgets.scrolling("The point", point(plan, results.table(Seeker.ANSWER.name()))),
                        Widgets.box(
                                "w-row",
                                open.download(
                                        "Every point tried",
                                        () -> List.of(open.results().table(Seeker.STEPS))))),
                Widgets.box("w-card", new Chart(way(plan, steps)))));
    }

    private static FigureTable point(SeekPlan plan, ResultTable answer) {
        FigureTable table = new FigureTable("Address", "Low", "High", "Value");
        ResultColumn.Figures values = answer.figures("value");
        for (int i = 0; i < plan.levers().size(); i++) {
            Lever lever = plan.levers().get(i);
            table.row(lever.address(), Digits.of(lever.low()), Digits.of(lever.high()), precise(values.value(i)));
        }
        table.row(
                        plan.goal().formula(),
                        "",
                        "",
                        precise(values.value(plan.levers().size())))
                .addClassName("w-total");
        return table;
    }

    /** Six digits, to which a search holds. */
    private static String precise(double value) {
        return Digits.fixed(value, Digits.decimals(value / 100)).replaceFirst("(\\.\\d*[1-9])0+$|\\.0+$", "$1");
    }

    /** With one lever the formula stands against it, and otherwise against the solves. */
    private static Plot way(SeekPlan plan, ResultTable steps) {
        boolean single = plan.levers().size() == 1;
        String across = single ? plan.levers().get(0).address() : "solve";
        double[] x = column(steps, across);
        Plot plot = Plot.against(plan.goal().formula(), "", single ? across : "Solve")
                .note("Each dot is an equilibrium that the search solved.")
                .dots("Tried", Colour.BLUE, x, column(steps, "value"));
        if (plan.goal().aim() == Goal.Aim.TARGET) {
            DoubleSummaryStatistics span = DoubleStream.of(x).summaryStatistics();
            double target = plan.goal().target();
            plot.curve(
                    "Target", Colour.ORANGE, new double[] {span.getMin(), span.getMax()}, new double[] {target, target
                    });
        }
        return plot;
    }

    private static double[] column(ResultTable table, String name) {
        return IntStream.range(0, table.size())
                .mapToDouble(table.figures(name)::value)
                .toArray();
    }
}
