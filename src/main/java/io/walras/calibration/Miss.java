package io.walras.calibration;

import io.walras.market.model.Figure;
import io.walras.market.model.Valuation;
import io.walras.market.world.Period;

/**
 * One term of what calibration makes least: weight × (a figure of the model − what was observed)².
 *
 * @param weight in money for each squared unit, so that a miss counts by its share of the observation and by that one's value
 */
record Miss(Figure modelled, Period period, double observed, double weight) {
    double residual(Valuation answer) {
        return Math.sqrt(weight) * (modelled.at(answer, period) - observed);
    }
}
