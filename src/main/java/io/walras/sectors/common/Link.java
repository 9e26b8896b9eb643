package io.walras.sectors.common;

import static io.walras.market.world.Places.FROM;
import static io.walras.market.world.Places.TO;

import io.walras.market.model.Agent;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Limit;
import io.walras.market.model.Markets;
import io.walras.market.model.Results;
import io.walras.market.model.Use;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What roads, lines and pipes have in common: a flow between the markets at their two ends. */
public final class Link {
    private static final Measure FLOW = Measure.of(
                    "flow", Aggregation.AMOUNT, "unit", "What is sent; negative from the end to the start.")
            .linear();
    private static final Measure CAPACITY =
            Measure.of("capacity", Aggregation.LEVEL, "unit", "The limit in that direction; blank for none.");
    private static final Measure SHADOW_PRICE = Measure.of(
            "shadow_price",
            Aggregation.PRICE,
            "money/unit",
            "What one more unit of room is worth; above 0 when it is full.");
    public static final ResultSchema FLOWS = ResultSchema.of(
                    "flows", "What moves on roads, lines, pipes and cattle routes.")
            .keyedBy(
                    Results.PERIOD,
                    Results.label("kind", "road, line, pipe or cattle route."),
                    Results.label("link", "Its name."),
                    Results.COMMODITY)
            .labelled(Results.label("from", "Where it starts."), Results.label("to", "Where it ends."))
            .with(FLOW, CAPACITY, SHADOW_PRICE);

    /**
     * One direction of a link.
     *
     * @param direction 1, or −1 where this way is the negative side of the flow
     * @param room the limit that its capacity sets where that is no mere bound: shared with other flows, or built
     */
    public record Way(
            Variable flow,
            int direction,
            @Nullable Capacity capacity,
            @Nullable Limit room) {
        public Way(Variable flow) {
            this(flow, 1, null, null);
        }

        /** Keeps a flow within a capacity of its own. */
        public static Way within(Capacity capacity, Variable flow) {
            return new Way(flow, 1, capacity, capacity.limit(flow, Parameter.ONE));
        }

        private Parameter shadowPrice(Valuation answer) {
            return flow.rent(answer)
                    .times(direction)
                    .max(Parameter.ZERO)
                    .minus(room == null ? Parameter.ZERO : room.dual(answer));
        }

        private Parameter capacity(Valuation answer) {
            Parameter bound = flow.bound(answer, direction < 0).times(direction);
            return Results.orBlank(capacity == null ? bound : bound.min(capacity.in(answer)));
        }
    }

    private Link() {}

    /** A flow that buys at one end and sells what is not lost at the other. */
    public static Variable carry(Agent carrier, InputRow link, Commodity commodity, boolean back, Parameter loss) {
        Markets markets = carrier.economy().markets();
        Agent dealer = carrier.dealingIn(commodity);
        Variable flow = dealer.decides(back ? "flow back" : "flow");
        dealer.buys(flow, markets.at(link.text(back ? TO : FROM), commodity), Use.TRANSPORT)
                .sells(
                        flow.times(loss.complement()),
                        markets.at(link.text(back ? FROM : TO), commodity),
                        Use.TRANSPORT);
        return flow;
    }

    /** Reports the net flow: the first way's less the second's, if that is a flow of its own. */
    public static void report(InputRow link, String commodity, List<Way> ways) {
        Way out = ways.get(0);
        Way back = ways.get(ways.size() - 1);
        Agent carrier = out.flow().agent();
        Expression net = !back.flow().equals(out.flow()) ? out.flow().minus(back.flow()) : out.flow();
        Function<BiFunction<Way, Valuation, Parameter>, Figure> ofWayUsed = figure -> answer -> {
            Parameter flow = net.in(answer);
            Parameter dearerBack = back.shadowPrice(answer).minus(out.shadowPrice(answer));
            Parameter forth = figure.apply(out, answer);
            Parameter backwards = figure.apply(back, answer);
            return Parameter.choosing(period ->
                    flow.at(period) < 0 || (flow.at(period) == 0 && dearerBack.at(period) > 0) ? backwards : forth);
        };
        carrier.spanning(List.of(link.text(FROM), link.text(TO)));
        carrier.reports(FLOWS, carrier.id().kind(), carrier.id().name(), commodity, link.text(FROM), link.text(TO))
                .with(FLOW, net)
                .with(CAPACITY, ofWayUsed.apply(Way::capacity))
                .with(SHADOW_PRICE, ofWayUsed.apply(Way::shadowPrice));
    }
}
