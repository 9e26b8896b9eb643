/**
 * The formula editor, for any page. Give a {@link io.walras.ui.formula.FormulaField} the
 * {@link io.walras.ui.formula.FormulaScope} of a scenario or of a run. Its box is the element in {@code walras/formula.js}.
 */
@NullMarked
package io.walras.ui.formula;

import org.jspecify.annotations.NullMarked;
