package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.tables.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses, by name, whatever in a PyPSA network would change the answer and has no counterpart here. */
final class PypsaRefusals {
    private static final double UNSET = Double.NaN;
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** For each kind of component, the attributes that must keep these defaults. */
    private static final Map<String, Map<String, Double>> DEFAULTS = Map.of(
            "generators",
                    Map.of(
                            "committable",
                            0.0,
                            "maintainable",
                            0.0,
                            "sign",
                            1.0,
                            "p_set",
                            UNSET,
                            "p_init",
                            UNSET,
                            "p_nom_mod",
                            0.0,
                            "p_nom_set",
                            UNSET,
                            "e_sum_min",
                            -UNLIMITED,
                            "e_sum_max",
                            UNLIMITED,
                            "overnight_cost",
                            UNSET),
            "loads", Map.of("sign", -1.0),
            "lines", Map.of("s_nom_extendable", 0.0),
            "transformers", Map.of("s_nom_extendable", 0.0, "phase_shift_min", 0.0, "phase_shift_max", 0.0),
            "links",
                    Map.of(
                            "p_nom_extendable",
                            0.0,
                            "committable",
                            0.0,
                            "maintainable",
                            0.0,
                            "p_set",
                            UNSET,
                            "marginal_cost_quadratic",
                            0.0,
                            "ramp_limit_up",
                            UNSET,
                            "ramp_limit_down",
                            UNSET,
                            "delay",
                            0.0),
            "storage_units",
                    Map.of(
                            "p_nom_extendable",
                            0.0,
                            "sign",
                            1.0,
                            "p_set",
                            UNSET,
                            "p_dispatch_set",
                            UNSET,
                            "p_store_set",
                            UNSET,
                            "state_of_charge_set",
                            UNSET,
                            "spill_cost",
                            0.0,
                            "marginal_cost_quadratic",
                            0.0,
                            "marginal_cost_storage",
                            0.0),
            "stores",
                    Map.of(
                            "e_nom_extendable",
                            0.0,
                            "sign",
                            1.0,
                            "p_set",
                            UNSET,
                            "e_set",
                            UNSET,
                            "marginal_cost",
                            0.0,
                            "marginal_cost_quadratic",
                            0.0,
                            "marginal_cost_storage",
                            0.0));

    private static final Set<String> OTHER_FILES = Set.of(
            "buses",
            "carriers",
            "snapshots",
            "network",
            "global_constraints",
            "line_types",
            "transformer_types",
            "shunt_impedances",
            "sub_networks",
            "shapes",
            "crs",
            "meta");

    /** The series that are converted, and those that are results or belong to the AC power flow. */
    private static final Pattern KNOWN_SERIES = Pattern.compile(
            "[pes]_(min|max)_pu|p_set|marginal_cost(_quadratic)?|efficiency(_store|_dispatch|\\d+)?|ramp_limit_(up|down)"
                    + "|standing_loss|inflow|phase_shift(_opt)?|stand_by_cost|[pq]\\d*|e|q_set|v_\\w+|mu_\\w+|marginal_price"
                    + "|p_dispatch|p_store|state_of_charge|spill|status|start_up|shut_down|loss");

    private final PypsaExport export;
    private final ImportContext reading;
    private final Map<List<String>, List<Component>> refused = new LinkedHashMap<>();

    PypsaRefusals(PypsaExport export, ImportContext reading) {
        this.export = export;
        this.reading = reading;
    }

    void checkExport() {
        export.fileNames().forEach(this::checkFile);
        // Before PyPSA 1.0 a static p_set was 0 by default, and only the power flow read it.
        boolean early = export.all("network").stream()
                .allMatch(network -> network.text("pypsa_version").startsWith("0"));
        DEFAULTS.keySet().stream()
                .sorted()
                .forEach(kind -> export.active(kind)
                        .forEach(component -> DEFAULTS.getOrDefault(kind, Map.of())
                                .forEach((attribute, usual) -> {
                                    PeriodValues profile = component.profile(attribute, usual);
                                    boolean unread = early && attribute.equals("p_set") && profile.isAlways(0);
                                    if (!unread && profile.ever(value -> value != usual && !Double.isNaN(value))) {
                                        refuse(component, attribute, attribute);
                                    }
                                })));
        export.all("buses")
                .forEach(bus -> bus.attributes().stream()
                        .filter(attribute ->
                                attribute.matches("nom_(min|max)_.*") && Double.isFinite(bus.number(attribute, UNSET)))
                        .forEach(attribute -> refuse(bus, attribute, attribute)));
    }

    private void checkFile(String name) {
        String[] parts = name.split("-", 2);
        boolean known = DEFAULTS.containsKey(parts[0]) || OTHER_FILES.contains(parts[0]);
        boolean understood = known
                && (parts.length == 1
                        || KNOWN_SERIES.matcher(parts[1]).matches()
                        || DEFAULTS.getOrDefault(parts[0], Map.of()).containsKey(parts[1]));
        if (!understood && !export.all(name).isEmpty()) {
            reading.refuse(
                    Cell.of(export.label(name)),
                    "This part of a PyPSA network is not supported, and may change the answer. Remove it to solve without it.");
        } else if (parts.length == 2
                && export.all(parts[0]).isEmpty()
                && !export.all(name).isEmpty()) {
            reading.refuse(
                    Cell.of(export.label(name)),
                    "These series belong to " + export.label(parts[0])
                            + ", which is missing or empty. Add it, or remove them.");
        }
    }

    /** @param what names the feature, as the subject of a sentence */
    void refuse(Component component, String attribute, String what) {
        refused.computeIfAbsent(List.of(component.at("").table(), attribute, what), unused -> new ArrayList<>())
                .add(component);
    }

    /** One message for each feature, however many components have it. */
    void report() {
        refused.forEach((feature, components) -> reading.refuse(
                new Cell(0, feature.get(0), 0, feature.get(1)),
                feature.get(2) + " is not supported, and would change the answer. Change it in PyPSA for "
                        + ImportContext.list(
                                components.stream().map(Component::name).toList()) + "."));
        reading.stopIfRefused();
    }
}
