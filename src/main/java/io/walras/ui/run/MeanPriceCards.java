package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Digits;
import io.walras.analysis.MeanPrice;
import io.walras.analysis.Price;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.Wording;
import io.walras.ui.run.charts.Picture;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Meter;
import io.walras.ui.run.common.Widgets;
import java.util.Comparator;
import java.util.List;

/** A mean price taken apart in two ways: by its causes, and by its periods. */
final class MeanPriceCards {
    private static final int MOST_PERIODS = 12;

    private MeanPriceCards() {}

    static Component of(MeanPrice mean, Price price, String unit, Address address) {
        return Widgets.box("w-gallery w-top", parts(mean, price, unit, address), periods(mean, price, unit, address));
    }

    private static Component parts(MeanPrice mean, Price price, String unit, Address address) {
        Meter meter = Meter.over(mean.parts().stream().mapToDouble(MeanPrice.Part::amount));
        int decimals = Digits.decimals(Math.max(meter.reach(), Math.abs(mean.value())));
        FigureTable ledger = new FigureTable("Part", "Size", "Share of the time", Widgets.titled("Mean", unit));
        for (MeanPrice.Part part : mean.parts()) {
            String name = Wording.capitalised(part.name());
            Price via = part.via();
            ledger.row(
                    via == null ? new Text(name) : address.explaining(via).link(name),
                    meter.bar(part.amount()),
                    new Text(Digits.percent(part.share())),
                    new Text(Digits.fixed(part.amount(), decimals)));
        }
        ledger.row("Mean price", "", "", Digits.fixed(mean.value(), decimals)).addClassName("w-total");
        Div card = Widgets.card(
                price.describe() + ", " + (price.period().isEmpty() ? "mean over time" : price.period()),
                ledger,
                Widgets.note(
                        "A part counts as zero while it plays no role. Periods count for their weight, hours and probability."));
        card.add(Picture.notesOn(mean.parts().stream().map(MeanPrice.Part::name)));
        return card;
    }

    private static Component periods(MeanPrice mean, Price price, String unit, Address address) {
        List<MeanPrice.Period> all = mean.periods();
        List<MeanPrice.Period> shown = all.size() <= MOST_PERIODS
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(period -> -period.price()))
                        .limit(MOST_PERIODS)
                        .toList();
        int decimals = Digits.decimals(TimeSeries.reach(
                shown.stream().mapToDouble(MeanPrice.Period::price).toArray()));
        FigureTable ledger = new FigureTable("Period", "Share of the time", Widgets.titled("Price", unit));
        shown.forEach(period -> ledger.row(
                address.explaining(price.in(period.name())).link(period.name()),
                new Text(Digits.percent(period.share())),
                new Text(Digits.fixed(period.price(), decimals))));
        String cut = shown.size() < all.size()
                ? "The dearest " + MOST_PERIODS + " of " + Wording.count(all.size(), "period") + ". "
                : "";
        return Widgets.card(
                "Its periods", ledger, Widgets.note(cut + "Choose one to follow its price back to a cost."));
    }
}
