package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.pypsa.LinearSum.Quantity;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.formats.pypsa.PypsaPeriods.Year;
import io.walras.formats.pypsa.Storage.Power;
import java.util.List;

/** Writes storage: as a reservoir where it is electric and of a given size, else as storage units. */
final class StorageRows {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final PeriodValues ONE = PeriodValues.of(1);

    /** Its nominal size, and its level in each period in which it serves. */
    record Written(LinearSum nominal, LinearSum level) {}

    private final Conversion conversion;
    private final PypsaPeriods periods;

    StorageRows(Conversion conversion) {
        this.conversion = conversion;
        periods = conversion.periods();
    }

    Written add(Storage storage) {
        Component component = storage.component();
        Size size = storage.size();
        List<Year> years = periods.yearsOf(size.activity());
        if (storage.eachYear() && years.size() > 1) {
            return addForEach(years, storage);
        }
        boolean fitsReservoir = conversion.buses().isElectric(storage.node())
                && !size.builds()
                && size.activity().isAlways(1)
                && !storage.bottom().ever(share -> share < 0)
                && storage.top().greatest() > 0
                && component.profile("marginal_cost_storage", 0).isAlways(0);
        return fitsReservoir ? addReservoir(storage) : addUnit(storage, component.name(), size);
    }

    /** What starts anew in each investment period is a unit for each, all of one size. */
    private Written addForEach(List<Year> years, Storage storage) {
        List<Written> units = years.stream()
                .map(year -> addUnit(
                        storage,
                        storage.component().name() + " " + Decimals.text(year.number()),
                        storage.size().during(periods.byYear(other -> other.equals(year) ? 1 : 0))))
                .toList();
        LinearSum nominal = units.get(0).nominal();
        units.stream().skip(1).forEach(unit -> conversion.tie(unit.nominal(), nominal));
        return new Written(nominal, LinearSum.of(units.stream().map(Written::level)));
    }

    /** PyPSA takes no standing loss from the initial state. */
    private PeriodValues loss(Storage storage, int firstPeriod) {
        PeriodValues loss = storage.component().profile("standing_loss", 0);
        return Math.abs(storage.initial()) > 0 ? periods.replacing(loss, firstPeriod, 0) : loss;
    }

    /** The level is the state of charge, so pumping a unit of it takes 1 / efficiency_store. A store can fill in any period. */
    private Written addReservoir(Storage storage) {
        Power power = storage.power();
        double nominal = storage.size().standing();
        PeriodValues pumping = power.charge()
                .times(power.chargeEfficiency())
                .with(storage.top(), (share, top) -> top == 0 ? 0 : share / top)
                .with(periods.hours(), (rate, hours) -> rate == UNLIMITED ? 1 / hours : rate);
        String name = conversion.tables().unique("plant", storage.component().name());
        String inflow = periods.cell(power.inflow(), "inflow " + name);
        conversion
                .add("reservoirs", "reservoir", name)
                .set("node", storage.node())
                .set(
                        "capacity",
                        power.discharge().map(share -> share == UNLIMITED ? share : share == 0 ? 0 : share * nominal),
                        UNLIMITED)
                .set("volume_max", storage.top().times(nominal), Double.NaN)
                .set("volume_min", storage.bottom().times(nominal), 0)
                .set("initial", storage.initial())
                .set("final", Double.isNaN(storage.initial()) ? Double.NaN : 0)
                .set("efficiency", power.dischargeEfficiency(), 1)
                .set("pump_rate", pumping, 0)
                .set("pump_energy", power.chargeEfficiency().map(kept -> kept > 0 ? 1 / kept : 1), 1)
                .set("loss", loss(storage, 0), 0)
                .set("cost", power.cost(), 0)
                .set("inflow", inflow)
                .set(
                        "spill_max",
                        power.inflow().ever(flow -> flow < 0)
                                ? periods.cell(power.inflow().map(flow -> Math.max(flow, 0)), "spill_max " + name)
                                : inflow);
        return new Written(LinearSum.of(nominal), LinearSum.of(Quantity.LEVEL, name));
    }

    /**
     * Out of service it loses all that it holds, unless it has a level to carry to its start or round its cycle. Then it
     * is there throughout, and lies idle and free of charge.
     */
    private Written addUnit(Storage storage, String wanted, Size size) {
        Component component = storage.component();
        Power power = storage.power();
        PeriodValues serving = size.activity();
        int start = periods.yearsOf(serving).get(0).start();
        boolean carries = Double.isNaN(storage.initial()) || (storage.initial() != 0 && start > 0);
        double highest = storage.top().greatest();
        // Its limits are shares of the energy that it can hold, where that is a number above 0.
        double room = highest > 0 && highest < UNLIMITED ? highest : 1;
        double idle = !carries || storage.initial() <= room * size.standing() ? room : UNLIMITED;
        PeriodValues top = storage.top().with(serving, (share, on) -> on == 0 ? idle : share);
        double lowest = carries ? Math.min(0, storage.bottom().least()) : 0;
        PeriodValues bottom = storage.bottom().with(serving, (share, on) -> on == 0 ? lowest : share);
        String name = conversion.tables().unique("plant", wanted);
        TimedRow unit = conversion
                .add("storage_units", "storage_unit", name)
                .set("node", storage.node())
                .set("commodity", conversion.buses().commodity(storage.node()));
        LinearSum nominal = size.write(unit, Quantity.STORAGE_BUILT, PeriodValues.of(room), carries ? ONE : serving);
        unit.set("min_share", bottom.map(share -> share / room), 0)
                .set("max_share", top.map(share -> share / room), 1)
                .set("charge_rate", power.charge().times(serving).map(share -> share / room), UNLIMITED)
                .set("discharge_rate", power.discharge().times(serving).map(share -> share / room), UNLIMITED)
                .set("charge_efficiency", power.chargeEfficiency().map(kept -> kept > 0 ? kept : 1), 1)
                .set("discharge_efficiency", power.dischargeEfficiency(), 1)
                .set("loss", loss(storage, start).with(serving, (loss, on) -> on > 0 ? loss : carries ? 0 : 1), 0)
                .set("inflow", power.inflow().times(serving), 0)
                .set("cost", power.cost(), 0)
                .set(
                        "holding_cost",
                        component.profile("marginal_cost_storage", 0).times(serving),
                        0)
                .set("initial", storage.initial());
        return new Written(nominal, LinearSum.of(Quantity.LEVEL, name).weighted(serving));
    }
}
