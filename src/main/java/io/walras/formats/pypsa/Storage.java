package io.walras.formats.pypsa;

import io.walras.formats.pypsa.PypsaExport.Component;

/**
 * What PyPSA's storage units and stores have in common.
 *
 * @param bottom the least level for each unit of the nominal size, as top is the greatest
 * @param initial NaN if it is cyclic
 * @param eachYear whether it starts anew in each investment period
 */
record Storage(
        Component component,
        String node,
        Size size,
        PeriodValues bottom,
        PeriodValues top,
        Power power,
        double initial,
        boolean eachYear) {

    /** The most that is charged and discharged, as shares of the nominal size, with what that loses, gains and costs. */
    record Power(
            PeriodValues charge,
            PeriodValues discharge,
            PeriodValues chargeEfficiency,
            PeriodValues dischargeEfficiency,
            PeriodValues inflow,
            PeriodValues cost) {
        /** Without limit, loss or cost. */
        static final Power FREE = new Power(
                PeriodValues.of(Double.POSITIVE_INFINITY),
                PeriodValues.of(Double.POSITIVE_INFINITY),
                PeriodValues.of(1),
                PeriodValues.of(1),
                PeriodValues.of(0),
                PeriodValues.of(0));
    }
}
