/**
 * The syntax of formulas, such as {@code generation.output[technology=wind|solar] / generation.output}. {@link
 * io.walras.tables.formula.FormulaParser} turns text into a {@link io.walras.tables.formula.Formula}, which is data and
 * is never run as code.
 */
@NullMarked
package io.walras.tables.formula;

import org.jspecify.annotations.NullMarked;
