package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.tables.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Refuses, by name, whatever in a PyPSA network would change the answer and has no counterpart here. */
final class PypsaRefusals {
    private static final double UNSET = Double.NaN;

    /** For each kind of component, the attributes that must keep these defaults. */
    private static final Map<String, Map<String, Double>> DEFAULTS = Map.of(
            "generators",
            Map.of("committable", 0.0, "maintainable", 0.0),
            "loads",
            Map.of(),
            "lines",
            Map.of(),
            "transformers",
            Map.of("phase_shift_min", 0.0, "phase_shift_max", 0.0),
            "links",
            Map.of("committable", 0.0, "maintainable", 0.0),
            "storage_units",
            Map.of(),
            "stores",
            Map.of());

    private static final Set<String> OTHER_FILES = Set.of(
            "buses",
            "carriers",
            "snapshots",
            "investment_periods",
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
            "[pes]_(min|max)_pu|(p|p_store|p_dispatch|state_of_charge|e)_set|marginal_cost(_quadratic)?|efficiency(_store|_dispatch|\\d+)?|ramp_limit_(up|down)"
                    + "|standing_loss|inflow|marginal_cost_storage|phase_shift(_opt)?|stand_by_cost|[pq]\\d*|e|q_set|v_\\w+|mu_\\w+|marginal_price"
                    + "|p_dispatch|p_store|state_of_charge|spill(_cost)?|status|start_up|shut_down|loss");

    private final PypsaExport export;
    private final ImportContext reading;
    private final Map<List<String>, List<Component>> refused = new LinkedHashMap<>();

    PypsaRefusals(PypsaExport export, ImportContext reading) {
        this.export = export;
        this.reading = reading;
    }

    void checkExport() {
        export.fileNames().forEach(this::checkFile);
        new TreeMap<>(DEFAULTS)
                .forEach((kind, defaults) -> export.active(kind)
                        .forEach(component -> new TreeMap<>(defaults)
                                .forEach((attribute, usual) -> require(component, attribute, usual))));
        requireMatching(export.active("links"), "delay\\d*", 0);
    }

    private void requireMatching(List<Component> components, String attributes, double usual) {
        components.forEach(component -> component.attributes().stream()
                .filter(attribute ->
                        attribute.matches(attributes) && Double.isFinite(component.number(attribute, UNSET)))
                .forEach(attribute -> require(component, attribute, usual)));
    }

    private void require(Component component, String attribute, double usual) {
        if (component.profile(attribute, usual).ever(value -> value != usual && !Double.isNaN(value))) {
            refuse(component, attribute, attribute);
        }
    }

    /** Its p_set, or NaN where it has none. Before PyPSA 1.0 a static one was 0 by default, and was for the power flow. */
    PeriodValues setPoint(Component component) {
        double steady = component.number("p_set", UNSET);
        boolean current = export.all("network").stream().anyMatch(network -> network.has("pypsa_version"))
                && !export.isBefore(1, 0);
        if (!current && Math.abs(steady) > 0) {
            refuse(component, "p_set", "A static p_set in a network that is not marked as from PyPSA 1.0 or later");
        } else if (current && !Double.isNaN(steady)) {
            reading.warn(
                    new Cell(0, component.at("").table(), 0, "p_set"),
                    "A static p_set fixes the dispatch, though some releases of PyPSA overlook it. Clear it if it is only for the power flow.");
        }
        return component.seriesOr("p_set", current ? steady : UNSET);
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
