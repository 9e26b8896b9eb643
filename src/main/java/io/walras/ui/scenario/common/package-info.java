/**
 * What the parts of the scenario pages share: the {@link io.walras.ui.scenario.common.OpenScenario} through which they
 * read and edit, their addresses, and the dialogs and lists that several of them open.
 */
@NullMarked
package io.walras.ui.scenario.common;

import org.jspecify.annotations.NullMarked;
