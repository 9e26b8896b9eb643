package io.walras.market.model;

import io.walras.market.world.Commodity;
import io.walras.market.world.Places;
import io.walras.market.world.TimeWeight;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The markets of an economy, each opened when first asked for. */
public final class Markets {
    private final Economy economy;
    private final Map<PriceName, Market> opened = new HashMap<>();
    private final Map<Market, Commodity> outletsOfZones = new LinkedHashMap<>();

    Markets(Economy economy) {
        this.economy = economy;
    }

    /** A node's wholesale market. */
    public Market at(String node, Commodity commodity) {
        return open(PriceName.WHOLESALE, node, commodity, commodity.freeDisposal());
    }

    /** Puts a retailer between a node's wholesale market and its consumers, in every period. */
    public Market openRetail(String node, Commodity commodity) {
        return open(PriceName.RETAIL, node, commodity, commodity.freeDisposal());
    }

    /** Where a node's consumers buy: from its retailer if it has one, else wholesale. */
    public Market retail(String node, Commodity commodity) {
        return find(PriceName.RETAIL, node, commodity.name()).orElseGet(() -> at(node, commodity));
    }

    /** Where a place's producers sell. A zone has a market of its own, whose price is of this sort. */
    public Market outlet(String place, Commodity commodity, String sort) {
        if (!economy.world().places().isZone(place)) {
            return at(place, commodity);
        }
        Market zone = open(sort, place, commodity, false);
        outletsOfZones.put(zone, commodity);
        return zone;
    }

    /** A zone's output goes on to its nodes in the shares Ψ, and so earns their mean price. */
    void connectZones() {
        outletsOfZones.forEach((outlet, commodity) -> {
            String place = outlet.priceName().place();
            Agent zone = economy.agent(AgentId.local(Role.PRODUCER, "zone", place, ""), outlet.inForce())
                    .dealingIn(commodity);
            Variable delivered = zone.decides("zone output").ofEitherSign().as(Variable.Trait.POOL);
            zone.buys(delivered, outlet, Use.TRANSPORT);
            for (Places.Tie tie : economy.world().places().nodesOf(place)) {
                zone.sells(delivered.times(tie.share()), at(tie.node(), commodity), Use.PRODUCTION);
            }
        });
    }

    public Market open(String sort, String place, Commodity commodity, boolean freeDisposal) {
        return open(new PriceName(sort, place, commodity.name()), commodity.timeWeight(), freeDisposal);
    }

    /** A market for something that is no commodity, such as permits. */
    public Market open(PriceName name, TimeWeight weight, boolean freeDisposal) {
        return opened.computeIfAbsent(name, unused -> economy.add(new Market(name, weight, freeDisposal)));
    }

    public Optional<Market> find(String sort, String place, String commodity) {
        return Optional.ofNullable(opened.get(new PriceName(sort, place, commodity)));
    }

    /** Every node with every commodity, whether or not anyone trades it there. */
    public List<NodalMarket> atNodes() {
        return economy.world().places().nodes().stream()
                .flatMap(node -> economy.world().commodities().all().stream()
                        .map(commodity -> new NodalMarket(
                                node,
                                commodity,
                                opened.get(new PriceName(PriceName.WHOLESALE, node, commodity.name())),
                                opened.get(new PriceName(PriceName.RETAIL, node, commodity.name())))))
                .toList();
    }

    /** The trades so far at a node, wholesale and retail. */
    public List<Trade> trades(String node, Commodity commodity) {
        return Stream.of(PriceName.WHOLESALE, PriceName.RETAIL)
                .flatMap(sort -> find(sort, node, commodity.name()).stream())
                .flatMap(market -> market.trades().stream())
                .toList();
    }
}
