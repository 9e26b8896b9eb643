package io.walras.calibration;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Economy;
import io.walras.market.model.Market;
import io.walras.market.model.PriceName;
import io.walras.market.model.Variable;
import io.walras.market.world.Period;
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

    /** What the model says of the same entity; NaN if it has no such entity, or no price there. */
    double modelled(Economy economy, Equilibrium equilibrium) {
        if (isIn(Observations.PRICES)) {
            return market(economy)
                    .map(market -> market.price(equilibrium, period))
                    .orElse(Double.NaN);
        }
        Optional<Variable> variable = isIn(Observations.AREAS)
                ? economy.decision(Crops.id(place, commodity), Crops.AREA).in(period)
                : Consumers.find(economy, period, place, commodity);
        return variable.map(chosen -> chosen.at(equilibrium, period)).orElse(isIn(Observations.AREAS) ? 0 : Double.NaN);
    }

    Optional<Market> market(Economy economy) {
        return economy.markets().find(PriceName.WHOLESALE, place, commodity).filter(market -> market.row(period) >= 0);
    }
}
