/** A pane for each tab of an open scenario: agents, tables, map, calibration, comparison and history. */
@NullMarked
package io.walras.ui.scenario.panes;

import org.jspecify.annotations.NullMarked;
