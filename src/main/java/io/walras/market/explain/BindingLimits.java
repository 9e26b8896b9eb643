package io.walras.market.explain;

import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Bound;
import io.walras.market.model.Buckets;
import io.walras.market.model.Columns;
import io.walras.market.model.Rows;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;

/** Lists the limits that have a shadow price. */
public final class BindingLimits {

    private static final Measure BOUND = Measure.of("bound", Aggregation.NONE, "", "The limit's value.");
    private static final Measure SHADOW_PRICE =
            Measure.of("shadow_price", Aggregation.PRICE, "money/unit", "What loosening it by one unit is worth.");
    private static final Measure RENT =
            Measure.of("rent", Aggregation.TOTAL, "money", "Shadow price times bound, weighted and discounted.");
    private static final Measure LAYER =
            Measure.of("layer", Aggregation.NONE, "", "The cell's layer: 0 for the scenario, then each variant.");
    private static final Measure ROW = Measure.of("row", Aggregation.NONE, "", "The cell's row.");
    public static final ResultSchema TABLE = ResultSchema.of(
                    "limits", "Every limit that binds, with the cell that sets it.")
            .keyedBy(
                    label("period", "Blank for a limit over all periods."),
                    label("kind", "The kind of agent that it limits."),
                    label("name", "That agent's name, place and commodity."),
                    label("limit", "What is limited."))
            .labelled(label("table", "The cell's table."), label("column", "The cell's column."))
            .with(BOUND, SHADOW_PRICE, RENT, LAYER, ROW);

    private final Equilibrium point;
    private final Columns columns;
    private final Rows rows;
    private final ResultBuilder table;

    private BindingLimits(Equilibrium point, ResultBuilder table) {
        this.point = point;
        this.table = table;
        columns = point.model().columns();
        rows = point.model().rows();
    }

    public static void record(Equilibrium point, PeriodSet periods, ResultBuilder table) {
        new BindingLimits(point, table).record(periods);
    }

    private void record(PeriodSet periods) {
        Buckets held = new Buckets(
                periods.size(),
                columns.size(),
                column -> point.isTight(column) ? -1 : periods.indexOf(columns.period(column)));
        Buckets binding = new Buckets(
                periods.size(),
                rows.size(),
                row -> rows.isPriced(row) || !point.hasDual(row) ? -1 : periods.indexOf(rows.period(row)));
        for (int k = 0; k < periods.size(); k++) {
            for (int column : held.get(k)) {
                add(columns.bound(column, point.loss(column) > 0), Math.abs(point.loss(column)));
            }
            for (int row : binding.get(k)) {
                add(rows.bound(row, point.dual(row) > 0).orElseThrow(), Math.abs(point.dual(row)));
            }
        }
    }

    /** A fixed amount, such as an initial stock or an output that must run, is a fact rather than a limit. */
    private void add(Bound bound, double multiplier) {
        if (bound.isSetByCell() && (!bound.exact() || bound.value() == 0)) {
            boolean overAll =
                    bound.owner().weight() == TimeWeight.PATH && bound.period().probability() == 1;
            table.add(
                    overAll ? "" : bound.period().name(),
                    bound.agent().kind(),
                    bound.agent().shortName(),
                    bound.name(),
                    bound.source().table(),
                    bound.source().column(),
                    bound.value(),
                    multiplier / bound.weight(),
                    multiplier * Math.abs(bound.value()),
                    bound.source().layer(),
                    bound.source().row());
        }
    }
}
