package io.walras.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The markets of an economy, each opened when first asked for. */
public final class Markets {
    private final Economy economy;
    private final Map<Period, Map<PriceName, Market>> opened = new HashMap<>();

    Markets(Economy economy) {
        this.economy = economy;
    }

    /** A node's wholesale market. */
    public Market at(String node, Commodity commodity, Period period) {
        return open(PriceName.WHOLESALE, node, commodity, period, commodity.freeDisposal());
    }

    /** Puts a store between a node's wholesale market and its consumers. */
    public Market openRetail(String node, Commodity commodity, Period period) {
        return open(PriceName.RETAIL, node, commodity, period, commodity.freeDisposal());
    }

    /** Where a node's consumers buy: from its store if it has one, else wholesale. */
    public Market retail(String node, Commodity commodity, Period period) {
        return find(PriceName.RETAIL, node, commodity.name(), period).orElseGet(() -> at(node, commodity, period));
    }

    /** Where a place's producers sell. A zone's output goes on to its nodes in the shares Ψ, and so earns their mean price. */
    public Market outlet(String place, Commodity commodity, Period period) {
        Places places = economy.world().places();
        if (!places.isZone(place)) {
            return at(place, commodity, period);
        }
        return find(PriceName.FARM, place, commodity.name(), period).orElseGet(() -> {
            Market zone = open(PriceName.FARM, place, commodity, period, false);
            Actor actor = Actor.local(Role.PRODUCER, "zone", place, commodity.name());
            Decision delivered = economy.decide(actor, "zone output", commodity.flowUnit(), zone.basis)
                    .ofEitherSign();
            delivered.variable.pools = true;
            delivered.buys(zone, 1, Use.TRANSPORT);
            places.nodesOf(place).stream()
                    .filter(tie -> tie.share() > 0)
                    .forEach(tie -> delivered.sells(at(tie.node(), commodity, period), tie.share(), Use.PRODUCTION));
            return zone;
        });
    }

    public Market open(String sort, String place, Commodity commodity, Period period, boolean freeDisposal) {
        return open(
                new PriceName(sort, place, commodity.name()),
                commodity.basis(period),
                commodity.flowUnit(),
                freeDisposal);
    }

    /** A market for something that is no commodity, such as cattle or carbon permits. */
    public Market open(PriceName name, Basis basis, String unit, boolean freeDisposal) {
        return opened.computeIfAbsent(basis.period(), unused -> new HashMap<>())
                .computeIfAbsent(
                        name,
                        unused ->
                                economy.model.constraint(index -> new Market(index, name, basis, unit, freeDisposal)));
    }

    public Optional<Market> find(String sort, String place, String commodity, Period period) {
        return Optional.ofNullable(opened.getOrDefault(period, Map.of()).get(new PriceName(sort, place, commodity)));
    }

    /** The trades so far at a node, wholesale and retail. */
    public List<Term> trades(String node, Commodity commodity, Period period) {
        List<Term> trades = new ArrayList<>();
        find(PriceName.WHOLESALE, node, commodity.name(), period).ifPresent(market -> trades.addAll(market.terms));
        find(PriceName.RETAIL, node, commodity.name(), period).ifPresent(market -> trades.addAll(market.terms));
        return trades;
    }
}
