package io.walras.sectors.calibration;

import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.Market;
import io.walras.market.Period;
import io.walras.market.PriceName;
import io.walras.sectors.food.Crops;
import io.walras.sectors.trade.Consumers;
import io.walras.tables.Cell;
import io.walras.tables.TableSchema;
import java.util.Optional;

/** One observed price, quantity or area. */
public record Observation(TableSchema table, Period period, String place, String commodity, double value, Cell cell) {
    boolean isIn(TableSchema other) {
        return table.name().equals(other.name());
    }

    /** What the model says of the same thing; NaN if it has no such thing, or no price there. */
    double modelled(Economy economy, Equilibrium equilibrium) {
        if (isIn(Observations.PRICES)) {
            return market(economy).map(equilibrium::price).orElse(Double.NaN);
        }
        Optional<Decision> decision = isIn(Observations.AREAS)
                ? economy.find(Crops.actor(place, commodity), Crops.AREA, period)
                : Consumers.find(economy, period, place, commodity);
        return decision.map(equilibrium::value).orElse(isIn(Observations.AREAS) ? 0 : Double.NaN);
    }

    Optional<Market> market(Economy economy) {
        return economy.markets().find(PriceName.WHOLESALE, place, commodity, period);
    }
}
