package io.walras.workspace.reduction;

import io.walras.tables.Layer;
import java.util.List;

/**
 * A variant with fewer periods.
 *
 * @param variant its periods and series, under a name that says what was done
 * @param fits those of the series in use first
 */
public record ReducedTime(Layer variant, List<SeriesFit> fits, List<String> notes) {}
