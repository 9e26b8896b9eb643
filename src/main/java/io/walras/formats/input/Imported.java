package io.walras.formats.input;

import io.walras.tables.Layer;
import io.walras.tables.Problem;
import java.util.List;

/**
 * What was read.
 *
 * @param warnings about the files; those about the tables, unknown names included, come from checking the layer
 * @param conversions a sentence for each thing that was changed on the way in
 */
public record Imported(Layer layer, List<Problem> warnings, List<String> conversions) {}
