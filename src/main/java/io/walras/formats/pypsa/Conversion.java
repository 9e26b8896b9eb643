package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.List;
import java.util.stream.Stream;

/** What every part of one network's conversion works with. */
record Conversion(
        PypsaExport export,
        NetworkTables tables,
        PypsaPeriods periods,
        PypsaBuses buses,
        PypsaRefusals refusals,
        RuleWriter rules,
        Assets assets,
        ImportContext reading) {

    /** A row whose key is its name alone. */
    TimedRow add(String table, String key, String name) {
        return new TimedRow(periods, name, () -> tables.add(table).set(key, name));
    }

    void refuse(Component component, String attribute, String what) {
        refusals.refuse(component, attribute, what);
    }

    /** The tonnes in a MWh of a carrier's primary energy. */
    double emissionsOf(String carrier) {
        return numberOf(carrier, "co2_emissions");
    }

    double numberOf(String carrier, String attribute) {
        return export.named("carriers", carrier)
                .map(known -> known.number(attribute, 0))
                .orElse(0.0);
    }

    /** A line, a link or a store that names none has that of its bus. */
    String carrierOf(Component component) {
        if (component.has("carrier") || Stream.of("lines", "links", "stores").noneMatch(component::isOf)) {
            return component.text("carrier");
        }
        return export.named("buses", busOf(component))
                .filter(bus -> bus.has("carrier"))
                .map(bus -> bus.text("carrier"))
                .orElse("AC");
    }

    private static String busOf(Component component) {
        return component.text(component.has("bus0") ? "bus0" : "bus");
    }

    /** Lets limits on sizes count it, if it is extendable. A negative cost of building goes to a process of its size. */
    void register(Component component, Size size, LinearSum nominal) {
        if (size.isExtendable()) {
            assets.extendables()
                    .add(new Assets.Extendable(
                            component, carrierOf(component), busOf(component), size.activity(), nominal));
        }
        if (!size.negativeCost().isAlways(0)) {
            TimedRow grant = rules.addTally("grant for " + component.name())
                    .set("min_share", 1)
                    .set("cost", size.negativeCost(), 0);
            tie(
                    size.unpaidAddition().write(grant, LinearSum.Quantity.PROCESS_BUILT, PeriodValues.of(1)),
                    nominal.minus(LinearSum.of(size.standing())));
        }
    }

    /** Makes the size of one part of a component that of another. */
    void tie(LinearSum part, LinearSum whole) {
        if (!part.summands().isEmpty()) {
            rules.once("size of " + part.summands().get(0).thing(), part.minus(whole), 0, 0);
        }
    }

    /** Holds a sum at the component's set points, while that is in service. NaN is no set point. */
    void fix(Component component, String attribute, LinearSum sum, PeriodValues points) {
        PeriodValues held =
                points.with(periods.activity(component), (point, serving) -> serving == 0 ? Double.NaN : point);
        rules.inEachPeriod(attribute + " of " + component.name(), sum, held, held);
    }

    /** The components of a kind that are in service in some period. */
    List<Component> inService(String kind) {
        return export.active(kind).stream()
                .filter(component -> !periods.activity(component).isAlways(0))
                .toList();
    }
}
