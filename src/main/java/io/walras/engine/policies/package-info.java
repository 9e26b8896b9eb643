/**
 * The gallery of common policies. Each of {@link io.walras.engine.policies.CommonPolicies} asks a
 * {@link io.walras.engine.policies.PolicyForm} a few questions, and gives a row of the table rules.
 */
@NullMarked
package io.walras.engine.policies;

import org.jspecify.annotations.NullMarked;
