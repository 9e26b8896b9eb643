package io.walras.formats.pypsa;

import io.walras.formats.pypsa.LinearSum.Quantity;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.formats.pypsa.Storage.Power;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** PyPSA's storage units and stores: with their set points. What a row of storage cannot say, processes in front of it do. */
final class PypsaStorage {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double UNSET = Double.NaN;
    private static final PeriodValues ZERO = PeriodValues.of(0);
    private static final PeriodValues ONE = PeriodValues.of(1);

    private final Conversion conversion;
    private final PypsaPeriods periods;
    private final StorageRows rows;
    private final PypsaUnits units;

    PypsaStorage(Conversion conversion) {
        this.conversion = conversion;
        periods = conversion.periods();
        rows = new StorageRows(conversion);
        units = new PypsaUnits(conversion);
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
        double initial = initial(unit, "cyclic_state_of_charge", "state_of_charge_initial");
        double maxHours = unit.number("max_hours", 1);
        if (maxHours == UNLIMITED && !size.builds()) {
            maxHours = size.standing() == 0 ? 1 : highestLevel(unit, size, power, initial) / size.standing();
        }
        if (size.standing() == UNLIMITED && maxHours == 0) {
            conversion.refuse(unit, "max_hours", "An unlimited size beside a max_hours of 0");
        }
        boolean apart = needsProcesses(unit, power);
        String node = apart ? conversion.buses().addBeside(unit.text("bus"), unit.name() + " store") : unit.text("bus");
        Storage storage = new Storage(
                unit,
                node,
                size,
                ZERO,
                PeriodValues.of(maxHours),
                apart ? Power.FREE : power,
                initial,
                isEachYear(unit, "cyclic_state_of_charge", "state_of_charge_initial"));
        LinearSum nominal = add(storage, "cyclic_state_of_charge", "state_of_charge");
        if (apart) {
            addProcesses(storage, power, nominal);
        }
    }

    private boolean needsProcesses(Component unit, Power power) {
        return unit.number("sign", 1) != 1
                || !unit.profile("marginal_cost_quadratic", 0).isAlways(0)
                || unit.profile("spill_cost", 0)
                        .times(power.inflow().map(inflow -> Math.max(inflow, 0)))
                        .ever(cost -> cost != 0)
                || (power.chargeEfficiency().ever(share -> share <= 0)
                        && !power.charge().isAlways(0))
                || Stream.of(
                                conversion.refusals().setPoint(unit),
                                unit.profile("p_store_set", UNSET),
                                unit.profile("p_dispatch_set", UNSET))
                        .anyMatch(points -> points.ever(Double::isFinite));
    }

    /** Charge, discharge, inflow and spill, each a process at the storage's own node. */
    private void addProcesses(Storage storage, Power power, LinearSum nominal) {
        Component unit = storage.component();
        Size size = storage.size();
        String bus = unit.text("bus");
        PeriodValues sign = PeriodValues.of(unit.number("sign", 1));
        LinearSum charge = addPower(
                storage,
                "charge",
                UnitModel.upTo(power.charge(), ZERO, ZERO),
                flows(bus, sign.times(-1), storage.node(), power.chargeEfficiency()),
                nominal);
        LinearSum discharge = addPower(
                storage,
                "discharge",
                UnitModel.upTo(
                        power.discharge(),
                        power.cost(),
                        unit.profile("marginal_cost_quadratic", 0).times(2)),
                flows(storage.node(), power.dischargeEfficiency().map(kept -> -1 / kept), bus, sign),
                nominal);
        PeriodValues inflow = power.inflow().times(size.activity());
        if (!inflow.isAlways(0)) {
            units.addProcess(unit, " inflow", UnitModel.upTo(ONE, ZERO, ZERO), Map.of(storage.node(), inflow), ZERO)
                    .set("capacity", 1)
                    .set("min_share", 1);
            units.addProcess(
                            unit,
                            " spill",
                            UnitModel.upTo(ONE, unit.profile("spill_cost", 0), ZERO),
                            Map.of(storage.node(), PeriodValues.of(-1)),
                            ZERO)
                    .set("capacity", inflow.map(flow -> Math.max(flow, 0)), UNLIMITED);
        }
        conversion.fix(
                unit, "p_set", discharge.minus(charge), conversion.refusals().setPoint(unit));
        conversion.fix(unit, "p_store_set", charge, unit.profile("p_store_set", UNSET));
        conversion.fix(unit, "p_dispatch_set", discharge, unit.profile("p_dispatch_set", UNSET));
        conversion
                .reading()
                .converted(
                        "A storage unit with set points of its power, a spill_cost, a quadratic cost or a sign stands at a node of its own, behind processes that have them.");
    }

    /** Its size follows the storage's, which bears the cost of building. */
    private LinearSum addPower(
            Storage storage, String way, UnitModel operation, Map<String, PeriodValues> flows, LinearSum nominal) {
        TimedRow process = units.addProcess(storage.component(), " " + way, operation, flows, ZERO);
        conversion.tie(storage.size().unpaid().write(process, Quantity.PROCESS_BUILT, ONE), nominal);
        return LinearSum.of(Quantity.ACTIVITY, process.name());
    }

    private static Map<String, PeriodValues> flows(String from, PeriodValues used, String to, PeriodValues made) {
        Map<String, PeriodValues> flows = new LinkedHashMap<>();
        flows.put(from, used);
        flows.put(to, made);
        return flows;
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
        add(
                new Storage(
                        store,
                        nodeOf(store, size),
                        size,
                        store.profile("e_min_pu", 0),
                        store.profile("e_max_pu", 1),
                        Power.FREE,
                        initial(store, "e_cyclic", "e_initial"),
                        isEachYear(store, "e_cyclic", "e_initial")),
                "e_cyclic",
                "e");
    }

    /** Whether all that it loses is sold, so that a process in front of it can count its emissions. */
    static boolean emitsAsItSells(Component storage, PypsaPeriods periods) {
        return storage.isOf("stores")
                && !periods.hasYears()
                && storage.profile("standing_loss", 0).isAlways(0);
    }

    /** A store's cost, emissions and set points fall on its net output, so one that has any gets its own node, behind a process. */
    private String nodeOf(Component store, Size size) {
        String bus = store.text("bus");
        double rate = store.is("e_cyclic", false) ? 0 : conversion.emissionsOf(conversion.carrierOf(store));
        PeriodValues points = setPoints(store);
        UnitModel operation = UnitModel.free(
                store.profile("marginal_cost", 0),
                store.profile("marginal_cost_quadratic", 0).times(2));
        double sign = store.number("sign", 1);
        if (rate == 0
                && sign == 1
                && !points.ever(Double::isFinite)
                && operation.cost().isAlways(0)
                && operation.costSlope().isAlways(0)) {
            return bus;
        }
        String node = conversion.buses().addBeside(bus, store.name() + " store");
        TimedRow process = units.addProcess(
                        store,
                        "",
                        operation,
                        flows(node, PeriodValues.of(-1), bus, PeriodValues.of(sign)),
                        PeriodValues.of(rate).over(periods.repeats()))
                .set("capacity", size.activity().times(UNLIMITED), UNLIMITED);
        conversion.fix(store, "p_set", LinearSum.of(Quantity.ACTIVITY, process.name()), points);
        conversion
                .reading()
                .converted(
                        "A store with a marginal cost, a sign, a p_set or emissions stands at a node of its own, behind a process that has them.");
        return node;
    }

    private PeriodValues setPoints(Component store) {
        if (!conversion.export().isBefore(1, 2)) {
            return conversion.refusals().setPoint(store);
        }
        if (store.profile("p_set", 0).ever(power -> Math.abs(power) > 0)) {
            conversion
                    .reading()
                    .converted(
                            "The stores' p_set was left out, as it is only for the power flow in this release of PyPSA.");
        }
        return PeriodValues.of(UNSET);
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

    /**
     * Returns its nominal size.
     *
     * @param level the name of its level in PyPSA's attributes
     */
    private LinearSum add(Storage storage, String cyclic, String level) {
        Component component = storage.component();
        StorageRows.Written written = rows.add(storage);
        conversion.register(component, storage.size(), written.nominal());
        conversion.fix(component, level + "_set", written.level(), component.profile(level + "_set", UNSET));
        if (!component.is(cyclic, false)) {
            conversion
                    .assets()
                    .depletables()
                    .add(new Assets.Depletable(
                            component,
                            conversion.carrierOf(component),
                            storage.size().activity(),
                            written.level(),
                            component.number(level + "_initial", 0),
                            periods.hasYears() && component.is(level + "_initial_per_period", false)));
        }
        return written.nominal();
    }
}
