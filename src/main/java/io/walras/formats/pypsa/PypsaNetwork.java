package io.walras.formats.pypsa;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.tables.Names;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Converts a PyPSA network into the problem that its {@code optimize()} solves. */
public final class PypsaNetwork {
    private final PypsaExport export;
    private final ImportContext reading;
    private final PypsaRefusals refusals;
    private final NetworkTables tables;
    private final PypsaPeriods periods;
    private final Conversion conversion;

    private PypsaNetwork(PypsaExport export, ImportContext reading) {
        this.reading = reading;
        this.export = export;
        refusals = new PypsaRefusals(export, reading);
        String name =
                export.all("network").stream().map(Component::name).findFirst().orElse("");
        tables = NetworkTables.ofPower(name, reading);
        periods = new PypsaPeriods(export, tables, refusals);
        PypsaBuses buses = new PypsaBuses(export, tables, reading);
        conversion = new Conversion(
                export,
                tables,
                periods,
                buses,
                refusals,
                new RuleWriter(tables, periods, buses),
                new Assets(),
                reading);
    }

    public static boolean isNetwork(List<InputFile> files) {
        return files.stream().anyMatch(file -> file.name().equalsIgnoreCase("buses.csv"))
                && files.stream().noneMatch(file -> file.stem().equalsIgnoreCase("nodes"));
    }

    public static List<Sheet> convert(List<InputFile> files, ImportContext reading) {
        return new PypsaNetwork(PypsaExport.ofFiles(files, reading), reading).convert();
    }

    public static boolean isWorkbook(List<String> sheets) {
        return sheets.stream().anyMatch("buses"::equalsIgnoreCase)
                && sheets.stream().noneMatch("nodes"::equalsIgnoreCase);
    }

    public static List<Sheet> convertWorkbook(List<Grid> sheets, ImportContext reading) {
        return new PypsaNetwork(PypsaExport.ofSheets(sheets, reading), reading).convert();
    }

    /** By the first bytes of HDF5, which netCDF-4 is written in. */
    public static boolean isNetCdf(byte[] head) {
        return Arrays.equals(head, new byte[] {(byte) 0x89, 'H', 'D', 'F'});
    }

    public static List<Sheet> convertNetCdf(InputFile file, ImportContext reading) throws IOException {
        return convertWorkbook(NetCdfInput.read(file, reading), reading);
    }

    private List<Sheet> convert() {
        refusals.checkExport();
        addLoads();

        new PypsaBranches(conversion).addAll();
        new PypsaUnits(conversion).addAll();
        new PypsaStorage(conversion).addAll();
        new PypsaLimits(conversion).addAll();
        refusals.report();
        reading.converted(
                "The PyPSA network was read over " + ImportContext.count(tables.size("periods"), "period") + ".");
        report("buses", "nodes");
        report("loads", "fixed demand, summed by bus");
        report("generators", "plants or processes");
        report("storage_units", "reservoirs or storage units, whose volumes are MWh");
        report("stores", "reservoirs or storage units, whose volumes are MWh");
        report("lines", "AC lines");
        report("transformers", "AC lines");
        report("links", "controllable lines or processes");
        if (tables.size("rules") > 0) {
            reading.converted("Global constraints, set points and other limits became "
                    + ImportContext.count(tables.size("rules"), "row") + " of rules.");
        }
        return tables.sheets();
    }

    private void report(String kind, String became) {
        int active = conversion.inService(kind).size();
        int inactive = export.all(kind).size() - active;
        if (active + inactive > 0) {
            reading.converted(export.label(kind) + ": " + ImportContext.count(active, "row") + " became " + became
                    + (inactive == 0 ? "." : ", and " + inactive + " that are not active were left out."));
        }
        // PyPSA allows columns of any name, so a misspelt one can only be shown, not refused.
        List<String> unread = export.unread(kind);
        if (active > 0 && !unread.isEmpty()) {
            reading.converted(export.label(kind) + ": these columns were not used: "
                    + unread.stream().map(Names::quote).collect(Collectors.joining(", ")) + ".");
        }
    }

    private void addLoads() {
        Map<String, PeriodValues> byBus = new LinkedHashMap<>();
        for (Component load : export.active("loads")) {
            byBus.merge(load.text("bus"), load.profile("p_set", 0).times(-load.number("sign", -1)), PeriodValues::plus);
        }
        byBus.forEach((bus, load) -> tables.add("demand")
                .set("place", bus)
                .set("commodity", conversion.buses().commodity(bus))
                .set("quantity", periods.cell(load, "load " + bus)));
    }
}
