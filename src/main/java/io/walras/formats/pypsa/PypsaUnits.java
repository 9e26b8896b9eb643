package io.walras.formats.pypsa;

import io.walras.formats.pypsa.LinearSum.Quantity;
import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** PyPSA's generators as plants and its links as controllable lines, or as processes where those cannot say the same. */
final class PypsaUnits {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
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
            TimedRow process = addProcess(generator, "", operation, Map.of(bus, PeriodValues.of(sign)), emissions);
            LinearSum output = finishProcess(generator, size, operation, process);
            conversion
                    .assets()
                    .generators()
                    .add(new Assets.Generator(
                            generator, output, LinearSum.of(Quantity.PROCESS_EMISSIONS, process.name())));
            return;
        }
        TimedRow plant = conversion
                .add("plants", "plant", conversion.tables().unique("plant", generator.name()))
                .set("node", bus)
                .set("technology", generator.text("carrier"));
        LinearSum output = LinearSum.of(Quantity.OUTPUT, plant.name());
        finish(generator, size, operation, output, size.write(plant, Quantity.PLANT_BUILT, ONE));
        conversion
                .assets()
                .generators()
                .add(new Assets.Generator(generator, output, LinearSum.of(Quantity.PLANT_EMISSIONS, plant.name())));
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
            finish(
                    link,
                    size,
                    operation,
                    LinearSum.of(Quantity.FLOW, line.name()),
                    size.write(line, Quantity.LINE_BUILT, operation.most()));
            if (!size.builds() || operation.least().isAlways(0)) {
                line.set("reverse_capacity", operation.least().times(-1).times(size.inService()), Double.NaN);
            }
            line.set("loss", efficiency.map(share -> 1 - share), 0).set("cost", operation.cost(), 0);
        } else {
            finishProcess(link, size, operation, addProcess(link, "", operation, flows, PeriodValues.of(0)));
        }
    }

    /** Returns its flow as PyPSA counts it. An availability cannot be negative, so a rule forces it backwards. */
    private LinearSum finishProcess(Component unit, Size size, UnitModel given, TimedRow process) {
        LinearSum activity = LinearSum.of(Quantity.ACTIVITY, process.name());
        LinearSum flow = activity.times(given.runsOnlyBackwards() ? -1 : 1);
        finish(unit, size, given, flow, size.write(process, Quantity.PROCESS_BUILT, ONE));
        PeriodValues most = (given.runsOnlyBackwards() ? given.reversed() : given).most();
        conversion
                .rules()
                .inEachPeriod(
                        "p_max_pu of " + unit.name(),
                        activity.minus(LinearSum.of(Quantity.PROCESS_CAPACITY, process.name())
                                .weighted(most)),
                        PeriodValues.of(-UNLIMITED),
                        most.map(share -> share < 0 ? 0 : UNLIMITED));
        return flow;
    }

    /** Unless its size is given, a set point and the ramps from p_init are no shares of it, and so are rules. */
    private void finish(Component unit, Size size, UnitModel operation, LinearSum flow, LinearSum nominal) {
        conversion.register(unit, size, nominal);
        if (size.isGiven()) {
            return;
        }
        conversion.fix(unit, "p_set", flow, conversion.refusals().setPoint(unit));
        if (unit.has("p_init") && unit.number("up_time_before", 1) > 0 && size.standing() < UNLIMITED) {
            LinearSum rise = flow.weighted(conversion.periods().only(0)).minus(LinearSum.of(unit.number("p_init", 0)));
            limitFirstRamp("first ramp up of " + unit.name(), rise, nominal, operation.rampUp());
            limitFirstRamp("first ramp down of " + unit.name(), rise.times(-1), nominal, operation.rampDown());
        }
    }

    private void limitFirstRamp(String name, LinearSum change, LinearSum nominal, PeriodValues hourly) {
        double share = hourly.times(conversion.periods().hours()).at(0);
        if (share < UNLIMITED) {
            conversion.rules().once(name, change.minus(nominal.times(share)), -UNLIMITED, 0);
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

    /**
     * @param part what follows the name of the unit, if this is only a part of it
     * @param flows by bus, what a unit of activity makes there
     */
    TimedRow addProcess(
            Component unit, String part, UnitModel given, Map<String, PeriodValues> flows, PeriodValues emissions) {
        boolean backwards = given.runsOnlyBackwards();
        UnitModel operation = backwards ? given.reversed() : given;
        double way = backwards ? -1 : 1;
        String name = conversion.tables().unique("plant", unit.name() + part);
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
