package io.walras.engine;

import io.walras.formats.ScenarioReader;
import io.walras.formats.input.InputFile;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A scenario that comes with Walras, with the variants that tell its story. Each variant lies directly on the scenario.
 *
 * @param name a word for the command line
 */
public record Example(String name, String title, String description, Layer scenario, List<Layer> variants) {
    private static final String SCENARIO = "scenario";

    /** For each example its folder, then those of its variants. */
    private static final List<List<String>> FOLDERS = List.of(
            List.of("tutorial", "wider-road", "road-toll"),
            List.of(
                    "ethiopia-grain",
                    "drought",
                    "drought-and-export-ban",
                    "surprise-drought",
                    "short-foresight",
                    "road-limits",
                    "observed-markets",
                    "wheat-tariff",
                    "drought-and-price-band",
                    "drought-and-food-aid",
                    "drought-and-cash-transfer"),
            List.of("nordic-power", "cournot-plants", "cournot-reservoirs", "dear-carbon"),
            List.of(
                    "western-us-carbon",
                    "everywhere",
                    "california-alone",
                    "border-charge-by-plant",
                    "uniform-border-charge",
                    "western-cap"),
            List.of("city-water", "restrictions", "no-desalination"),
            List.of("river-basin", "drought"),
            List.of("danish-energy", "dear-carbon", "whole-units"));

    private static final List<Example> ALL = FOLDERS.stream()
            .map(folders -> load(folders.get(0), folders.subList(1, folders.size())))
            .toList();

    public static List<Example> all() {
        return ALL;
    }

    /** The scenario and each variant, under short names that suit folders. */
    public Map<String, Layer> byFolder() {
        List<String> folders = FOLDERS.stream()
                .filter(names -> names.get(0).equals(name))
                .findFirst()
                .orElseThrow();
        Map<String, Layer> layers = new LinkedHashMap<>(Map.of(SCENARIO, scenario));
        for (int i = 0; i < variants.size(); i++) {
            layers.put(folders.get(i + 1), variants.get(i));
        }
        return layers;
    }

    private static Example load(String name, List<String> variants) {
        Layer scenario = read(name, SCENARIO);
        return new Example(
                name,
                scenario.name(),
                setting(scenario, "Description"),
                scenario,
                variants.stream().map(variant -> read(name, variant)).toList());
    }

    private static Layer read(String example, String folder) {
        List<InputFile> files = new ArrayList<>();
        for (String table : AgentTypes.CATALOG.tableNames()) {
            try (InputStream content =
                    Example.class.getResourceAsStream("/examples/" + example + "/" + folder + "/" + table + ".csv")) {
                if (content != null) {
                    files.add(InputFile.of(table + ".csv", content.readAllBytes()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Layer layer = new ScenarioReader(AgentTypes.CATALOG).read(folder, files).layer();
        return new Layer(setting(layer, "Name"), layer.sheets());
    }

    private static String setting(Layer layer, String name) {
        return layer.sheet(CoreTables.SETTINGS.name()).orElseThrow().rows().stream()
                .filter(row -> row.cell(0).equals(name))
                .findFirst()
                .orElseThrow()
                .cell(1);
    }
}
