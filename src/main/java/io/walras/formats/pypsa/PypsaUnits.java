package io.walras.formats.pypsa;

import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** PyPSA's generators as plants and its links as controllable lines, or as processes where those cannot say the same. */
final class PypsaUnits {
    private static final PeriodValues ONE = PeriodValues.of(1);

    private final Conversion conversion;
    private final PypsaBuses buses;

    PypsaUnits(Conversion conversion) {
        this.conversion = conversion;
        buses = conversion.buses();
    }

    void addAll() {
        conversion.inService("generators").forEach(this::addGenerator);
        conversion.inService("links").forEach(this::addLink);
    }

    private void addGenerator(Component generator) {
        Size size = Size.of(generator, "p_nom", conversion);
        UnitModel operation = UnitModel.of(generator, size, conversion);
        String bus = generator.text("bus");
        double sign = generator.number("sign", 1);
        double fuelRate = conversion.emissionsOf(generator.text("carrier"));
        PeriodValues emissions = generator
                .profile("efficiency", 1)
                .map(share -> fuelRate == 0 ? 0 : fuelRate / share)
                .times(conversion.periods().emissionWeight());
        if (fuelRate != 0 && !conversion.periods().emissionWeight().isAlways(1)) {
            conversion
                    .reading()
                    .converted("Emissions are weighted otherwise than costs, so the generators' rates of emissions were"
                            + " scaled to give PyPSA's total.");
        }
        boolean mustRun =
                operation.least().sameAs(operation.most()) && !operation.most().isAlways(0);
        if (!buses.isElectric(bus)
                || sign != 1
                || operation.most().ever(share -> share < 0)
                || (size.builds() && !mustRun && !operation.least().isAlways(0))) {
            size.write(addProcess(generator, operation, Map.of(bus, PeriodValues.of(sign)), emissions), ONE);
            return;
        }
        TimedRow plant = conversion
                .add("plants", "plant", conversion.tables().unique("plant", generator.name()))
                .set("node", bus)
                .set("technology", generator.text("carrier"));
        size.write(plant, ONE);
        operation.write(plant);
        plant.set("emissions", emissions, 0);
        if (mustRun) {
            plant.set("must_run", "yes");
        } else {
            plant.set("min_output", operation.least().times(size.inService()), 0);
        }
    }

    private void addLink(Component link) {
        Size size = Size.of(link, "p_nom", conversion);
        UnitModel operation = UnitModel.of(link, size, conversion);
        PeriodValues efficiency = link.profile("efficiency", 1);
        Map<String, PeriodValues> flows = new LinkedHashMap<>();
        flows.put(link.text("bus0"), PeriodValues.of(-1));
        flows.merge(link.text("bus1"), efficiency, PeriodValues::plus);
        List<String> further = link.attributes().stream()
                .filter(port -> port.matches("bus([2-9]|[1-9]\\d+)") && link.has(port))
                .toList();
        further.forEach(port ->
                flows.merge(link.text(port), link.profile("efficiency" + port.substring(3), 1), PeriodValues::plus));
        if (further.isEmpty()
                && flows.size() == 2
                && flows.keySet().stream().allMatch(buses::isElectric)
                && fitsLine(operation, efficiency, size)) {
            TimedRow line = conversion
                    .add("lines", "line", conversion.tables().unique("line", link.name()))
                    .set("from", link.text("bus0"))
                    .set("to", link.text("bus1"));
            size.write(line, operation.most());
            if (!size.builds() || operation.least().isAlways(0)) {
                line.set("reverse_capacity", operation.least().times(-1).times(size.inService()), Double.NaN);
            }
            line.set("loss", efficiency.map(share -> 1 - share), 0).set("cost", operation.cost(), 0);
        } else {
            size.write(addProcess(link, operation, flows, PeriodValues.of(0)), ONE);
        }
    }

    /** PyPSA runs a link backwards at a gain and a refund, and a line's order adds the same to each way that it runs. */
    private static boolean fitsLine(UnitModel operation, PeriodValues efficiency, Size size) {
        PeriodValues least = operation.least();
        PeriodValues most = operation.most();
        boolean oneWay = least.isAlways(0);
        return !efficiency.ever(share -> share > 1 || share <= 0)
                && !least.ever(share -> share > 0)
                && !most.ever(share -> share < 0)
                && !operation.cost().ever(cost -> cost < 0)
                && operation.costSlope().isAlways(0)
                && !operation.hasRamps()
                && (oneWay || (efficiency.isAlways(1) && operation.cost().isAlways(0)))
                && (!size.builds() || (oneWay ? most.isAlways(1) : most.isSteady() && most.sameAs(least.times(-1))));
    }

    /** @param flows by bus, what a unit of activity makes there */
    TimedRow addProcess(Component unit, UnitModel given, Map<String, PeriodValues> flows, PeriodValues emissions) {
        boolean backwards =
                !given.most().ever(share -> share > 0) && given.least().ever(share -> share < 0);
        UnitModel operation = backwards ? given.reversed() : given;
        double way = backwards ? -1 : 1;
        if (operation.most().ever(share -> share < 0)) {
            conversion.refuse(
                    unit, "p_max_pu", "A flow that is forced backwards in some snapshots and runs forwards in others");
        }
        String name = conversion.tables().unique("plant", unit.name());
        TimedRow process = conversion.add("processes", "process", name).set("technology", unit.text("carrier"));
        operation.write(process);
        flows.forEach((bus, amount) -> new TimedRow(
                        conversion.periods(),
                        name + " " + bus,
                        () -> conversion
                                .tables()
                                .add("process_flows")
                                .set("process", name)
                                .set("node", bus)
                                .set("commodity", buses.commodity(bus)))
                .set("amount", amount.times(way), Double.NaN));
        return process.set("min_share", operation.least(), 0).set("emissions", emissions.times(way), 0);
    }
}
