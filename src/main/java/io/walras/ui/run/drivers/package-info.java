/** What drives a figure of a run, as a ranking and on the map. The way in is {@link io.walras.ui.run.drivers.DriversSection}. */
@NullMarked
package io.walras.ui.run.drivers;

import org.jspecify.annotations.NullMarked;
