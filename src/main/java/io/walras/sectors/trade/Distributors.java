package io.walras.sectors.trade;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Figure;
import io.walras.market.model.Market;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Places;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings consumers their purchases: from their node, or in a zone from its nodes as the setting ZoneDemand says. */
final class Distributors {
    /** The sales of one commodity from one node to zones. */
    private record Outlet(String node, Commodity commodity) {}

    /** A zone's part in those. */
    private record Route(Market zone, Parameter share, PeriodSet periods) {}

    private final Economy economy;
    private final Map<Outlet, List<Route>> routes = new LinkedHashMap<>();

    Distributors(Economy economy) {
        this.economy = economy;
    }

    /** Gives the market price of a unit. */
    Figure serve(Variable quantity, Commodity commodity) {
        Agent consumer = quantity.agent();
        String place = consumer.id().place();
        Places places = economy.world().places();
        if (!places.isZone(place) || economy.settings().holds(Places.ZONE_DEMAND.is("zone_shares"))) {
            for (Places.Tie tie : places.nodesOf(place)) {
                consumer.buys(
                        quantity.times(tie.share()), economy.markets().retail(tie.node(), commodity), Use.CONSUMPTION);
            }
            return answer -> Parameter.sum(places.nodesOf(place).stream()
                    .map(tie -> economy.markets()
                            .retail(tie.node(), commodity)
                            .dual(answer)
                            .times(tie.share()))
                    .toList());
        }
        Market zone = economy.markets().open("zone price", place, commodity, false);
        consumer.buys(quantity, zone, Use.CONSUMPTION);
        for (Places.Tie tie : places.sellersTo(place)) {
            routes.computeIfAbsent(new Outlet(tie.node(), commodity), unused -> new ArrayList<>())
                    .add(new Route(zone, tie.share(), consumer.periods()));
        }
        return zone::dual;
    }

    /** With node shares, a zone consumes exactly Σ Φ × its nodes' sales to zones. */
    void enter() {
        routes.forEach((outlet, toZones) -> {
            PeriodSet periods = toZones.stream().map(Route::periods).reduce(PeriodSet.EMPTY, PeriodSet::or);
            Agent distributor = economy.agent(AgentId.local(Role.MERCHANT, "distributor", outlet.node(), ""), periods)
                    .dealingIn(outlet.commodity());
            Variable sales = distributor.decides("sales to zones");
            distributor.buys(sales, economy.markets().retail(outlet.node(), outlet.commodity()), Use.CONSUMPTION);
            toZones.forEach(route ->
                    distributor.during(route.periods()).sells(sales.times(route.share()), route.zone(), Use.TRANSPORT));
        });
    }
}
