package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.walras.analysis.CostlyLimit;
import io.walras.analysis.Digits;
import io.walras.analysis.Price;
import io.walras.analysis.RunUnits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.Wording;
import io.walras.analysis.gains.Party;
import io.walras.analysis.gains.SurplusCaveats;
import io.walras.tables.Measure;
import io.walras.ui.run.charts.Focus;
import io.walras.ui.run.charts.Picture;
import io.walras.ui.run.charts.PriceCharts;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Meter;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.RunTab;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.gains.RegionTable;
import io.walras.ui.run.map.TradeMap;
import io.walras.ui.run.tables.TablesSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The run at a glance: its headline figures, who gains what, the limits that cost most, and its prices. */
final class Overview extends Section {
    private static final int MOST_LIMITS = 5;
    private static final int MOST_INDICATORS = 12;
    private static final int MOST_COMMODITIES = 12;

    private final OpenRun run;
    private final Div content = Widgets.box("w-section");

    Overview(OpenRun run, List<Component> closing) {
        this.run = run;
        add(content);
        add(closing);
    }

    @Override
    public void show(SolvedRun results, Address address) {
        content.removeAll();
        String description = results.setting("Description");
        if (!description.isEmpty()) {
            content.add(Widgets.box("w-lead", new Paragraph(description)));
        }
        content.add(headlines(results, address), verdict(results, address));
        Widgets.buildGap(results).ifPresent(content::add);
        Dashboard.glance(results, address, MOST_INDICATORS).ifPresent(content::add);
        content.add(
                Widgets.box("w-gallery", gains(results, address), limits(results, address)),
                pictures(results, address));
        if (results.commodities().size() > 1) {
            content.add(prices(results, address));
        }
        RegionTable.of(results, address).ifPresent(content::add);
    }

    /** Only a run that passed the check is called solved. Where its tiny worst breach lies is for the details. */
    private static Component verdict(SolvedRun results, Address address) {
        double residual = results.measure("residual");
        String margin = residual > 0 ? String.format(Locale.ROOT, ", to within a relative %.0e. ", residual) : ". ";
        Paragraph text =
                Widgets.note("Checked: markets clear, limits hold and no agent could gain by deviating" + margin);
        text.add(address.tab(RunTab.DETAILS).link("Details"));
        return Widgets.box("w-verdict", VaadinIcon.CHECK.create(), text);
    }

    private static Component pictures(SolvedRun results, Address address) {
        Focus focus = Focus.of(results, address, results.commodities(), List.of());
        Div pictures = Widgets.gallery(
                PriceCharts.marketAndRetail(focus).stream().limit(1).toList());
        if (results.rows("nodes").size() > 1) {
            TradeMap map = new TradeMap();
            map.show(
                    results,
                    focus.commodity(),
                    results.periods().size() == 1 ? 0 : TradePattern.MEAN,
                    TradePattern.Quantity.CONSUMPTION);
            map.onNodeClick(
                    node -> address.tab(RunTab.MAP).with(Address.PLACE, node).go());
            pictures.addComponentAsFirst(map);
        }
        return pictures;
    }

    private static Component headlines(SolvedRun results, Address address) {
        RunUnits units = results.units();
        Div figures = Widgets.box("w-card w-figures");
        List<String> added = Picture.all().stream()
                .flatMap(picture -> picture.headlines(results).stream())
                .toList();
        Map<Boolean, List<Measure>> inMoney = results.catalog().summary().stream()
                .filter(measure -> measure.isHeadline()
                        || added.contains(measure.name())
                        || WelfareTable.appraises(measure, List.of(results)))
                .collect(Collectors.partitioningBy(measure -> measure.unit().equals(WelfareTable.MONEY)));
        inMoney.getOrDefault(true, List.of()).forEach(measure -> figures.add(figure(results, measure, address)));
        if (results.commodities().size() > 1) {
            double spent = results.commodities().stream()
                    .mapToDouble(commodity -> new TradePattern(results, commodity).outlay())
                    .sum();
            figures.add(
                    figure("Paid by consumers", spent, units.money(), address, DriverLinks.outlay(results, "", spent)));
        } else {
            String commodity = results.commodities().get(0);
            figures.add(figure(
                    "Mean price paid",
                    new TradePattern(results, commodity).meanPricePaid(),
                    units.price(commodity),
                    address,
                    DriverLinks.meanPricePaid(results, commodity)));
        }
        inMoney.getOrDefault(false, List.of()).stream()
                .filter(measure -> Math.abs(results.measure(measure.name())) > 0)
                .forEach(measure -> figures.add(figure(results, measure, address)));
        return figures;
    }

    private static Component figure(SolvedRun results, Measure measure, Address address) {
        return figure(
                measure.title(),
                results.measure(measure.name()),
                results.units().spell(measure.unit()),
                address,
                DriverLinks.summary(measure.name()));
    }

    static Component figure(String name, double value, String unit, Address address, String formula) {
        Magnitude scale = Magnitude.upTo(Math.abs(value), unit);
        Span digits = new Span(DriverLinks.figure(address, formula, Digits.of(value / scale.divisor())));
        digits.addClassName("w-figure-value");
        return Widgets.box(
                "w-figure",
                Widgets.span("w-figure-name", name),
                new Div(digits, Widgets.span("w-figure-unit", scale.unit())));
    }

    private static Component gains(SolvedRun results, Address address) {
        Meter meter = Meter.over(WelfareTable.SURPLUSES.stream().mapToDouble(results::measure));
        Magnitude money = Magnitude.upTo(meter.reach(), results.units().money()).finer();
        FigureTable ledger = new FigureTable("Who", "Size", Widgets.titled("Surplus", money.unit()));
        for (String surplus : WelfareTable.SURPLUSES) {
            double gain = results.measure(surplus);
            ledger.row(
                    new Text(Party.ofAccount(surplus).orElseThrow().title()),
                    meter.bar(gain),
                    DriverLinks.figure(address, DriverLinks.summary(surplus), money.format(gain)));
        }
        ledger.row(
                        new Text("Welfare"),
                        new Text(""),
                        DriverLinks.figure(
                                address, DriverLinks.summary("welfare"), money.format(results.measure("welfare"))))
                .addClassName("w-total");
        Div card = Widgets.card("Who gains what", ledger);
        Optional<String> caveat = SurplusCaveats.ofLevel(results);
        caveat.ifPresent(text -> card.add(Widgets.note(text)));
        if (caveat.isEmpty() && results.measure("consumer_surplus") < 0) {
            card.add(Widgets.note(
                    "Fixed demand has no measured benefit, so what it pays counts as a loss to consumers."));
        }
        return card;
    }

    private Component limits(SolvedRun results, Address address) {
        String title = "Limits that cost most";
        List<CostlyLimit> limits = CostlyLimit.in(results);
        if (!results.has("limits")) {
            return Widgets.card(title, Widgets.note("No limit binds: more capacity anywhere would change nothing."));
        }
        Meter meter = Meter.over(limits.stream().mapToDouble(CostlyLimit::rent));
        Magnitude money = Magnitude.upTo(meter.reach(), results.units().money());
        FigureTable ledger = new FigureTable("Limit", "Size", Widgets.titled("Rent", money.unit()), "Periods");
        for (CostlyLimit limit : limits.subList(0, Math.min(MOST_LIMITS, limits.size()))) {
            Component name = run.linkTo(limit.cell(), limit.describe());
            String periods = limit.periods() == 0 ? "all" : Digits.of(limit.periods());
            ledger.row(name, meter.bar(limit.rent()), new Text(money.format(limit.rent())), new Text(periods));
        }
        Paragraph note = Widgets.note("Rent is a limit's size times what one more unit would be worth. ");
        note.add(address.tab(RunTab.TABLES).with(TablesSection.TABLE, "limits").link("All binding limits"));
        ledger.setVisible(!limits.isEmpty());
        Div card = Widgets.card(title, ledger);
        card.add(Dashboard.binding(results, MOST_LIMITS));
        card.add(note);
        return card;
    }

    private static Component prices(SolvedRun results, Address address) {
        FigureTable ledger = new FigureTable("Commodity", "Unit", "Paid by consumers", "Lowest", "at", "Highest", "at");
        ledger.addClassName("w-extremes");
        for (String commodity :
                results.commodities().stream().limit(MOST_COMMODITIES).toList()) {
            Map<String, Double> means = results.meanPrices(commodity);
            means.values().removeIf(price -> price.isNaN());
            List<Component> cells = new ArrayList<>();
            cells.add(new Text(results.units().price(commodity)));
            cells.add(DriverLinks.figure(
                    address,
                    DriverLinks.meanPricePaid(results, commodity),
                    Digits.of(new TradePattern(results, commodity).meanPricePaid())));
            for (Comparator<Double> order :
                    List.<Comparator<Double>>of(Comparator.naturalOrder(), Comparator.reverseOrder())) {
                means.entrySet().stream().min(Map.Entry.comparingByValue(order)).ifPresent(node -> {
                    cells.add(address.explaining(Price.wholesale("", node.getKey(), commodity))
                            .link(Digits.of(node.getValue())));
                    cells.add(new Text(node.getKey()));
                });
            }
            ledger.row(
                    address.tab(RunTab.MAP).with(Address.COMMODITY, commodity).link(Wording.capitalised(commodity)),
                    cells.toArray(Component[]::new));
        }
        return Widgets.card("Mean prices", Widgets.scrolling("Prices of each commodity", ledger));
    }
}
