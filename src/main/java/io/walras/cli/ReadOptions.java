package io.walras.cli;

import io.walras.formats.ScenarioReader;
import io.walras.formats.input.Imported;
import io.walras.formats.matpower.Susceptance;
import io.walras.tables.Catalog;
import io.walras.tables.Layer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads a scenario. */
final class ReadOptions {
    @Option(
            names = "--susceptance",
            paramLabel = "pglib|matpower",
            converter = Convention.class,
            description =
                    "For a MATPOWER case: pglib (the default) takes x/(r^2+x^2) and ignores taps and phase shifts;"
                            + " matpower takes 1/(x*tap), with phase shifts.")
    private Susceptance susceptance = Susceptance.PGLIB;

    @Option(
            names = "--cost-per-km",
            paramLabel = "COST",
            description =
                    "For GeoJSON: what it costs to carry a unit one kilometre along a line that gives no cost (default 1).")
    private double costPerKm = 1;

    /** Reads a scenario or a variant, and tells what was converted and what is doubtful. */
    Layer read(Catalog catalog, Path path, PrintWriter messages) {
        Imported imported = new ScenarioReader(catalog)
                .with(susceptance)
                .withCostPerKm(costPerKm)
                .read(path);
        imported.conversions().forEach(sentence -> messages.println("note: " + sentence));
        imported.warnings().forEach(warning -> messages.println("warning: " + warning.describe()));
        messages.flush();
        return imported.layer();
    }

    static final class Convention implements ITypeConverter<Susceptance> {
        @Override
        public Susceptance convert(String text) {
            try {
                return Susceptance.valueOf(text.toUpperCase(Locale.ROOT));
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException("enter pglib or matpower");
            }
        }
    }
}
