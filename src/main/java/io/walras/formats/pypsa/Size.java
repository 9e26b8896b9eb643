package io.walras.formats.pypsa;

import io.walras.formats.pypsa.LinearSum.Quantity;
import io.walras.formats.pypsa.PypsaExport.Component;

/** A component's nominal size: what stands, what may be built on top, and the periods in which it is in service. */
final class Size {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-9;

    private final PypsaPeriods periods;
    private final PeriodValues activity;
    private final double standing;
    private final double room;
    private final double module;
    private final double retirement;
    private final PeriodValues yearlyCost;
    private final boolean extendable;

    /** @param nominal p_nom, s_nom or e_nom */
    static Size of(Component component, String nominal, Conversion conversion) {
        return new Size(component, nominal, component.number(nominal, 0), conversion);
    }

    /** @param given its size unless it is extendable */
    Size(Component component, String nominal, double given, Conversion conversion) {
        periods = conversion.periods();
        activity = periods.activity(component);
        retirement = component.number("build_year", 0) + component.number("lifetime", UNLIMITED);
        double set = component.number(nominal + "_set", Double.NaN);
        extendable = component.is(nominal + "_extendable", false);
        if (!extendable) {
            standing = given;
            room = 0;
            module = 0;
            yearlyCost = PeriodValues.of(0);
            if (!Double.isNaN(set) && set != standing) {
                conversion.refuse(component, nominal + "_set", nominal + "_set on what is not extendable");
            }
            return;
        }
        double least = Math.max(component.number(nominal + "_min", 0), Double.isNaN(set) ? -UNLIMITED : set);
        double most = Math.min(component.number(nominal + "_max", UNLIMITED), Double.isNaN(set) ? UNLIMITED : set);
        module = component.number(nominal + "_mod", 0);
        standing = module > 0 ? module * Math.ceil(least / module - ROUNDING) : least;
        room = module > 0 ? module * Math.floor((most - standing) / module + ROUNDING) : most - standing;
        if (!(room >= 0 && standing >= 0)) {
            conversion.refuse(component, nominal + "_min", "A range of sizes that is empty or goes below 0");
        }
        yearlyCost = yearlyCost(component, conversion);
        conversion
                .reading()
                .converted("What is extendable starts from its least size and may be built up to its greatest. The cost"
                        + " counts capital_cost on what is built, so it differs from PyPSA's objective by a constant.");
    }

    private Size(Size whole, double standing, PeriodValues activity, PeriodValues yearlyCost, double module) {
        periods = whole.periods;
        this.standing = standing;
        room = whole.room;
        extendable = whole.extendable;
        retirement = whole.retirement;
        this.activity = activity;
        this.yearlyCost = yearlyCost;
        this.module = module;
    }

    /** For a part of the component that serves only then. Its first part alone needs whole units, as the others follow it. */
    Size during(PeriodValues serving) {
        boolean first =
                periods.yearsOf(serving).get(0).equals(periods.yearsOf(activity).get(0));
        return new Size(this, standing, serving, yearlyCost, first ? module : 0);
    }

    /** For a part whose size follows that of another, which pays for both. */
    Size unpaid() {
        return new Size(this, standing, activity, PeriodValues.of(0), 0);
    }

    /** Likewise, for a part that follows only what is built. */
    Size unpaidAddition() {
        return new Size(this, 0, activity, PeriodValues.of(0), 0);
    }

    /** The cost for an hour of each unit built, where that is negative, which a build_cost cannot be. */
    PeriodValues negativeCost() {
        return yearlyCost.times(activity).map(cost -> builds() ? Math.min(cost, 0) / PypsaPeriods.HOURS_A_YEAR : 0);
    }

    /** PyPSA's capital_cost and fom_cost are for an investment period or the whole horizon, and an annuity is for a year. */
    private static PeriodValues yearlyCost(Component component, Conversion conversion) {
        double overnight = component.number("overnight_cost", Double.NaN);
        double rate = component.number("discount_rate", Double.NaN);
        double annuity =
                Double.isNaN(overnight) ? 0 : overnight * annuity(rate, component.number("lifetime", UNLIMITED));
        if (!Double.isFinite(annuity)) {
            conversion.refuse(component, "overnight_cost", "An overnight_cost without a discount_rate and a lifetime");
        }
        double once =
                (Double.isNaN(overnight) ? component.number("capital_cost", 0) : 0) + component.number("fom_cost", 0);
        return conversion.periods().lengthInYears().map(years -> annuity + once / years);
    }

    /** rate ÷ (1 − (1 + rate)^−lifetime) */
    private static double annuity(double rate, double lifetime) {
        return rate == 0 ? 1 / lifetime : rate / (1 - Math.pow(1 + rate, -lifetime));
    }

    boolean builds() {
        return room > 0;
    }

    /** It may be so, and yet have no room to build. */
    boolean isExtendable() {
        return extendable;
    }

    /** Whether a power can be said as a share of it. */
    boolean isGiven() {
        return !builds() && standing > 0 && standing < UNLIMITED;
    }

    double standing() {
        return standing;
    }

    /** 1 while it is in service, else 0. */
    PeriodValues activity() {
        return activity;
    }

    /** What stands in each period. */
    PeriodValues inService() {
        return activity.times(standing);
    }

    /**
     * Writes the capacity and its building, and returns the nominal size.
     *
     * @param scale the row's capacity for each unit of the nominal size; steady and above 0 if it builds
     */
    LinearSum write(TimedRow row, Quantity built, PeriodValues scale) {
        return write(row, built, scale, activity);
    }

    /** @param present 1 while the capacity exists, which may be longer than it is in service and paid for */
    LinearSum write(TimedRow row, Quantity built, PeriodValues scale, PeriodValues present) {
        row.set("capacity", present.times(standing).times(scale), builds() ? Double.NaN : UNLIMITED);
        if (!builds()) {
            return LinearSum.of(standing);
        }
        double factor = scale.at(0);
        double ordered = periods.yearsOf(present).get(0).number();
        double gone = periods.years().stream()
                .filter(year -> year.number() > ordered && present.at(year.start()) == 0)
                .mapToDouble(year -> Math.min(retirement, year.number()))
                .findFirst()
                .orElse(Double.NaN);
        PeriodValues paid = present.with(activity, (there, serving) -> there > serving ? 0 : 1);
        row.set("build_cost", yearlyCost.times(paid).map(cost -> Math.max(cost, 0) / factor), Double.NaN)
                .set(
                        "build_max",
                        periods.byYear(year -> Double.compare(year.number(), ordered) == 0 ? room * factor : 0),
                        UNLIMITED)
                .set("build_size", module > 0 ? module * factor : Double.NaN)
                .set("lifetime", Math.ceil(gone - ordered));
        return LinearSum.of(standing).plus(LinearSum.of(built, row.name()).times(1 / factor));
    }
}
