package io.walras.formats.pypsa;

import io.walras.formats.pypsa.PypsaExport.Component;

/**
 * How a generator or a link may run, and at what cost.
 *
 * @param least a share of the size, as are most and the ramps, which are for an hour
 */
record UnitModel(
        PeriodValues least,
        PeriodValues most,
        PeriodValues rampUp,
        PeriodValues rampDown,
        PeriodValues cost,
        PeriodValues costSlope) {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    static UnitModel of(Component unit, Size size, Conversion conversion) {
        PypsaPeriods periods = conversion.periods();
        // Before PyPSA 1.1 the first snapshot was free, and the ramps of a start or a stop were for unit commitment
        // alone.
        boolean starts = !conversion.export().isBefore(1, 1);
        PeriodValues up = ramp(unit, "up", starts && unit.has("ramp_limit_start_up"), size);
        PeriodValues down = ramp(unit, "down", starts && unit.has("ramp_limit_shut_down"), size);
        PeriodValues least = unit.profile("p_min_pu", 0);
        PeriodValues most = unit.profile("p_max_pu", 1);
        if (starts && unit.number("up_time_before", 1) <= 0) {
            most = periods.replacing(most, 0, Math.min(most.at(0), up.at(0) == UNLIMITED ? UNLIMITED : 0));
            least = periods.replacing(least, 0, Math.max(least.at(0), -down.at(0)));
        } else if (unit.has("p_init") && size.isGiven()) {
            double before = unit.number("p_init", 0) / size.standing();
            most = periods.replacing(most, 0, Math.min(most.at(0), before + up.at(0)));
            least = periods.replacing(least, 0, Math.max(least.at(0), before - down.at(0)));
        }
        PeriodValues set = conversion
                .refusals()
                .setPoint(unit)
                .map(power -> size.isGiven() ? power / size.standing() : Double.NaN);
        return new UnitModel(
                least.with(set, (bound, point) -> Double.isNaN(point) ? bound : Math.max(bound, point)),
                most.with(set, (bound, point) -> Double.isNaN(point) ? bound : Math.min(bound, point)),
                up.over(periods.hours()),
                down.over(periods.hours()),
                unit.profile("marginal_cost", 0),
                unit.profile("marginal_cost_quadratic", 0).times(2));
    }

    /** Either way, with no limit but its size. */
    static UnitModel free(PeriodValues cost, PeriodValues costSlope) {
        PeriodValues none = PeriodValues.of(UNLIMITED);
        return new UnitModel(PeriodValues.of(-1), PeriodValues.of(1), none, none, cost, costSlope);
    }

    /** Forwards only, with no ramps. */
    static UnitModel upTo(PeriodValues most, PeriodValues cost, PeriodValues costSlope) {
        PeriodValues none = PeriodValues.of(UNLIMITED);
        return new UnitModel(PeriodValues.of(0), most, none, none, cost, costSlope);
    }

    /** What is out of service has no limit, so that it can retire at full output. */
    private static PeriodValues ramp(Component unit, String way, boolean whole, Size size) {
        return unit.profile("ramp_limit_" + way, whole ? 1 : UNLIMITED)
                .with(size.activity(), (ramp, serving) -> serving == 0 ? UNLIMITED : ramp);
    }

    boolean hasRamps() {
        return !rampUp.isAlways(UNLIMITED) || !rampDown.isAlways(UNLIMITED);
    }

    boolean runsOnlyBackwards() {
        return !most.ever(share -> share > 0) && least.ever(share -> share < 0);
    }

    /** The same, with its flow counted the other way. */
    UnitModel reversed() {
        return new UnitModel(most.times(-1), least.times(-1), rampDown, rampUp, cost.times(-1), costSlope);
    }

    /** The columns that plants and processes share. */
    void write(TimedRow row) {
        row.set("availability", most.map(share -> Math.max(share, 0)), 1)
                .set("cost", cost, 0)
                .set("cost_slope", costSlope, 0)
                .set("ramp_up", rampUp, UNLIMITED)
                .set("ramp_down", rampDown, UNLIMITED);
    }
}
