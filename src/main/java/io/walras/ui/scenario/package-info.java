/**
 * The pages that list and edit scenarios: {@link io.walras.ui.scenario.ScenariosPage} and {@link
 * io.walras.ui.scenario.ScenarioPage}. All that they show of the model comes from its catalog.
 */
@NullMarked
package io.walras.ui.scenario;

import org.jspecify.annotations.NullMarked;
