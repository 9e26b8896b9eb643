package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The consumers with constant elasticities. Each one's willingness to pay P is an unknown, held by Q = Q(P). It values every
 * unit at P, and a scaffold adds the tangent of its own curve there.
 */
final class DemandSystem {
    /** Of the reference quantity: less than this is as good as nothing. */
    private static final double NEXT_TO_NOTHING = 1e-6;

    /** The most by which a willingness to pay changes between two programs. */
    private static final double STRIDE = 30;

    private static final String TROUBLE = "a constant-elasticity demand that is far from its reference quantity";

    private final Economy economy;

    /** P ÷ price, by place and commodity. */
    private final Map<List<String>, Parameter> ratios = new HashMap<>();

    DemandSystem(Economy economy) {
        this.economy = economy;
    }

    /** benefit = P × Q − ∫ Q dp. Gives the slope of its inverse demand, P ÷ (|elasticity| × Q). */
    Parameter enjoy(Variable quantity, IsoelasticCurve curve) {
        Agent consumer = quantity.agent();
        String place = curve.row().text(PLACE);
        EndogenousParameter willingness =
                economy.believes(consumer.periods(), curve.price(), TROUBLE).positive();
        ratios.merge(
                List.of(place, curve.row().text(COMMODITY)),
                willingness.over(curve.price()).during(consumer.periods(), Parameter.ONE),
                Parameter::times);
        Function<String, Parameter> ratioOf = commodity -> {
            List<String> key = List.of(place, commodity);
            return Parameter.choosing(period -> ratios.getOrDefault(key, Parameter.ONE));
        };
        Parameter demanded = curve.quantity(ratioOf);
        Parameter slope =
                willingness.over(demanded.times(curve.ownElasticity())).negated();
        Parameter little = curve.reference().times(NEXT_TO_NOTHING);

        consumer.pays(Term.Kind.BENEFIT, Consumers.WILLINGNESS, quantity, willingness)
                .withFixed(curve.integral(ratioOf).negated());
        consumer.pays(Term.Kind.PERCEIVED, Consumers.WILLINGNESS, quantity, willingness.over(curve.ownElasticity()))
                .withSlope(slope)
                .asScaffold();
        quantity.needs(little);

        willingness.heldBy(
                quantity, answer -> quantity.in(answer).minus(demanded).over(Parameter.computed(demanded::at)));
        willingness.comesTrueAs(answer -> Parameter.computed(period -> {
            double believed = willingness.at(period);
            double bought = quantity.at(answer, period);
            // Where the price is beyond the end of the tangent, it is the better guess.
            double onTangent = believed
                    - slope.at(period) * (bought - demanded.at(period))
                    - (bought == 0
                            ? answer.rent(quantity.column(period))
                                    / consumer.weight().of(period)
                            : 0);
            return Math.max(believed / STRIDE, Math.min(believed * STRIDE, onTangent));
        }));
        return slope;
    }
}
