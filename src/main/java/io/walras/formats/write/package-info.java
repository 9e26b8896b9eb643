/**
 * Writes CSV, workbooks and GeoJSON. The ways in are {@link io.walras.formats.write.ScenarioWriter} and {@link
 * io.walras.formats.write.ResultWriter}.
 */
@NullMarked
package io.walras.formats.write;

import org.jspecify.annotations.NullMarked;
