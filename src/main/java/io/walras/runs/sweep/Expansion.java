package io.walras.runs.sweep;

import io.walras.tables.Catalog;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Overlay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A checked plan, and what each of its runs lays over the scenario. */
public record Expansion(SweepPlan plan, List<Variation> variations) {
    private static final long MOST_SCALED_CELLS = 1_000_000;

    /**
     * One run's changes. Runs that scale a column by the same factor share the very same layer.
     *
     * @param point the value of each parameter; blank where it is left as the scenario has it
     */
    public record Variation(List<String> point, List<Layer> scaled, Map<String, String> settings) {
        public String label() {
            return RunSettings.label(settings, scaled.stream().map(Layer::name).toList());
        }
    }

    /** Throws {@link io.walras.tables.BadInputException} when the plan does not fit the catalog or the scenario. */
    public static Expansion of(Catalog catalog, List<Layer> scenario, SweepPlan typed) {
        SweepPlan plan = PlanCheck.canonical(catalog, typed);
        List<List<String>> points = plan.points(catalog);
        boolean onlySettings = plan.parameters().stream()
                .noneMatch(parameter -> parameter.setting().isEmpty());
        Layer flat = onlySettings ? new Layer("", List.of()) : Overlay.flatten(catalog, scenario);
        PlanCheck.require(
                plan.parameters().stream()
                                .allMatch(parameter -> parameter.column().isEmpty())
                        || !hasSurprise(flat, plan),
                "A sweep cannot scale a column or set a rule's number while SurpriseYear is set: the changed cells would become the news, in the variant's place. Make a variant for each size instead.");
        Map<SweepParameter, ColumnScaling> scalings = scalings(catalog, flat, plan, points);
        RuleSweep rules = new RuleSweep(flat);
        plan.parameters().stream()
                .filter(parameter -> !parameter.rule().isEmpty())
                .forEach(parameter -> rules.check(parameter, plan));
        Map<String, Layer> made = new HashMap<>();
        List<Variation> variations = new ArrayList<>();
        for (List<String> point : points) {
            Map<String, String> settings = new TreeMap<>(plan.settings());
            List<Layer> scaled = new ArrayList<>();
            Map<SweepParameter, String> switches = new LinkedHashMap<>();
            for (int i = 0; i < point.size(); i++) {
                SweepParameter parameter = plan.parameters().get(i);
                ColumnScaling scaling = scalings.get(parameter);
                String value = point.get(i);
                if (value.isEmpty()) {
                    continue;
                }
                if (!parameter.setting().isEmpty()) {
                    settings.put(parameter.setting(), value);
                } else if (parameter.column().isEmpty()) {
                    switches.put(parameter, value);
                } else {
                    scaled.add(made.computeIfAbsent(
                            parameter.describe(value),
                            unused -> scaling == null ? rules.set(parameter, value) : scaling.by(value)));
                }
            }
            switches.forEach((parameter, value) -> rules.flip(parameter, value, settings));
            variations.add(new Variation(point, scaled, settings));
        }
        return new Expansion(plan, variations);
    }

    private static Map<SweepParameter, ColumnScaling> scalings(
            Catalog catalog, Layer flat, SweepPlan plan, List<List<String>> points) {
        List<SweepParameter> scaling =
                plan.parameters().stream().filter(SweepParameter::scales).toList();
        Map<SweepParameter, ColumnScaling> scalings = new HashMap<>();
        long cells = 0;
        for (SweepParameter parameter : scaling) {
            ColumnScaling next = new ColumnScaling(catalog, flat, parameter);
            if (plan.design() != SweepPlan.Design.LIST) {
                scalings.forEach((earlier, other) -> PlanCheck.require(
                        !next.overlaps(other),
                        "%s and %s scale some of the same numbers. Choose rows that differ."
                                .formatted(earlier.name(), parameter.name())));
            }
            scalings.put(parameter, next);
            int position = plan.parameters().indexOf(parameter);
            cells += next.size()
                    * points.stream()
                            .map(point -> point.get(position))
                            .distinct()
                            .count();
        }
        PlanCheck.require(
                cells <= MOST_SCALED_CELLS,
                "This sweep would hold %d scaled cells, and the most is %d. Choose fewer rows, or fewer factors."
                        .formatted(cells, MOST_SCALED_CELLS));
        return scalings;
    }

    private static boolean hasSurprise(Layer scenario, SweepPlan plan) {
        Stream<String> inScenario = scenario.sheet(CoreTables.SETTINGS.name()).stream()
                .flatMap(sheet -> sheet.rows().stream()
                        .filter(row -> !row.cell(sheet.indexOf("value")).isEmpty())
                        .map(row -> row.cell(sheet.indexOf("setting"))));
        Stream<String> inPlan = Stream.concat(
                plan.settings().keySet().stream(), plan.parameters().stream().map(SweepParameter::setting));
        return Stream.concat(inScenario, inPlan).anyMatch(setting -> Names.same(setting, "SurpriseYear"));
    }
}
