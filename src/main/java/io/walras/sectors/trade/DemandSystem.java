package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Figure;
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

    /** Likewise: a smaller demand is judged against this, as the check judges all that is near 0, and its tangent is no steeper. */
    private static final double SMALL = 1e-3;

    /** The most by which a willingness to pay changes between two programs. */
    private static final double STRIDE = 30;

    private static final String TROUBLE =
            "a constant-elasticity demand that has no equilibrium, as it is supplied for nothing or is so inelastic"
                    + " that Cournot firms would raise its price for ever, or one that is far from its reference quantity";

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
        Parameter size = demanded.max(curve.reference().times(SMALL));
        Parameter elasticity = curve.ownElasticity().negated();
        Parameter slope = willingness.over(size.times(elasticity));

        consumer.pays(Term.Kind.BENEFIT, Consumers.WILLINGNESS, quantity, willingness)
                .withFixed(curve.integral(ratioOf).negated());
        consumer.pays(
                        Term.Kind.PERCEIVED,
                        Consumers.WILLINGNESS,
                        quantity,
                        slope.times(demanded).negated())
                .withSlope(slope)
                .asScaffold();
        quantity.needs(curve.reference().times(NEXT_TO_NOTHING));

        // Where it buys nothing, as its tangent or its curve has all but ended, the price that it faces tells P.
        Figure faced = answer -> quantity.worth(answer).minus(quantity.rent(answer));
        willingness.heldBy(quantity, answer -> {
            Parameter ofPrice = faced.in(answer).over(willingness).complement().times(elasticity);
            Parameter ofQuantity = quantity.in(answer).minus(demanded).over(Parameter.computed(size::at));
            return ofQuantity.plus(
                    Parameter.choosing(period -> quantity.at(answer, period) == 0 ? ofPrice : Parameter.ZERO));
        });
        willingness.comesTrueAs(answer -> {
            Parameter price = faced.in(answer);
            Parameter onTangent =
                    willingness.minus(slope.times(quantity.in(answer).minus(demanded)));
            return Parameter.choosing(period -> quantity.at(answer, period) == 0 ? price : onTangent)
                    .min(willingness.times(STRIDE))
                    .max(willingness.times(1 / STRIDE));
        });
        return willingness.over(demanded.times(elasticity));
    }
}
