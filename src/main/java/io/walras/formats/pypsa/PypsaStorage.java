package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** PyPSA's storage units and stores: as reservoirs where they are electric and of a given size, else as storage units. */
final class PypsaStorage {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final PeriodValues ZERO = PeriodValues.of(0);
    private static final PeriodValues ONE = PeriodValues.of(1);

    /** The most that is charged and discharged, as shares of the nominal size, with what that loses, gains and costs. */
    private record Power(
            PeriodValues charge,
            PeriodValues discharge,
            PeriodValues chargeEfficiency,
            PeriodValues dischargeEfficiency,
            PeriodValues inflow,
            PeriodValues cost) {
        static final Power OF_STORE =
                new Power(PeriodValues.of(UNLIMITED), PeriodValues.of(UNLIMITED), ONE, ONE, ZERO, ZERO);
    }

    /**
     * @param bottom the least level for each unit of the nominal size, as top is the greatest
     * @param initial NaN if it is cyclic
     * @param eachYear whether it starts anew in each investment period
     */
    private record Storage(
            Component component,
            String node,
            Size size,
            PeriodValues bottom,
            PeriodValues top,
            Power power,
            double initial,
            boolean eachYear) {}

    private final Conversion conversion;
    private final PypsaPeriods periods;
    private final boolean capped;

    PypsaStorage(Conversion conversion) {
        this.conversion = conversion;
        periods = conversion.periods();
        capped = !conversion.export().all("global_constraints").isEmpty();
    }

    void addAll() {
        conversion.inService("storage_units").forEach(this::addStorageUnit);
        conversion.inService("stores").forEach(this::addStore);
    }

    private void addStorageUnit(Component unit) {
        Size size = Size.of(unit, "p_nom", conversion);
        Power power = new Power(
                unit.profile("p_min_pu", -1).times(-1),
                unit.profile("p_max_pu", 1),
                unit.profile("efficiency_store", 1),
                unit.profile("efficiency_dispatch", 1),
                unit.profile("inflow", 0),
                unit.profile("marginal_cost", 0));
        if (power.charge().ever(share -> share < 0)) {
            conversion.refuse(unit, "p_min_pu", "A positive p_min_pu");
        }
        if (power.chargeEfficiency().ever(share -> share <= 0)
                && !power.charge().isAlways(0)) {
            conversion.refuse(unit, "efficiency_store", "Charging with an efficiency_store of 0");
        }
        if (capped && !unit.is("cyclic_state_of_charge", false) && conversion.emissionsOf(unit.text("carrier")) != 0) {
            conversion.refuse(unit, "carrier", "A storage unit of a carrier that has co2_emissions");
        }
        double initial = initial(unit, "cyclic_state_of_charge", "state_of_charge_initial");
        double maxHours = unit.number("max_hours", 1);
        if (maxHours == UNLIMITED && !size.builds()) {
            maxHours = size.standing() == 0 ? 1 : highestLevel(unit, size, power, initial) / size.standing();
        }
        if (maxHours == UNLIMITED || (size.standing() == UNLIMITED && maxHours == 0)) {
            conversion.refuse(
                    unit,
                    "max_hours",
                    "An unlimited size beside this max_hours, or an extendable one with unlimited max_hours,");
        }
        add(new Storage(
                unit,
                unit.text("bus"),
                size,
                ZERO,
                PeriodValues.of(maxHours),
                power,
                initial,
                isEachYear(unit, "cyclic_state_of_charge", "state_of_charge_initial")));
    }

    /** A volume that endless storage never needs more than, since its power is given as a share of its volume. */
    private double highestLevel(Component unit, Size size, Power power, double initial) {
        PeriodValues filling = power.charge()
                .times(power.chargeEfficiency())
                .times(size.standing())
                .plus(power.inflow().map(inflow -> Math.max(inflow, 0)))
                .times(periods.hours());
        PeriodValues kept = unit.profile("standing_loss", 0)
                .times(size.activity())
                .with(periods.hours(), (loss, hours) -> Math.pow(1 - loss, hours));
        double filled =
                IntStream.range(0, periods.size()).mapToDouble(filling::at).sum();
        // A cycle that loses something can settle where its losses take all that comes in.
        double lost = periods.years().stream()
                .mapToDouble(year -> 1
                        - IntStream.range(year.start(), year.end())
                                .mapToDouble(kept::at)
                                .reduce(1, (a, b) -> a * b))
                .filter(share -> share > 0)
                .min()
                .orElse(1);
        conversion.reading().converted("An unlimited max_hours became a volume that is too large to be filled.");
        return 2 * (Double.isNaN(initial) ? filled / lost : initial + filled) + 1;
    }

    private void addStore(Component store) {
        Size size = Size.of(store, "e_nom", conversion);
        add(new Storage(
                store,
                nodeOf(store, size),
                size,
                store.profile("e_min_pu", 0),
                store.profile("e_max_pu", 1),
                Power.OF_STORE,
                initial(store, "e_cyclic", "e_initial"),
                isEachYear(store, "e_cyclic", "e_initial")));
    }

    /** A store's cost and emissions fall on its net output, so one that has either gets its own node, behind a process. */
    private String nodeOf(Component store, Size size) {
        String bus = store.text("bus");
        String carrier = store.has("carrier")
                ? store.text("carrier")
                : conversion
                        .export()
                        .named("buses", bus)
                        .filter(known -> known.has("carrier"))
                        .map(known -> known.text("carrier"))
                        .orElse("AC");
        double rate = store.is("e_cyclic", false) ? 0 : conversion.emissionsOf(carrier);
        if (capped
                && rate != 0
                && (periods.hasYears() || !store.profile("standing_loss", 0).isAlways(0))) {
            conversion.refuse(
                    store,
                    "carrier",
                    "A store of a carrier that has co2_emissions, with a standing_loss or investment periods,");
        }
        UnitModel operation = UnitModel.free(
                store.profile("marginal_cost", 0),
                store.profile("marginal_cost_quadratic", 0).times(2));
        double sign = store.number("sign", 1);
        if (rate == 0
                && sign == 1
                && operation.cost().isAlways(0)
                && operation.costSlope().isAlways(0)) {
            return bus;
        }
        String node = conversion.buses().addBeside(bus, store.name() + " store");
        Map<String, PeriodValues> flows = new LinkedHashMap<>();
        flows.put(node, PeriodValues.of(-1));
        flows.put(bus, PeriodValues.of(sign));
        new PypsaUnits(conversion)
                .addProcess(store, operation, flows, PeriodValues.of(rate).over(periods.repeats()))
                .set("capacity", size.activity().times(UNLIMITED), UNLIMITED);
        conversion
                .reading()
                .converted(
                        "A store with a marginal cost, a sign or emissions stands at a node of its own, behind a process that has them.");
        return node;
    }

    private double initial(Component storage, String cyclic, String initial) {
        if (periods.hasYears() && conversion.export().isBefore(1, 0)) {
            conversion.refuse(
                    storage, cyclic + "_per_period", "Storage over investment periods as PyPSA had it before 1.0");
        }
        boolean cycles = isEachYear(storage, cyclic, initial)
                ? storage.is(cyclic + "_per_period", false)
                : storage.is(cyclic, false);
        return cycles ? Double.NaN : storage.number(initial, 0);
    }

    private boolean isEachYear(Component storage, String cyclic, String initial) {
        return periods.hasYears()
                && (storage.is(cyclic + "_per_period", false) || storage.is(initial + "_per_period", false));
    }

    private void add(Storage storage) {
        Component component = storage.component();
        Size size = storage.size();
        List<PypsaPeriods.Year> years = periods.yearsOf(size.activity());
        if (storage.eachYear() && years.size() > 1) {
            if (size.builds()) {
                conversion.refuse(
                        component,
                        "lifetime",
                        "Extendable storage that starts anew in each of several investment periods");
            }
            years.forEach(year -> addUnit(
                    storage,
                    component.name() + " " + Decimals.text(year.number()),
                    periods.byYear(other -> other.equals(year) ? 1 : 0)));
        } else if (conversion.buses().isElectric(storage.node())
                && !size.builds()
                && size.activity().isAlways(1)
                && !storage.bottom().ever(share -> share < 0)
                && component.profile("marginal_cost_storage", 0).isAlways(0)) {
            addReservoir(storage);
        } else {
            addUnit(storage, component.name(), size.activity());
        }
    }

    /** PyPSA takes no standing loss from the initial state. */
    private PeriodValues loss(Storage storage, int firstPeriod) {
        PeriodValues loss = storage.component().profile("standing_loss", 0);
        return Math.abs(storage.initial()) > 0 ? periods.replacing(loss, firstPeriod, 0) : loss;
    }

    /** The level is the state of charge, so pumping a unit of it takes 1 / efficiency_store. A store can fill in any period. */
    private void addReservoir(Storage storage) {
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
    }

    /**
     * Out of service it loses all that it holds, unless it has a level to carry to its start or round its cycle. Then it
     * is there throughout, and lies idle and free of charge.
     */
    private void addUnit(Storage storage, String wanted, PeriodValues serving) {
        Component component = storage.component();
        Size size = storage.size();
        Power power = storage.power();
        int start = periods.yearsOf(serving).get(0).start();
        boolean carries = Double.isNaN(storage.initial()) || (storage.initial() != 0 && start > 0);
        double highest = storage.top().greatest();
        PeriodValues top = storage.top().with(serving, (share, on) -> on == 0 ? highest : share);
        double lowest = carries ? Math.min(0, storage.bottom().least()) : 0;
        PeriodValues bottom = storage.bottom().with(serving, (share, on) -> on == 0 ? lowest : share);
        if (size.builds() && !(top.isSteady() && top.at(0) > 0)) {
            conversion.refuse(component, "", "Extendable storage whose e_max_pu or max_hours varies or is 0");
        } else if (top.with(bottom, (most, least) -> most <= 0 && least != 0 ? 1 : 0)
                        .ever(odd -> odd > 0)
                || (top.isAlways(0) && !power.inflow().isAlways(0))) {
            conversion.refuse(component, "", "Storage with no room, but an inflow or an e_min_pu,");
        }
        if (start > 0 && storage.initial() > highest * size.standing()) {
            conversion.refuse(component, "build_year", "A later start with an initial level above the least size");
        }
        TimedRow unit = conversion
                .add("storage_units", "storage_unit", conversion.tables().unique("plant", wanted))
                .set("node", storage.node())
                .set("commodity", conversion.buses().commodity(storage.node()));
        size.write(unit, top, carries ? ONE : serving);
        unit.set("min_share", perRoom(bottom, top), 0)
                .set("charge_rate", perRoom(power.charge().times(serving), top), UNLIMITED)
                .set("discharge_rate", perRoom(power.discharge().times(serving), top), UNLIMITED)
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
    }

    /** A storage unit's limits are shares of the energy that it holds. */
    private static PeriodValues perRoom(PeriodValues shareOfNominal, PeriodValues top) {
        return shareOfNominal.with(top, (share, room) -> share == UNLIMITED ? share : room == 0 ? 0 : share / room);
    }
}
