/** The pages that list, upload, edit and compare scenarios. All that they show of the model comes from its catalog. */
@NullMarked
package io.walras.ui.scenario;

import org.jspecify.annotations.NullMarked;
