package io.walras.market.model;

import java.util.Optional;

/**
 * Makes a limit a policy: whoever has a part in its sum pays the government for each unit of that part.
 *
 * @param perUnit in plain money of the limit's periods
 * @param region whose government; empty for each payer's own
 */
public record Levy(Figure perUnit, Optional<String> region) {}
