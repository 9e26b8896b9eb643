package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.input.NetworkTables.NewRow;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.tables.Cell;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** PyPSA's buses as nodes, and their carriers as commodities. */
final class PypsaBuses {
    private static final Set<String> ELECTRIC = Set.of("", "AC", "DC", NetworkTables.ELECTRICITY);

    private final NetworkTables tables;
    private final Map<String, String> commodities = new LinkedHashMap<>();

    PypsaBuses(PypsaExport export, NetworkTables tables, ImportContext reading) {
        this.tables = tables;
        List<Component> buses = export.all("buses");
        boolean placed = buses.stream().anyMatch(PypsaBuses::isPlaced);
        boolean degrees = export.all("network").stream().allMatch(network -> network.number("srid", 4326) == 4326)
                && buses.stream()
                        .allMatch(bus -> Math.abs(bus.number("x", 0)) <= 180 && Math.abs(bus.number("y", 0)) <= 90);
        if (placed && !degrees) {
            reading.warn(
                    Cell.of(export.label("buses")),
                    "x and y are not longitude and latitude, and were left out. Convert them to EPSG:4326 to see a map.");
        }
        // Whatever its carrier is called, a bus with a line or a transformer is electric.
        Set<String> wired = new HashSet<>();
        for (String kind : List.of("lines", "transformers")) {
            export.active(kind).forEach(branch -> wired.addAll(List.of(branch.text("bus0"), branch.text("bus1"))));
        }
        Map<String, String> byCarrier = new HashMap<>();
        tables.unique("commodity", NetworkTables.ELECTRICITY);
        for (Component bus : buses) {
            NewRow node = tables.add("nodes").set("node", bus.name());
            if (degrees && isPlaced(bus)) {
                node.set("latitude", bus.number("y", 0)).set("longitude", bus.number("x", 0));
            }
            String carrier = bus.text("carrier");
            commodities.put(
                    bus.name(),
                    ELECTRIC.contains(carrier) || wired.contains(bus.name())
                            ? NetworkTables.ELECTRICITY
                            : byCarrier.computeIfAbsent(carrier, unused -> addCommodity(carrier, bus.text("unit"))));
        }
    }

    private static boolean isPlaced(Component bus) {
        return bus.number("x", 0) != 0 || bus.number("y", 0) != 0;
    }

    private String addCommodity(String carrier, String unit) {
        String name = tables.unique("commodity", carrier);
        tables.add("commodities")
                .set("commodity", name)
                .set("kind", "energy")
                .set("unit", unit.isEmpty() || unit.equals("None") ? "MWh" : unit);
        return name;
    }

    /** Adds a node that the network lacks, with the commodity of one that it has, and returns its name. */
    String addBeside(String bus, String wanted) {
        String name = wanted;
        while (commodities.containsKey(name)) {
            name = tables.unique("node", wanted);
        }
        tables.add("nodes").set("node", name);
        commodities.put(name, commodity(bus));
        return name;
    }

    /** A bus that does not exist is left for the checks of the tables to report. */
    String commodity(String bus) {
        return commodities.getOrDefault(bus, NetworkTables.ELECTRICITY);
    }

    String first() {
        return commodities.keySet().stream().findFirst().orElse("");
    }

    boolean isElectric(String bus) {
        return commodity(bus).equals(NetworkTables.ELECTRICITY);
    }
}
