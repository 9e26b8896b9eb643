package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.List;

/** What every part of one network's conversion works with. */
record Conversion(
        PypsaExport export,
        NetworkTables tables,
        PypsaPeriods periods,
        PypsaBuses buses,
        PypsaRefusals refusals,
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
        return export.named("carriers", carrier)
                .map(known -> known.number("co2_emissions", 0))
                .orElse(0.0);
    }

    /** The components of a kind that are in service in some period. */
    List<Component> inService(String kind) {
        return export.active(kind).stream()
                .filter(component -> !periods.activity(component).isAlways(0))
                .toList();
    }
}
