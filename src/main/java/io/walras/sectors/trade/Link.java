package io.walras.sectors.trade;

import static io.walras.market.Places.FROM;
import static io.walras.market.Places.TO;

import io.walras.market.Actor;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.Limit;
import io.walras.market.Period;
import io.walras.market.Results;
import io.walras.market.Use;
import io.walras.tables.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What roads, lines and pipes have in common: a flow between the markets at their two ends. */
public final class Link {
    /**
     * A flow in one direction, or in either if it may be negative.
     *
     * @param shared a capacity that it shares with other flows
     */
    public record Way(Decision flow, @Nullable Limit shared) {
        public Way(Decision flow) {
            this(flow, null);
        }

        private double shadowPrice(Equilibrium equilibrium) {
            double rent = equilibrium.rent(flow);
            return (flow.floor() < 0 ? Math.abs(rent) : Math.max(0, rent))
                    - (shared == null ? 0 : equilibrium.dual(shared));
        }

        private double capacity(double value) {
            return Math.min(
                    value < 0 ? -flow.floor() : flow.ceiling(),
                    shared == null ? Double.POSITIVE_INFINITY : shared.ceiling());
        }
    }

    private Link() {}

    /** A flow that buys at one end and sells what is not lost at the other. */
    public static Decision carry(
            Economy economy,
            Actor carrier,
            Values link,
            Commodity commodity,
            Period period,
            boolean back,
            double loss) {
        Decision flow = economy.decide(
                carrier.dealingIn(commodity),
                back ? "flow back" : "flow",
                commodity.flowUnit(),
                commodity.basis(period));
        flow.buys(economy.markets().at(link.text(back ? TO : FROM), commodity, period), 1, Use.TRANSPORT);
        flow.sells(economy.markets().at(link.text(back ? FROM : TO), commodity, period), 1 - loss, Use.TRANSPORT);
        return flow;
    }

    /** Reports the net flow: the first way's less the second's, if there is one. */
    public static void report(Economy economy, Values link, String commodity, List<Way> ways) {
        Way out = ways.get(0);
        Way back = ways.get(ways.size() - 1);
        Period period = out.flow().basis().period();
        Actor carrier = out.flow().actor();
        economy.report(period, (equilibrium, report) -> {
            double net = equilibrium.value(out.flow()) - (ways.size() > 1 ? equilibrium.value(back.flow()) : 0);
            boolean goesBack = net < 0 || (net == 0 && back.shadowPrice(equilibrium) > out.shadowPrice(equilibrium));
            Way used = goesBack ? back : out;
            report.add(
                    Results.FLOWS,
                    period.name(),
                    carrier.kind(),
                    carrier.name(),
                    commodity,
                    link.text(FROM),
                    link.text(TO),
                    net,
                    Results.orBlank(used.capacity(equilibrium.value(used.flow()))),
                    used.shadowPrice(equilibrium));
        });
    }
}
