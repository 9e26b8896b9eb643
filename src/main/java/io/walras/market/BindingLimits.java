package io.walras.market;

import static io.walras.market.Results.label;

import io.walras.tables.Aggregation;
import io.walras.tables.Cell;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the limits that have a shadow price. */
final class BindingLimits {

    private static final Measure BOUND = Measure.of("bound", Aggregation.NONE, "", "The limit's value.");
    private static final Measure SHADOW_PRICE =
            Measure.of("shadow_price", Aggregation.PRICE, "money/unit", "What loosening it by one unit is worth.");
    private static final Measure RENT =
            Measure.of("rent", Aggregation.TOTAL, "money", "Shadow price times bound, weighted and discounted.");
    private static final Measure LAYER =
            Measure.of("layer", Aggregation.NONE, "", "The cell's layer: 0 for the scenario, then each variant.");
    private static final Measure ROW = Measure.of("row", Aggregation.NONE, "", "The cell's row.");
    static final ResultSchema TABLE = ResultSchema.of("limits", "Every limit that binds, with the cell that sets it.")
            .keyedBy(
                    label("period", "Blank for a limit over all periods."),
                    label("kind", "The kind of actor that it limits."),
                    label("name", "That actor's name, place and commodity."),
                    label("limit", "What is limited."))
            .labelled(label("table", "The cell's table."), label("column", "The cell's column."))
            .with(BOUND, SHADOW_PRICE, RENT, LAYER, ROW);

    private record Binding(Bound bound, double multiplier) {}

    private final Report report;
    private final Map<Period, List<Binding>> bindings = new HashMap<>();

    BindingLimits(Equilibrium equilibrium, Report report) {
        this.report = report;
        for (Variable variable : equilibrium.model.variables) {
            double loss = equilibrium.gauge.loss[variable.index];
            if (!equilibrium.isTight(variable)) {
                add(Bound.of(variable, loss > 0), loss);
            }
        }
        for (Constraint constraint : equilibrium.model.constraints) {
            double dual = equilibrium.y[constraint.index];
            if (constraint instanceof Limit limit
                    && limit.priceName() == null
                    && Math.abs(equilibrium.gauge.relativeDual(constraint)) > Equilibrium.TELLING) {
                add(Bound.of(limit, dual > 0), dual);
            }
        }
    }

    /** A fixed amount, such as an inflow or a must-run plant's output, is a fact rather than a limit. */
    private void add(Bound bound, double multiplier) {
        if (bound.isSetByCell() && (!bound.exact() || bound.value() == 0)) {
            bindings.computeIfAbsent(bound.basis().period(), unused -> new ArrayList<>())
                    .add(new Binding(bound, Math.abs(multiplier)));
        }
    }

    void record(Period period) {
        for (Binding binding : bindings.getOrDefault(period, List.of())) {
            Bound bound = binding.bound();
            Actor actor = bound.actor();
            Cell cell = bound.source();
            boolean overAll =
                    bound.basis().spansPath() && bound.basis().period().probability() == 1;
            report.add(
                    TABLE,
                    overAll ? "" : period.name(),
                    actor.kind(),
                    actor.shortName(),
                    bound.name(),
                    cell.table(),
                    cell.column(),
                    bound.value(),
                    binding.multiplier() / bound.basis().weight(),
                    binding.multiplier() * Math.abs(bound.value()),
                    cell.layer(),
                    cell.row());
        }
    }
}
