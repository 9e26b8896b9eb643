package io.walras.ui.scenario.common;

import io.walras.workspace.ScenarioInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scenarios as an outline. */
public final class VariantTree {
    private static final int DEEPEST_INDENT = 8;

    private VariantTree() {}

    /** The roots in the order given, each followed by its variants by name, and those by theirs. */
    public static List<ScenarioInfo> outline(List<ScenarioInfo> scenarios) {
        Map<UUID, List<ScenarioInfo>> variants = scenarios.stream()
                .filter(scenario -> scenario.parent() != null)
                .sorted(Comparator.comparing(ScenarioInfo::name, String.CASE_INSENSITIVE_ORDER))
                .collect(Collectors.groupingBy(ScenarioInfo::parent));
        return scenarios.stream()
                .filter(scenario -> scenario.parent() == null)
                .flatMap(root -> withVariants(root, variants))
                .toList();
    }

    public static int indent(ScenarioInfo scenario) {
        return Math.min(DEEPEST_INDENT, scenario.lineage().size() - 1);
    }

    private static Stream<ScenarioInfo> withVariants(ScenarioInfo scenario, Map<UUID, List<ScenarioInfo>> variants) {
        return Stream.concat(
                Stream.of(scenario),
                variants.getOrDefault(scenario.id(), List.of()).stream()
                        .flatMap(variant -> withVariants(variant, variants)));
    }
}
