/**
 * A run as a planner reads it. The ways in are {@link io.walras.ui.run.plan.InvestmentsSection} and {@link
 * io.walras.ui.run.plan.FlowsSection}.
 */
@NullMarked
package io.walras.ui.run.plan;

import org.jspecify.annotations.NullMarked;
