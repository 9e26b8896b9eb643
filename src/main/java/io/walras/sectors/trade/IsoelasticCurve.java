package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Q_f = quantity_f × Π_g (P_g ÷ price_g)^e_fg, over the commodities g of one place.
 *
 * @param row over the periods in which it is such a curve
 * @param reference the quantity at the reference prices
 * @param elasticities by commodity, its own first; 0 in the periods in which a cross elasticity does not hold
 */
public record IsoelasticCurve(InputRow row, Parameter reference, Map<String, Parameter> elasticities) {
    /** Half of the nodes of Gauss and Legendre's rule of eight on [−1, 1], and their weights. */
    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };

    private static final double[] WEIGHTS = {
        0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763
    };

    /** Empty for another form, and for a fixed demand, which a quantity or an elasticity of 0 is. */
    public static Optional<IsoelasticCurve> of(World world, InputRow row) {
        if (!DemandCurve.isIsoelastic(row::text) || !DemandCurve.isPoint(row::has)) {
            return Optional.empty();
        }
        Parameter own = row.get(DemandCurve.ELASTICITY).abs().negated();
        InputRow curved =
                row.during(row.periods().where(own.times(row.get(DemandCurve.QUANTITY)), response -> response != 0));
        Map<String, Parameter> elasticities = new LinkedHashMap<>(Map.of(row.text(COMMODITY), own));
        for (Commodity other : world.commodities().all()) {
            for (InputRow cross :
                    world.find(CrossElasticities.TABLE, row.text(PLACE), row.text(COMMODITY), other.name())) {
                elasticities.merge(
                        other.name(),
                        cross.get(CrossElasticities.ELASTICITY).during(cross.periods(), Parameter.ZERO),
                        Parameter::plus);
            }
        }
        return curved.periods().isEmpty()
                ? Optional.empty()
                : Optional.of(new IsoelasticCurve(curved, Households.quantity(world, row), elasticities));
    }

    /** Those of a place and a commodity, each for its periods. */
    public static List<IsoelasticCurve> at(World world, String place, String commodity) {
        return world.find(Consumers.TABLE, place, commodity).stream()
                .flatMap(row -> of(world, row).stream())
                .toList();
    }

    public PeriodSet periods() {
        return row.periods();
    }

    public Parameter price() {
        return row.get(DemandCurve.PRICE);
    }

    /** Below 0. */
    public Parameter ownElasticity() {
        return Objects.requireNonNull(elasticities.get(row.text(COMMODITY)));
    }

    /** Given each commodity's P ÷ price. */
    public Parameter quantity(Function<String, Parameter> ratioOf) {
        Parameter quantity = reference;
        for (Map.Entry<String, Parameter> elasticity : elasticities.entrySet()) {
            quantity = quantity.times(ratioOf.apply(elasticity.getKey()).toThe(elasticity.getValue()));
        }
        return quantity;
    }

    /** ∫ Q_f dp_f along the straight line from the reference prices to P. */
    Parameter integral(Function<String, Parameter> ratioOf) {
        List<Parameter> ratios = elasticities.keySet().stream().map(ratioOf).toList();
        Map<Integer, Parameter> byDepth = new ConcurrentHashMap<>();
        Parameter meanQuantity = Parameter.choosing(period -> {
            int depth = 1;
            for (Parameter ratio : ratios) {
                depth = Math.max(depth, Math.abs(Math.getExponent(ratio.at(period))) + 1);
            }
            return byDepth.computeIfAbsent(
                    Math.min(depth, Double.MAX_EXPONENT), panels -> meanQuantity(ratioOf, panels));
        });
        return meanQuantity
                .times(price())
                .times(ratioOf.apply(row.text(COMMODITY)).minus(Parameter.ONE));
    }

    /** Q is steep at the end where a price is low. So the panels halve towards both ends, as often as a price does. */
    private Parameter meanQuantity(Function<String, Parameter> ratioOf, int depth) {
        List<Parameter> samples = new ArrayList<>();
        for (int panel = 1; panel <= depth; panel++) {
            double far = Math.scalb(1.0, -panel);
            double radius = (panel == depth ? far : far / 2) / 2;
            for (int node = 0; node < 2 * NODES.length; node++) {
                double t = far - radius + radius * NODES[node / 2] * (node % 2 == 0 ? 1 : -1);
                samples.add(quantity(good -> ratioOf.apply(good).times(t).plus(Parameter.of(1 - t)))
                        .plus(quantity(good -> ratioOf.apply(good).times(1 - t).plus(Parameter.of(t))))
                        .times(radius * WEIGHTS[node / 2]));
            }
        }
        return Parameter.sum(samples);
    }
}
