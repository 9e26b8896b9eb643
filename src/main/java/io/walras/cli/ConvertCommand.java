package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.tables.Problems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Writes anything that can be read as a scenario to a folder of CSV files, a .zip or an .xlsx.")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "A folder, zip, workbook, CSV file, MATPOWER case, PyPSA network or GeoJSON file.")
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "A folder, or a file that ends in .zip or .xlsx.")
    private Path out;

    @Mixin
    private ReadOptions reading;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter messages = spec.commandLine().getErr();
        Catalog catalog = Engine.catalog();
        Layer layer = reading.read(catalog, in, messages);
        // Mistakes do not stop a conversion: a workbook may be the best place to mend them.
        Problems unknownNames = new Problems();
        Overlay.merge(catalog, List.of(layer), unknownNames);
        unknownNames.list().forEach(problem -> messages.println("warning: " + problem.describe()));
        write(new ScenarioWriter(catalog), layer, messages);
        messages.flush();
        return ExitStatus.OK;
    }

    private void write(ScenarioWriter writer, Layer layer, PrintWriter messages) throws IOException {
        String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
        if (overwritesInput()) {
            throw new BadInputException(Cell.NOWHERE, "Writing there would overwrite IN. Give another OUT.");
        }
        if (name.matches(".*\\.(csv|tsv|xls|ods|m|json|geojson)")) {
            throw new BadInputException(
                    Cell.NOWHERE, "Cannot write that format. Give a folder, a .zip or an .xlsx as OUT.");
        }
        if (name.endsWith(".zip") || name.endsWith(".xlsx")) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            if (name.endsWith(".zip")) {
                writer.zip(layer, bytes);
            } else {
                writer.workbook(layer, bytes);
            }
            Files.createDirectories(out.toAbsolutePath().getParent());
            Files.write(out, bytes.toByteArray());
        } else {
            writer.folder(layer, out);
            warnOfLeftovers(layer, messages);
        }
    }

    private boolean overwritesInput() throws IOException {
        Path namesake = out.resolve(String.valueOf(in.getFileName()));
        boolean besideIt =
                namesake.toString().endsWith(".csv") && Files.exists(namesake) && Files.isSameFile(in, namesake);
        return besideIt || (Files.exists(out) && Files.isSameFile(in, out));
    }

    private void warnOfLeftovers(Layer layer, PrintWriter messages) throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".csv"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')))
                    .filter(table -> layer.sheet(table).isEmpty()
                            && Engine.catalog().table(table).isPresent())
                    .sorted()
                    .forEach(table -> messages.println("warning: " + table + ".csv was in " + out
                            + " already, and will be read with the rest. Remove it if it does not belong."));
        }
    }
}
