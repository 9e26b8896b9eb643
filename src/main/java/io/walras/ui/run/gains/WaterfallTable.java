package io.walras.ui.run.gains;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Digits;
import io.walras.analysis.gains.Waterfall;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Meter;
import io.walras.ui.run.common.Widgets;
import java.util.List;
import java.util.stream.DoubleStream;

/** A waterfall with its figures: a row for each step, and a last one for their sum. */
final class WaterfallTable {
    private WaterfallTable() {}

    static Component of(Waterfall waterfall, String who, String currency) {
        List<Waterfall.Step> steps = waterfall.steps();
        if (steps.stream().allMatch(step -> step.gain() == 0)) {
            return new Paragraph("Nobody gains or loses.");
        }
        double[] levels = waterfall.levels();
        Meter meter = Meter.over(DoubleStream.of(levels));
        Magnitude money = Magnitude.upTo(meter.most() - meter.least(), currency).finer();
        FigureTable table = new FigureTable(who, "Size", Widgets.titled("Gain", money.unit()));
        table.addClassName("w-waterfall");
        for (int i = 0; i < levels.length; i++) {
            Waterfall.Step step = steps.get(i);
            table.row(
                    new Span(new Span(step.name()), Widgets.span("w-aside", step.detail())),
                    meter.bar(levels[i] - step.gain(), step.gain()),
                    new Text(Digits.signed(money.format(step.gain()))));
        }
        table.row(
                        new Text("Change in welfare"),
                        meter.bar(waterfall.total()),
                        new Text(Digits.signed(money.format(waterfall.total()))))
                .addClassName("w-total");
        return table;
    }
}
