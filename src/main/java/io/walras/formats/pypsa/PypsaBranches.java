package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.input.NetworkTables.NewRow;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.formats.pypsa.StandardTypes.LineType;
import io.walras.formats.pypsa.StandardTypes.TransformerType;
import io.walras.tables.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** PyPSA's lines and transformers as AC lines, and its links as controllable ones. */
final class PypsaBranches {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final PypsaExport export;
    private final NetworkTables tables;
    private final PypsaPeriods periods;
    private final PypsaRefusals refusals;
    private final ImportContext reading;
    private final Map<String, Component> buses = new HashMap<>();
    private final Map<String, LineType> lineTypes = new HashMap<>(StandardTypes.LINES);
    private final Map<String, TransformerType> transformerTypes = new HashMap<>(StandardTypes.TRANSFORMERS);

    PypsaBranches(
            PypsaExport export,
            NetworkTables tables,
            PypsaPeriods periods,
            PypsaRefusals refusals,
            ImportContext reading) {
        this.export = export;
        this.tables = tables;
        this.periods = periods;
        this.refusals = refusals;
        this.reading = reading;
        export.all("buses").forEach(bus -> buses.put(bus.name(), bus));
        for (Component type : export.all("line_types")) {
            lineTypes.put(type.name(), new LineType(type.number("r_per_length", 0), type.number("x_per_length", 0)));
        }
        for (Component type : export.all("transformer_types")) {
            transformerTypes.put(
                    type.name(),
                    new TransformerType(
                            type.number("s_nom", 0),
                            type.number("vsc", 0),
                            type.number("vscr", 0),
                            type.number("phase_shift", 0),
                            type.number("tap_neutral", 0),
                            type.number("tap_step", 0)));
        }
    }

    void addAll() {
        export.active("lines").forEach(this::addLine);
        export.active("transformers").forEach(this::addTransformer);
        export.active("links").forEach(this::addLink);
    }

    /** Susceptance is v_nom² / x, in MW a radian from kV and ohms; in a DC grid the resistance takes the place of x. */
    private void addLine(Component line) {
        Component bus = buses.get(line.text("bus0"));
        LineType type = lineTypes.get(line.text("type"));
        if (bus == null) {
            reading.refuse(
                    line.at("bus0"),
                    Names.quote(line.text("bus0")) + " is not in " + export.label("buses")
                            + ". Add it, or correct the name.");
        } else if (type == null && !line.text("type").isEmpty()) {
            refusals.refuse(
                    line,
                    "type",
                    "A type that is neither standard nor in line_types.csv, such as " + Names.quote(line.text("type"))
                            + ",");
        } else {
            boolean alternating = List.of("", "AC").contains(bus.text("carrier"));
            double ohms = type == null
                    ? line.number(alternating ? "x" : "r", 0)
                    : (alternating ? type.reactance() : type.resistance())
                            * line.number("length", 0)
                            / line.number("num_parallel", 1);
            double volts = bus.number("v_nom", 1);
            addPassive(line, line.name(), line.number("s_nom", 0), volts * volts / ohms, PeriodValues.of(0));
        }
    }

    /** Susceptance is s_nom / (x × tap_ratio), x being per unit of s_nom. */
    private void addTransformer(Component transformer) {
        String name = "transformer " + transformer.name();
        TransformerType type = transformerTypes.get(transformer.text("type"));
        if (type != null) {
            double x = type.reactance() / transformer.number("num_parallel", 1);
            double tap = type.tapRatio(transformer.number("tap_position", 0));
            addPassive(transformer, name, type.rating(), type.rating() / (x * tap), PeriodValues.of(type.phaseShift()));
        } else if (transformer.text("type").isEmpty()) {
            double rating = transformer.number("s_nom", 0);
            double x = transformer.number("x", 0) * transformer.number("tap_ratio", 1);
            addPassive(transformer, name, rating, rating / x, transformer.profile("phase_shift", 0));
        } else {
            refusals.refuse(
                    transformer,
                    "type",
                    "A type that is neither standard nor in transformer_types.csv, such as "
                            + Names.quote(transformer.text("type")) + ",");
        }
    }

    private void addPassive(Component branch, String wanted, double rating, double susceptance, PeriodValues shift) {
        PeriodValues degrees = export.isBefore(1, 3) ? PeriodValues.of(0) : shift;
        if (!Double.isFinite(susceptance)) {
            refusals.refuse(branch, "x", "An impedance of 0");
        }
        if (branch.number("v_ang_max", UNLIMITED) < 360) {
            refusals.refuse(branch, "v_ang_max", "v_ang_max");
        }
        if (!shift.isAlways(0)) {
            reading.converted(
                    degrees.isAlways(0)
                            ? "The transformers' phase shifts were left out, as optimize() left them out before PyPSA 1.3."
                            : "The transformers' phase shifts count, as they do in optimize() from PyPSA 1.3 on.");
        }
        // With no circuits (num_parallel = 0) it carries nothing.
        if (susceptance != 0) {
            String name = tables.unique("line", wanted);
            NewRow line = add(branch, name).set("susceptance", susceptance);
            periods.set(line, "capacity", branch.profile("s_max_pu", 1).times(rating), UNLIMITED, name);
            periods.set(line, "phase_shift", degrees.map(Math::toRadians), 0, name);
        }
    }

    /** PyPSA runs a link backwards at a gain and a refund, so only one without losses and costs can go both ways. */
    private void addLink(Component link) {
        PeriodValues least = link.profile("p_min_pu", 0);
        PeriodValues most = link.profile("p_max_pu", 1);
        PeriodValues efficiency = link.profile("efficiency", 1);
        PeriodValues cost = link.profile("marginal_cost", 0);
        link.attributes().stream()
                .filter(attribute -> attribute.matches("bus([2-9]|\\d\\d+)")
                        && !link.text(attribute).isEmpty())
                .forEach(attribute -> refusals.refuse(link, attribute, "A link to more than two buses"));
        if (efficiency.ever(share -> share > 1 || share <= 0)) {
            refusals.refuse(link, "efficiency", "An efficiency above 1, or of 0 or less,");
        }
        if (least.ever(share -> share > 0) || most.ever(share -> share < 0)) {
            refusals.refuse(link, "p_min_pu", "A flow that p_min_pu or p_max_pu forces");
        }
        if (least.ever(share -> share < 0) && !(efficiency.isAlways(1) && cost.isAlways(0))) {
            refusals.refuse(link, "p_min_pu", "A negative p_min_pu together with an efficiency or a marginal_cost");
        }
        String name = tables.unique("line", link.name());
        double rating = link.number("p_nom", 0);
        NewRow line = add(link, name);
        periods.set(line, "capacity", most.times(rating), UNLIMITED, name);
        periods.set(line, "reverse_capacity", least.times(-rating), Double.NaN, name);
        periods.set(line, "loss", efficiency.map(share -> 1 - share), 0, name);
        periods.set(line, "cost", cost, 0, name);
    }

    private NewRow add(Component branch, String name) {
        return tables.add("lines")
                .set("line", name)
                .set("from", branch.text("bus0"))
                .set("to", branch.text("bus1"));
    }
}
