package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.pypsa.PypsaFolder.Component;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Converts a PyPSA network into the problem that its {@code optimize()} solves. */
public final class PypsaNetwork {
    private final PypsaFolder folder;
    private final ImportContext reading;
    private final PypsaRefusals refusals;
    private final NetworkTables tables;
    private final PypsaPeriods periods;

    private PypsaNetwork(List<InputFile> files, ImportContext reading) {
        this.reading = reading;
        folder = new PypsaFolder(files, reading);
        refusals = new PypsaRefusals(folder, reading);
        String name =
                folder.all("network").stream().map(Component::name).findFirst().orElse("");
        tables = NetworkTables.ofPower(name, reading);
        periods = new PypsaPeriods(folder, tables);
    }

    public static boolean isNetwork(List<InputFile> files) {
        return files.stream().anyMatch(file -> file.name().equalsIgnoreCase("buses.csv"))
                && files.stream().noneMatch(file -> file.stem().equalsIgnoreCase("nodes"));
    }

    public static List<Sheet> convert(List<InputFile> files, ImportContext reading) {
        return new PypsaNetwork(files, reading).convert();
    }

    private List<Sheet> convert() {
        refusals.checkFolder();
        addBuses();
        addLoads();
        addCarbonCap();
        new PypsaUnits(folder, tables, periods, refusals, reading).addAll();
        new PypsaBranches(folder, tables, periods, refusals, reading).addAll();
        refusals.report();
        reading.converted(
                "The PyPSA network was read over " + ImportContext.count(tables.size("periods"), "period") + ".");
        report("buses", "nodes");
        report("loads", "fixed demand, summed by bus");
        report("generators", "plants");
        report("storage_units", "reservoirs, whose volumes are MWh");
        report("stores", "reservoirs, whose volumes are MWh");
        report("lines", "AC lines");
        report("transformers", "AC lines");
        report("links", "controllable lines");
        return tables.sheets();
    }

    private void report(String kind, String became) {
        int active = folder.active(kind).size();
        int inactive = folder.all(kind).size() - active;
        if (active + inactive > 0) {
            reading.converted(kind + ".csv: " + ImportContext.count(active, "row") + " became " + became
                    + (inactive == 0 ? "." : ", and " + inactive + " that are not active were left out."));
        }
        // PyPSA allows columns of any name, so a misspelt one can only be shown, not refused.
        List<String> unread = folder.unread(kind);
        if (active > 0 && !unread.isEmpty()) {
            reading.converted(kind + ".csv: these columns were not used: "
                    + unread.stream().map(Names::quote).collect(Collectors.joining(", ")) + ".");
        }
    }

    private void addBuses() {
        List<Component> buses = folder.all("buses");
        boolean placed = buses.stream().anyMatch(bus -> bus.number("x", 0) != 0 || bus.number("y", 0) != 0);
        boolean degrees = folder.all("network").stream().allMatch(network -> network.number("srid", 4326) == 4326)
                && buses.stream()
                        .allMatch(bus -> Math.abs(bus.number("x", 0)) <= 180 && Math.abs(bus.number("y", 0)) <= 90);
        if (placed && !degrees) {
            reading.warn(
                    Cell.of("buses.csv"),
                    "x and y are not longitude and latitude, and were left out. Convert them to EPSG:4326 to see a map.");
        }
        for (Component bus : buses) {
            NetworkTables.NewRow node = tables.add("nodes").set("node", bus.name());
            if (degrees && (bus.number("x", 0) != 0 || bus.number("y", 0) != 0)) {
                node.set("latitude", bus.number("y", 0)).set("longitude", bus.number("x", 0));
            }
        }
    }

    private void addLoads() {
        Map<String, PeriodValues> byBus = new LinkedHashMap<>();
        for (Component load : folder.active("loads")) {
            byBus.merge(load.text("bus"), load.profile("p_set", 0), (one, other) -> one.with(other, Double::sum));
        }
        byBus.forEach((bus, load) -> tables.add("demand")
                .set("place", bus)
                .set("commodity", NetworkTables.ELECTRICITY)
                .set("quantity", periods.cell(load, "load " + bus)));
    }

    private void addCarbonCap() {
        double cap = Double.POSITIVE_INFINITY;
        for (Component constraint : folder.all("global_constraints")) {
            if (List.of("", "primary_energy").contains(constraint.text("type"))
                    && List.of("", "co2_emissions").contains(constraint.text("carrier_attribute"))
                    && constraint.text("sense").equals("<=")
                    && constraint.text("bus").isEmpty()) {
                cap = Math.min(cap, constraint.number("constant", 0));
            } else {
                refusals.refuse(
                        constraint,
                        "type",
                        "A global constraint other than an upper limit on co2_emissions (here "
                                + constraint.text("type") + " " + constraint.text("sense") + ")");
            }
        }
        if (Double.isFinite(cap)) {
            periods.requireSameWeighting("generators", refusals);
            tables.setting("CarbonCap", Decimals.text(cap));
            reading.converted("global_constraints.csv: the limit on co2_emissions became the setting CarbonCap.");
        }
    }
}
