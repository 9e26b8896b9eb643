package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import io.walras.analysis.Digits;
import io.walras.analysis.Results;
import io.walras.analysis.Units;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.WelfareTable.Line;
import io.walras.analysis.WelfareTable.Measure;
import io.walras.analysis.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The welfare table of several runs, with each run's change from the first beside its figure. */
final class WelfareLedger {
    private WelfareLedger() {}

    static List<Component> of(List<Results> runs) {
        List<Line> lines = WelfareTable.of(runs).lines();
        Units units = runs.get(0).units();
        Money money = scale(lines, Measure.MONEY, units.money()).finer();
        Money tonnes = scale(lines, Measure.TONNES, "t");
        Money carbon = scale(lines, Measure.MONEY_PER_TONNE, units.moneyPer("t"));

        List<String> headings =
                new ArrayList<>(List.of(Words.capitalised(money.unit().isEmpty() ? "money" : money.unit()), "A"));
        IntStream.range(1, runs.size())
                .mapToObj(Comparison::letter)
                .forEach(letter -> headings.addAll(List.of(letter, letter + " − A")));
        Ledger ledger = new Ledger(headings);
        ledger.addClassName("w-welfare");
        for (Line line : lines) {
            Money scale = line.measure() == Measure.MONEY ? money : line.measure() == Measure.TONNES ? tonnes : carbon;
            boolean share = line.measure() == Measure.SHARE;
            List<String> cells = new ArrayList<>();
            for (double value : line.values()) {
                boolean baseline = cells.isEmpty();
                cells.add(share ? Digits.percent(value) : scale.format(value));
                if (!baseline) {
                    cells.add(
                            share
                                    ? ""
                                    : Digits.signed(
                                            scale.format(value - line.values().get(0))));
                }
            }
            boolean ownUnit = line.depth() == 0 && line.measure() != Measure.MONEY && !share;
            ledger.row(Parts.titled(line.name(), ownUnit ? scale.unit() : ""), cells.toArray(String[]::new))
                    .addClassName("w-depth-" + line.depth());
        }

        List<Component> parts = new ArrayList<>(List.of(Parts.scrolling("The accounts of each run", ledger)));
        if (lines.stream().anyMatch(line -> line.measure() == Measure.SHARE)) {
            parts.add(
                    Parts.note(
                            "The leakage rate is the rise in emissions elsewhere for each tonne that the regulated regions cut from A, which should be the run without the policy. It is blank where they cut nothing."));
        }
        if (runs.stream().map(run -> run.units().money()).distinct().count() > 1) {
            parts.add(Parts.note("These runs name different currencies. Nothing has been converted."));
        }
        return parts;
    }

    private static Money scale(List<Line> lines, Measure measure, String unit) {
        return Money.upTo(
                lines.stream()
                        .filter(line -> line.measure() == measure)
                        .mapToDouble(Line::reach)
                        .reduce(0, Math::max),
                unit);
    }
}
