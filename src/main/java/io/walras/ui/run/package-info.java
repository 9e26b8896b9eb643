/**
 * The pages that show results: a run, the same through a read-only link, and runs compared. What a page shows follows
 * from its {@link io.walras.ui.run.common.Address} alone, and a page keeps no result table between requests.
 */
@NullMarked
package io.walras.ui.run;

import org.jspecify.annotations.NullMarked;
