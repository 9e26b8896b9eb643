package io.walras.ui.run.map;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Change;
import io.walras.analysis.Congestion;
import io.walras.analysis.RunUnits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.analysis.TradePattern.Link;
import io.walras.analysis.TradePattern.Quantity;
import io.walras.analysis.Wording;
import io.walras.ui.map.NetworkMap;
import io.walras.ui.map.Painting;
import io.walras.ui.map.Painting.Scale;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Magnitude;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The network of a run, painted with a commodity's prices and flows, or with how they differ from another run's. */
public final class TradeMap extends Div {
    private final NetworkMap map = new NetworkMap();
    private List<String> nodes = List.of();
    private List<Link> links = List.of();

    public TradeMap() {
        addClassName("w-trade-map");
        add(map);
    }

    public void onNodeClick(Consumer<String> listener) {
        map.onNodeClick(listener);
    }

    public void onLinkClick(Consumer<Link> listener) {
        map.onLinkClick(link -> listener.accept(new Link(link.kind(), link.name(), link.from(), link.to())));
    }

    /** Effects on one figure from some of the nodes or links, coloured by their sign. */
    public void showEffects(
            SolvedRun results, String title, String unit, Map<String, Double> atNodes, Map<Link, Double> onLinks) {
        lay(results);
        Map<Link, Double> all = new HashMap<>(onLinks);
        links.forEach(link -> all.putIfAbsent(link, 0.0));
        Map<String, Double> sizes = new HashMap<>(atNodes);
        sizes.replaceAll((node, effect) -> Math.abs(effect));
        Scale width = scale("Effect", unit, links, all).aroundZero();
        Scale colour = scale("Effect", unit, nodes, atNodes).aroundZero();
        double reach = Math.max(width.most(), colour.most());
        map.paint(new Painting(
                title,
                colour.between(-reach, reach),
                scale("Effect", unit, nodes, sizes),
                width,
                List.of(),
                "",
                false));
    }

    public void select(String node) {
        map.select(node);
    }

    /** In a period, the scales cover all periods, so that a colour keeps its meaning as time plays. */
    public void show(SolvedRun results, String commodity, int period, Quantity quantity) {
        lay(results);
        TradePattern trade = new TradePattern(results, commodity);
        RunUnits units = results.units();
        Map<String, double[]> quantities = trade.quantities(quantity);
        Map<Link, double[]> flows = trade.flows();
        Scale colour = scale(
                period == TradePattern.MEAN ? "Mean price" : Wording.capitalised(trade.sortOfPrice(period)),
                units.price(commodity),
                nodes,
                trade.prices(period));
        Scale size = scale(
                Wording.heading(Address.word(quantity)),
                units.quantity(commodity),
                nodes,
                trade.at(quantities, period));
        Scale flow = scale("Flow", units.quantity(commodity), links, trade.at(flows, period));
        if (period != TradePattern.MEAN) {
            colour = over(colour, List.of(trade.priceRange()));
            size = over(size, quantities.values());
            flow = over(flow, flows.values());
        }
        String title = Wording.capitalised(commodity) + when(results, period);
        List<Congestion> full = trade.congested(period);
        String times = period == TradePattern.MEAN ? "at times " : "";
        List<Painting.Jam> jams = full.stream()
                .map(one -> new Painting.Jam(
                        links.indexOf(one.link()), one.backwards(), one.route() + ": " + times + one.state()))
                .toList();
        map.paint(new Painting(
                title, colour, size, flow, jams, Wording.capitalised(times + Congestion.state(full)), true));
    }

    /** Sizes are the consumption of the second run. */
    public void showChange(SolvedRun before, SolvedRun after, String commodity, String period) {
        lay(after, before);
        TradePattern was = new TradePattern(before, commodity);
        TradePattern is = new TradePattern(after, commodity);
        int then = before.periods().position(period);
        int now = after.periods().position(period);
        RunUnits units = after.units();
        Map<Link, Double> flows = is.at(is.flows(), now);
        Map<Link, Double> earlier = was.at(was.flows(), then);
        // A link that one run lacks, or has closed, carries nothing there.
        earlier.keySet().forEach(link -> flows.putIfAbsent(link, 0.0));
        flows.keySet().forEach(link -> earlier.putIfAbsent(link, 0.0));
        String sort = is.sortOfPrice(now);
        Map<String, Double> prices =
                sort.equals(was.sortOfPrice(then)) ? Change.differences(was.prices(then), is.prices(now)) : Map.of();
        map.paint(new Painting(
                "Change in " + commodity + when(after, now),
                scale("Change in " + sort, units.price(commodity), nodes, prices)
                        .aroundZero(),
                scale("Consumption", units.quantity(commodity), nodes, is.at(is.quantities(Quantity.CONSUMPTION), now)),
                scale("Change in flow", units.quantity(commodity), links, Change.differences(earlier, flows)),
                List.of(),
                "",
                true));
    }

    /** Amounts of one thing at some of the nodes and on some of the links. */
    public void showAmounts(
            SolvedRun results,
            String title,
            String name,
            String unit,
            Map<String, Double> atNodes,
            Map<Link, Double> onLinks) {
        lay(results);
        Scale size = scale(name, unit, nodes, atNodes);
        Scale width = Scale.of(
                name,
                unit,
                links.stream()
                        .mapToDouble(link -> onLinks.getOrDefault(link, 0.0))
                        .toArray());
        map.paint(new Painting(
                title, size.between(0, Math.max(size.most(), width.most())), size, width, List.of(), "", false));
    }

    /** Money that is gained or lost at nodes from one run to another. */
    public void showGains(SolvedRun before, SolvedRun after, String title, Map<String, Double> gains) {
        lay(after, before);
        Magnitude money = Magnitude.upTo(
                gains.values().stream().mapToDouble(Math::abs).reduce(0, Math::max),
                after.units().money());
        double[] scaled = nodes.stream()
                .mapToDouble(node -> gains.getOrDefault(node, Double.NaN) / money.divisor())
                .toArray();
        map.paint(new Painting(
                title,
                Scale.of("Gain", money.unit(), scaled).asGains(),
                Scale.of(
                        "Gain or loss",
                        money.unit(),
                        DoubleStream.of(scaled).map(Math::abs).toArray()),
                Scale.of("", "", new double[links.size()]),
                List.of(),
                "",
                false));
    }

    private static String when(SolvedRun results, int period) {
        if (results.periods().size() == 1) {
            return "";
        }
        return period == TradePattern.MEAN
                ? ", mean over time"
                : " in " + results.periods().names().get(period);
    }

    /** The links of all commodities are laid, so that an automatic layout stays the same for each; and those of other runs. */
    private void lay(SolvedRun results, SolvedRun... others) {
        List<String> names = results.rows("nodes").distinct("node");
        List<Link> all = Stream.concat(Stream.of(results), Stream.of(others))
                .flatMap(run -> TradePattern.links(run).stream())
                .distinct()
                .toList();
        if (!names.equals(nodes) || !all.equals(links)) {
            nodes = names;
            links = all;
            map.setNetwork(
                    results.rows("nodes").stream()
                            .map(row -> new NetworkMap.Node(
                                    row.text("node"), row.number("latitude"), row.number("longitude")))
                            .toList(),
                    links.stream()
                            .map(link -> new NetworkMap.Link(link.kind(), link.name(), link.from(), link.to()))
                            .toList());
        }
    }

    private static <K> Scale scale(String title, String unit, List<K> keys, Map<K, Double> values) {
        return Scale.of(
                title,
                unit,
                keys.stream()
                        .mapToDouble(key -> values.getOrDefault(key, Double.NaN))
                        .toArray());
    }

    private static Scale over(Scale scale, Collection<double[]> series) {
        DoubleSummaryStatistics range = series.stream()
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() == 0 ? scale : scale.between(range.getMin(), range.getMax());
    }
}
