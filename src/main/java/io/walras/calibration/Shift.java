package io.walras.calibration;

import io.walras.market.model.Agent;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.sectors.trade.DemandCurve;
import java.util.Optional;

/** The shift of one demand curve or crop cost in one period, as an extra cost of the decision. */
record Shift(InputRow row, Variable variable, Period period, Pin pin) {
    boolean isOfCrop() {
        return variable.agent().id().role() == Role.PRODUCER;
    }

    /** Empty for a demand with a constant elasticity. */
    Optional<DemandCurve> line() {
        return DemandCurve.of(variable.agent().economy().world(), row);
    }

    /** Makes this period follow the pin of an earlier one, which must count while calibrating, as stocks tie the years. */
    void carry() {
        Agent owner = variable.agent().during(PeriodSet.of(period));
        owner.pays(
                Term.Kind.PERCEIVED,
                "calibration",
                variable,
                owner.economy()
                        .believes(owner.periods(), Parameter.ZERO, "observations that contradict each other")
                        .comesTrueAs(pin::pull)
                        .scaledBy(Parameter.of(pin.price())));
    }
}
