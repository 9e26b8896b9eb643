/**
 * Runs side by side. The way in is {@link io.walras.ui.run.compare.CompareView}.
 */
@NullMarked
package io.walras.ui.run.compare;

import org.jspecify.annotations.NullMarked;
