/**
 * Rules without the manual: a {@link io.walras.ui.scenario.policies.PolicyPicker} fills one in from a short form, and the
 * {@link io.walras.ui.scenario.policies.RuleList} switches each on and off.
 */
@NullMarked
package io.walras.ui.scenario.policies;

import org.jspecify.annotations.NullMarked;
