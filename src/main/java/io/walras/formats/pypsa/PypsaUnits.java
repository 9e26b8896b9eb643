package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.input.NetworkTables.NewRow;
import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** PyPSA's generators as plants, and its storage units and stores as reservoirs. */
final class PypsaUnits {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double HOURS_A_YEAR = 8760;

    private final PypsaExport export;
    private final NetworkTables tables;
    private final PypsaPeriods periods;
    private final PypsaRefusals refusals;
    private final ImportContext reading;
    private final Map<String, Double> emissionsByCarrier = new HashMap<>();

    PypsaUnits(
            PypsaExport export,
            NetworkTables tables,
            PypsaPeriods periods,
            PypsaRefusals refusals,
            ImportContext reading) {
        this.export = export;
        this.tables = tables;
        this.periods = periods;
        this.refusals = refusals;
        this.reading = reading;
        export.all("carriers")
                .forEach(carrier -> emissionsByCarrier.put(carrier.name(), carrier.number("co2_emissions", 0)));
    }

    void addAll() {
        export.active("generators").forEach(this::addGenerator);
        export.active("storage_units").forEach(this::addStorageUnit);
        export.active("stores").forEach(this::addStore);
        if (tables.size("reservoirs") > 0) {
            periods.requireSameWeighting("stores", refusals);
        }
    }

    private void addGenerator(Component generator) {
        String name = tables.unique("plant", generator.name());
        boolean extendable = generator.is("p_nom_extendable", false);
        double capacity = generator.number(extendable ? "p_nom_min" : "p_nom", 0);
        PeriodValues most = generator.profile("p_max_pu", 1);
        PeriodValues least = generator.profile("p_min_pu", 0);
        double fuelRate = emissionsByCarrier.getOrDefault(generator.text("carrier"), 0.0);
        NewRow plant = tables.add("plants")
                .set("plant", name)
                .set("node", generator.text("bus"))
                .set("technology", generator.text("carrier"))
                .set("capacity", capacity);
        periods.set(plant, "availability", most, 1, name);
        if (least.sameAs(most) && !most.isAlways(0)) {
            plant.set("must_run", "yes");
        } else if (extendable && !least.isAlways(0)) {
            refusals.refuse(generator, "p_min_pu", "p_min_pu together with p_nom_extendable");
        } else {
            periods.set(plant, "min_output", least.times(capacity), 0, name);
        }
        periods.set(plant, "cost", generator.profile("marginal_cost", 0), 0, name);
        periods.set(
                plant,
                "cost_slope",
                generator.profile("marginal_cost_quadratic", 0).times(2),
                0,
                name);
        periods.set(
                plant,
                "emissions",
                generator.profile("efficiency", 1).map(share -> fuelRate == 0 ? 0 : fuelRate / share),
                0,
                name);
        for (String way : List.of("up", "down")) {
            PeriodValues perHour = generator
                    .profile("ramp_limit_" + way, UNLIMITED)
                    .with(periods.hours(), (ramp, hours) -> ramp / hours);
            periods.set(plant, "ramp_" + way, perHour, UNLIMITED, name);
        }
        if (extendable) {
            addInvestment(generator, plant, capacity);
        }
    }

    /** PyPSA's capital cost is for the whole horizon, and a plant's is for 8,760 hours. */
    private void addInvestment(Component generator, NewRow plant, double standing) {
        double cost = generator.number("capital_cost", 0) + generator.number("fom_cost", 0);
        double room = generator.number("p_nom_max", UNLIMITED) - standing;
        plant.set("build_cost", cost * HOURS_A_YEAR / periods.totalHours())
                .set("build_max", room == UNLIMITED ? Double.NaN : room);
        reading.converted("Extendable generators start from p_nom_min and may build up to p_nom_max. The cost counts"
                + " capital_cost on what is built, so it differs from PyPSA's objective by a constant.");
    }

    /** The level is the state of charge, so pumping a unit of it takes 1 / efficiency_store. */
    private void addStorageUnit(Component unit) {
        String name = tables.unique("plant", unit.name());
        double power = unit.number("p_nom", 0);
        double maxHours = unit.number("max_hours", 1);
        PeriodValues storing = unit.profile("efficiency_store", 1);
        PeriodValues charging = unit.profile("p_min_pu", -1);
        PeriodValues inflow = unit.profile("inflow", 0);
        if (charging.ever(share -> share > 0)) {
            refusals.refuse(unit, "p_min_pu", "A positive p_min_pu");
        }
        if (storing.ever(share -> share <= 0) && !charging.isAlways(0)) {
            refusals.refuse(unit, "efficiency_store", "Charging with an efficiency_store of 0");
        }
        NewRow reservoir = addReservoir(unit, name, "cyclic_state_of_charge", "state_of_charge_initial")
                .set("volume_max", power * maxHours);
        periods.set(reservoir, "capacity", unit.profile("p_max_pu", 1).times(power), UNLIMITED, name);
        periods.set(reservoir, "efficiency", unit.profile("efficiency_dispatch", 1), 1, name);
        periods.set(
                reservoir,
                "pump_rate",
                charging.with(storing, (share, kept) -> maxHours == 0 ? 0 : -share * kept / maxHours),
                0,
                name);
        periods.set(reservoir, "pump_energy", storing.map(kept -> kept > 0 ? 1 / kept : 1), 1, name);
        periods.set(reservoir, "cost", unit.profile("marginal_cost", 0), 0, name);
        String inflowCell = periods.cell(inflow, "inflow " + name);
        reservoir.set("inflow", inflowCell).set("spill_max", inflowCell);
    }

    /** A store has no limit on its power, so it can fill in any one period. */
    private void addStore(Component store) {
        String name = tables.unique("plant", store.name());
        double energy = store.number("e_nom", 0);
        NewRow reservoir = addReservoir(store, name, "e_cyclic", "e_initial").set("spill_max", 0);
        periods.set(reservoir, "volume_max", store.profile("e_max_pu", 1).times(energy), Double.NaN, name);
        periods.set(reservoir, "volume_min", store.profile("e_min_pu", 0).times(energy), 0, name);
        periods.set(reservoir, "pump_rate", periods.hours().map(hours -> 1 / hours), 0, name);
    }

    private NewRow addReservoir(Component storage, String name, String cyclic, String initial) {
        NewRow reservoir = tables.add("reservoirs").set("reservoir", name).set("node", storage.text("bus"));
        PeriodValues loss = storage.profile("standing_loss", 0);
        periods.set(reservoir, "loss", loss, 0, name);
        if (storage.is(cyclic, false)) {
            return reservoir;
        }
        if (emissionsByCarrier.getOrDefault(storage.text("carrier"), 0.0) != 0
                && !export.all("global_constraints").isEmpty()) {
            refusals.refuse(storage, "carrier", "Storage of a carrier that has co2_emissions");
        }
        // PyPSA takes no standing loss from the initial state.
        if (storage.number(initial, 0) != 0 && loss.at(0) != 0) {
            tables.add("reservoirs")
                    .set("reservoir", name)
                    .set("period", periods.first())
                    .set("loss", 0);
        }
        return reservoir.set("initial", storage.number(initial, 0)).set("final", 0);
    }
}
