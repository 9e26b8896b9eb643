package io.walras.formats.pypsa;

import io.walras.formats.input.ImportContext;
import io.walras.formats.pypsa.LinearSum.Quantity;
import io.walras.formats.pypsa.PypsaExport.Component;
import io.walras.formats.pypsa.StandardTypes.LineType;
import io.walras.formats.pypsa.StandardTypes.TransformerType;
import io.walras.tables.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** PyPSA's lines and transformers as AC lines. */
final class PypsaBranches {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static final PeriodValues ONE = PeriodValues.of(1);

    private final Conversion conversion;
    private final PypsaExport export;
    private final PypsaRefusals refusals;
    private final ImportContext reading;
    private final Map<String, LineType> lineTypes = new HashMap<>(StandardTypes.LINES);
    private final Map<String, TransformerType> transformerTypes = new HashMap<>(StandardTypes.TRANSFORMERS);

    PypsaBranches(Conversion conversion) {
        this.conversion = conversion;
        export = conversion.export();
        refusals = conversion.refusals();
        reading = conversion.reading();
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
        conversion.inService("lines").forEach(this::addLine);
        conversion.inService("transformers").forEach(this::addTransformer);
    }

    /** Susceptance is v_nom² / x, in MW a radian from kV and ohms; in a DC grid the resistance takes the place of x. */
    private void addLine(Component line) {
        Component bus = export.named("buses", line.text("bus0")).orElse(null);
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
            addPassive(line, line.name(), Size.of(line, "s_nom", conversion), volts * volts / ohms, PeriodValues.of(0));
        }
    }

    /** Susceptance is s_nom / (x × tap_ratio), x being per unit of s_nom. */
    private void addTransformer(Component transformer) {
        String name = "transformer " + transformer.name();
        TransformerType type = transformerTypes.get(transformer.text("type"));
        if (type != null) {
            double x = type.reactance() / transformer.number("num_parallel", 1);
            double tap = type.tapRatio(transformer.number("tap_position", 0));
            addPassive(
                    transformer,
                    name,
                    new Size(transformer, "s_nom", type.rating(), conversion),
                    type.rating() / (x * tap),
                    PeriodValues.of(type.phaseShift()));
        } else if (transformer.text("type").isEmpty()) {
            double rating = transformer.number("s_nom", 0);
            double x = transformer.number("x", 0) * transformer.number("tap_ratio", 1);
            if (rating == 0 && transformer.is("s_nom_extendable", false)) {
                refusals.refuse(transformer, "s_nom", "An extendable transformer with no s_nom for its x to refer to");
            }
            addPassive(
                    transformer,
                    name,
                    Size.of(transformer, "s_nom", conversion),
                    rating / x,
                    transformer.profile("phase_shift", 0));
        } else {
            refusals.refuse(
                    transformer,
                    "type",
                    "A type that is neither standard nor in transformer_types.csv, such as "
                            + Names.quote(transformer.text("type")) + ",");
        }
    }

    private void addPassive(Component branch, String wanted, Size size, double susceptance, PeriodValues shift) {
        PeriodValues degrees = export.isBefore(1, 3) ? PeriodValues.of(0) : shift;
        if (!Double.isFinite(susceptance)) {
            refusals.refuse(branch, "x", "An impedance of 0");
        }
        if (!shift.isAlways(0)) {
            reading.converted(
                    degrees.isAlways(0)
                            ? "The transformers' phase shifts were left out, as optimize() left them out before PyPSA 1.3."
                            : "The transformers' phase shifts count, as they do in optimize() from PyPSA 1.3 on.");
        }
        PeriodValues usable = branch.profile("s_max_pu", 1);
        boolean rated = size.builds() && !(usable.isSteady() && usable.at(0) > 0);
        // With no circuits (num_parallel = 0) it carries nothing.
        if (susceptance != 0) {
            TimedRow line = conversion
                    .add("lines", "line", conversion.tables().unique("line", wanted))
                    .set("from", branch.text("bus0"))
                    .set("to", branch.text("bus1"))
                    .set("susceptance", size.activity().times(susceptance), Double.NaN);
            conversion.register(branch, size, size.write(line, Quantity.LINE_BUILT, rated ? ONE : usable));
            line.set("availability", rated ? usable : ONE, 1);
            line.set("phase_shift", degrees.map(Math::toRadians).times(size.activity()), 0);
            limitAngle(branch, line.name(), susceptance, degrees.times(size.activity()));
        }
    }

    /** |flow ÷ susceptance + phase_shift| ≤ v_ang_max */
    private void limitAngle(Component branch, String line, double susceptance, PeriodValues shift) {
        double most = branch.number("v_ang_max", UNLIMITED);
        if (most < 360 && export.isBefore(1, 2)) {
            reading.converted("v_ang_max was left out, as optimize() leaves it out in this release of PyPSA.");
        } else if (most < 360 && Double.isFinite(susceptance)) {
            PeriodValues one = shift.map(degrees -> susceptance * Math.toRadians(-most - degrees));
            PeriodValues other = shift.map(degrees -> susceptance * Math.toRadians(most - degrees));
            conversion
                    .rules()
                    .inEachPeriod(
                            "v_ang_max of " + line,
                            LinearSum.of(Quantity.FLOW, line),
                            one.with(other, Math::min),
                            one.with(other, Math::max));
        }
    }
}
