/**
 * What the rooms of a run's page share: its {@link io.walras.ui.run.common.Address}, the run as its reader may see it, and
 * small controls and tables.
 */
@NullMarked
package io.walras.ui.run.common;

import org.jspecify.annotations.NullMarked;
