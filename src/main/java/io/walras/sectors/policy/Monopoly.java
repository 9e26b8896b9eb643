package io.walras.sectors.policy;

import io.walras.market.model.Agent;
import io.walras.market.model.Economy;
import io.walras.market.model.NodalMarket;
import io.walras.market.model.Role;
import io.walras.market.model.Trade;
import io.walras.market.model.Use;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.World;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
import io.walras.sectors.trade.IsoelasticCurve;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import java.util.List;

/** A Cournot firm with no rival, which has no equilibrium against an inelastic demand. */
final class Monopoly {
    private Monopoly() {}

    /** Whether these sales are all that can reach a market. Merchants only pass on what others supply. */
    static boolean holds(Economy economy, NodalMarket market, List<Trade> sales) {
        List<Trade> others = economy.markets().trades(market.node(), market.commodity()).stream()
                .filter(trade -> trade.use() != Use.CONSUMPTION && !sales.contains(trade))
                .toList();
        return others.stream().allMatch(Monopoly::isMerchants)
                && !(others.stream().anyMatch(Monopoly::isLink) && isSuppliedElsewhere(economy, market));
    }

    private static boolean isSuppliedElsewhere(Economy economy, NodalMarket market) {
        return economy.markets().atNodes().stream()
                .filter(other -> other.commodity().equals(market.commodity())
                        && !other.node().equals(market.node()))
                .flatMap(other -> economy.markets().trades(other.node(), other.commodity()).stream())
                .anyMatch(trade -> trade.use() != Use.CONSUMPTION && !isLink(trade));
    }

    private static boolean isMerchants(Trade trade) {
        return trade.agent().id().role() == Role.MERCHANT;
    }

    private static boolean isLink(Trade trade) {
        return isMerchants(trade) && trade.use() == Use.TRANSPORT;
    }

    /** With no rival, marginal revenue is P × (1 − conduct ÷ |elasticity|), so selling less would always pay. */
    static void refuseIfInelastic(Agent player, String firm, Parameter conduct, Parameter contract, Problems problems) {
        World world = player.economy().world();
        String node = player.id().place();
        String commodity = player.id().commodity();
        PeriodSet hopeless = PeriodSet.EMPTY;
        PeriodSet saved = player.periods().where(contract, quantity -> quantity > 0);
        for (String buyer : world.places().buyersAt(node)) {
            for (DemandCurve line : Consumers.curves(world, buyer, commodity)) {
                saved = saved.or(line.periods());
            }
            for (IsoelasticCurve curve : IsoelasticCurve.at(world, buyer, commodity)) {
                PeriodSet both = curve.periods().and(player.periods());
                hopeless = hopeless.or(both);
                saved = saved.or(both.where(curve.ownElasticity().plus(conduct), excess -> excess < 0))
                        .or(curve.row().where(Consumers.MIN, least -> least > 0));
            }
        }
        hopeless.without(saved).stream()
                .findFirst()
                .ifPresent(
                        period -> problems.error(
                                conduct.cell(period),
                                Names.quote(firm) + " is the only seller of " + commodity
                                        + " at " + Names.quote(node)
                                        + ", where demand has an elasticity of no more than "
                                        + Numbers.brief(conduct.at(period)) + " in "
                                        + Sentences.period(period)
                                        + ". A lone Cournot firm would then raise the price for ever. Lower its conduct below the elasticity, or give it a rival or a contract."));
    }
}
