package io.walras.engine.policies;

import java.util.Map;
import java.util.function.Function;

/**
 * A policy that a scenario could have.
 *
 * @param cells asks its questions, and gives the rule's cells by column, all but its name
 */
public record PolicyTemplate(String title, String help, Function<PolicyForm, Map<String, String>> cells) {}
