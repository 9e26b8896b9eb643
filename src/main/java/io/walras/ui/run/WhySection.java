package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Digits;
import io.walras.analysis.MeanPrice;
import io.walras.analysis.Price;
import io.walras.analysis.PriceChain;
import io.walras.analysis.PriceChain.Step;
import io.walras.analysis.PriceChain.Term;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.TimeSpan;
import io.walras.analysis.TradePattern;
import io.walras.analysis.Wording;
import io.walras.ui.EmptyState;
import io.walras.ui.run.charts.MarketCharts;
import io.walras.ui.run.charts.Picture;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Meter;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.map.NodePanel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One price taken apart, and the prices behind it. Any of those can be followed in turn. */
final class WhySection extends Section {
    private final Picker sort = new Picker("Kind of price", Address.PRICE);
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Picker place = new Picker("Place", Address.PLACE);
    private final Picker period = new Picker("Period", Address.PERIOD).orNone("Mean over time");
    private final Div answer = Widgets.box("w-section");

    WhySection() {
        sort.setItemLabelGenerator(name -> name.equals(Price.WHOLESALE) ? "Market price" : Wording.capitalised(name));
        add(Widgets.box("w-controls", sort, commodity, place, period), answer);
    }

    @Override
    public void show(SolvedRun results, Address address) {
        Price price = choose(results, address);
        answer.removeAll();
        answer.add(DriverLinks.question(address, DriverLinks.price(price, results.periods())));
        Optional<TimeSpan> span = results.periods().spans().stream()
                .filter(one ->
                        one.name().equals(price.period()) && results.periods().position(one.name()) < 0)
                .findFirst();
        MeanPrice mean = span.map(one -> MeanPrice.of(results, price, one)).orElse(null);
        if (mean != null && !mean.periods().isEmpty()) {
            answer.add(MeanPriceCards.of(mean, price, results.units().of(price), address));
        } else {
            showChain(results, address, price);
        }
    }

    private void showChain(SolvedRun results, Address address, Price price) {
        PriceChain chain = PriceChain.of(results, price);
        if (chain.steps().isEmpty()) {
            answer.add(unpriced(results, address, price));
            return;
        }
        Paragraph sentence = new Paragraph();
        sentence.addClassName("w-sentence");
        chain.sentence().forEach(clause -> sentence.add(new Span(clause + " ")));
        String about = (results.periods().size() > 1 ? price.period() + " · " : "")
                + results.units().of(price);
        OrderedList steps = new OrderedList();
        steps.addClassName("w-chain");
        chain.steps().forEach(step -> steps.add(item(results, address, step)));
        Div beside = Widgets.box("w-section", Widgets.card("In short", sentence, Widgets.note(about)));
        if (price.sort().equals(Price.WHOLESALE)) {
            MarketCharts.curves(results, price).forEach(chart -> beside.add(Widgets.box("w-card", chart)));
        }
        answer.add(Widgets.box("w-gallery w-top", beside, steps));
    }

    private static Component unpriced(SolvedRun results, Address address, Price price) {
        Price retail = new Price(Price.RETAIL, price.period(), price.place(), price.commodity());
        String title = price.describe() + " has no price";
        return PriceChain.of(results, retail).steps().isEmpty()
                ? new EmptyState(title, NodePanel.NO_TRADE)
                : new EmptyState(
                        price.describe() + " has no market price",
                        "In this period it is sold from stores alone.",
                        address.explaining(retail).link("Explain its retail price"));
    }

    /** Each picker offers what goes with those before it. A market without a price stays on offer, to say so. */
    private Price choose(SolvedRun results, Address address) {
        TableRows terms = results.rows("price_terms");
        String kind = sort.show(
                address,
                Stream.concat(Stream.of(Price.WHOLESALE), terms.distinct("price").stream())
                        .distinct()
                        .toList());
        if (kind.equals(Price.WHOLESALE) || kind.equals(Price.RETAIL)) {
            String traded = commodity.show(address, results.commodities());
            String node = place.show(
                    address, results.rows("nodes").distinct("node"), new TradePattern(results, traded).busiestNode());
            return new Price(
                    kind, choosePeriod(results, address, results.periods().names()), node, traded);
        }
        TableRows ofKind = terms.where("price", kind);
        String traded = commodity.show(address, ofKind.distinct("commodity"));
        String where = place.show(address, ofKind.where("commodity", traded).distinct("place"));
        List<String> periods =
                ofKind.where("commodity", traded).where("place", where).distinct("period");
        return new Price(kind, choosePeriod(results, address, periods), where, traded);
    }

    /** Where there are several, their means are on offer too. */
    private String choosePeriod(SolvedRun results, Address address, List<String> periods) {
        if (periods.size() < 2) {
            return period.show(address, periods, String.join("", periods));
        }
        Stream<String> means = results.periods().spans().stream().map(TimeSpan::name);
        return period.show(
                address,
                Stream.concat(means, periods.stream())
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList());
    }

    private static ListItem item(SolvedRun results, Address address, Step step) {
        Price price = step.price();
        String when = results.periods().size() > 1 && !price.period().isEmpty() ? price.period() : "";
        String about = Stream.of(when, step.agent().isEmpty() ? "" : "set by " + step.agent())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        FigureTable terms = new FigureTable("Part", "Size", "Amount");
        terms.addClassName("w-headless");
        double[] sums = step.terms().stream().mapToDouble(Term::amount).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        Meter meter = Meter.over(DoubleStream.of(sums));
        for (int i = 0; i < sums.length; i++) {
            Term term = step.terms().get(i);
            Price via = term.via();
            Component name = via == null
                    ? new Text(Wording.capitalised(term.name()))
                    : address.explaining(via).link(Wording.capitalised(step.describe(term)));
            terms.row(
                    name,
                    meter.bar(sums[i] - term.amount(), term.amount()),
                    new Text(Digits.fixed(term.amount(), step.decimals())));
        }
        ListItem item = new ListItem(
                Widgets.box(
                        "w-panel-head",
                        new Div(new H3(price.describe()), Widgets.note(Wording.capitalised(about))),
                        new Div(
                                Widgets.span("w-figure-value", Digits.fixed(step.value(), step.decimals())),
                                Widgets.span("w-figure-unit", results.units().of(price)))),
                terms);
        item.add(Picture.notesOn(step.terms().stream().map(Term::name)));
        item.addClassNames("w-card", "w-panel");
        return item;
    }
}
