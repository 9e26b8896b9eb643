package io.walras.sectors.food;

import static io.walras.sectors.food.Crops.CLIMATE_FACTOR;
import static io.walras.sectors.food.Crops.REFERENCE_PRICE;
import static io.walras.sectors.food.Crops.SUBSIDY;
import static io.walras.sectors.food.Crops.YIELD;
import static io.walras.sectors.food.Crops.YIELD_ELASTICITY;

import io.walras.market.Belief;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.Market;
import io.walras.market.Payment;
import io.walras.market.Payment.Kind;
import io.walras.market.Term;
import io.walras.market.Use;
import io.walras.tables.Values;
import org.jspecify.annotations.Nullable;

/**
 * Y = yield × climate_factor × (price ÷ reference_price)^elasticity. The farmer takes Y as given, so what is believed is
 * the price.
 *
 * <p>A wrong price would give a wrong harvest, and with inelastic demand a price that is wrong by more. So a scaffold
 * sells the tangent of the harvest, dOutput/dPrice × (price − believed price), which makes the search a Newton's method.
 */
final class Yield implements Belief {
    /** The most by which a believed price changes in one round. */
    private static final double STRIDE = 8;

    private final Values row;
    private final Decision area;
    private final Market market;
    private final double elasticity;
    private final Term harvest;
    private final @Nullable Payment subsidy;
    private final @Nullable Tangent tangent;
    /** Keeps the tangent in the program while nothing is planted, so that the solver can reuse its ordering. */
    private final double leastArea;

    private double price;
    private double planted;

    /** It sells σ × v at a cost of σ × price × v + ½ v², and so chooses to sell σ² × (market price − price). */
    private record Tangent(Term sale, Payment cost) {}

    /** Sells the harvest of an area. */
    Yield(Economy economy, Values row, Decision area, Market market) {
        this.row = row;
        this.area = area;
        this.market = market;
        elasticity = row.number(YIELD) * row.number(CLIMATE_FACTOR) == 0 ? 0 : row.number(YIELD_ELASTICITY);
        price = row.number(REFERENCE_PRICE);
        harvest = area.sells(market, 0, Use.PRODUCTION);
        subsidy = row.number(SUBSIDY) == 0 ? null : area.pays(Kind.TAX, "subsidy", 0, row.cell(SUBSIDY));
        if (elasticity > 0) {
            Decision scaffold = economy.decide(area.actor(), "yield response", "", area.basis())
                    .ofEitherSign()
                    .asScaffold();
            tangent = new Tangent(
                    scaffold.sells(market, 0, Use.PRODUCTION),
                    scaffold.pays(Kind.PERCEIVED, "yield response", 0, row.cell(YIELD_ELASTICITY))
                            .withSlope(1));
        } else {
            tangent = null;
        }
        planted = Land.likelyArea(economy.world(), area.basis().period(), row);
        leastArea = 1e-6 * planted;
        revise();
        if (elasticity != 0) {
            economy.believe(this);
        }
    }

    double perArea() {
        return row.number(YIELD)
                * row.number(CLIMATE_FACTOR)
                * Math.pow(price / row.number(REFERENCE_PRICE), elasticity);
    }

    /** Blank when it hangs on a price that is not determined. */
    double reported(double marketPrice) {
        return elasticity != 0 && Double.isNaN(marketPrice) ? Double.NaN : perArea();
    }

    @Override
    public double value() {
        return price;
    }

    @Override
    public double scale() {
        return planted > 0 ? price : 0;
    }

    @Override
    public double truth(Equilibrium outcome) {
        // A falling yield would be infinite at a price of 0.
        return Math.max(outcome.dual(market), elasticity > 0 ? 0 : price / STRIDE);
    }

    @Override
    public double temper(double proposed, double held) {
        return Math.max(held / STRIDE, proposed);
    }

    @Override
    public void adopt(double believedPrice, Equilibrium outcome) {
        price = believedPrice;
        planted = outcome.value(area);
        revise();
    }

    private void revise() {
        double perArea = perArea();
        harvest.revise(perArea);
        if (subsidy != null) {
            subsidy.revise(-row.number(SUBSIDY) * perArea);
        }
        if (tangent != null) {
            double sigma = price > 0 ? Math.sqrt(elasticity * perArea * Math.max(planted, leastArea) / price) : 0;
            tangent.sale().revise(sigma);
            tangent.cost().revise(sigma * price);
        }
    }
}
