/** What acts on other agents' output, whoever they are: carbon regimes and market power. */
@NullMarked
package io.walras.sectors.policy;

import org.jspecify.annotations.NullMarked;
