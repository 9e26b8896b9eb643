package io.walras.sectors.calibration;

import io.walras.market.Belief;
import io.walras.market.Decision;
import io.walras.market.Equilibrium;
import io.walras.market.Payment;
import io.walras.market.Role;
import io.walras.tables.Cell;
import io.walras.tables.Values;

/** The shift of one demand intercept or crop cost in one period, as an extra cost of the decision. */
record Shift(Values row, Decision decision, Pin pin) {
    boolean isOfCrop() {
        return decision.actor().role() == Role.PRODUCER;
    }

    /** Makes this period follow the pin of an earlier one, which must count while calibrating, as stocks tie the years. */
    Belief carried() {
        Payment extra = decision.pays(Payment.Kind.PERCEIVED, "calibration", 0, Cell.NOWHERE);
        return new Belief() {
            @Override
            public double value() {
                return extra.at(0);
            }

            @Override
            public double scale() {
                return pin.price();
            }

            @Override
            public double truth(Equilibrium outcome) {
                return pin.pull(outcome);
            }

            @Override
            public void adopt(double value, Equilibrium outcome) {
                extra.revise(value);
            }
        };
    }
}
