package io.walras.market.sensitivity;

import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Model;
import io.walras.market.model.Unknown;
import io.walras.market.world.Input;
import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers partial derivatives: by the unknowns of each answer, until those are resolved, and by the inputs. */
final class Gradient implements Partials {
    /** The derivatives by one answer's unknowns. */
    static final class Seeds {
        final double[] quantities;
        final double[] duals;
        final double[] coefficients;
        final double[] beliefs;

        Seeds(Model model, int beliefCount) {
            quantities = new double[model.columns().size()];
            duals = new double[model.rows().size()];
            coefficients = new double[model.matrix().size()];
            beliefs = new double[beliefCount];
        }
    }

    /** The derivatives by one input, by period. Their sizes are added up too, to tell what has cancelled. */
    private static final class Column {
        final Period[] periods;
        final double[] net;
        final double[] gross;

        Column(int size) {
            periods = new Period[size];
            net = new double[size];
            gross = new double[size];
        }
    }

    private final List<Adjoint> plans;
    private final Map<Economy, Seeds> seeds = new HashMap<>();
    private final Map<Input, Column> inputs = new LinkedHashMap<>();
    private final int periodCount;

    Gradient(List<Adjoint> plans) {
        this.plans = plans;
        plans.forEach(plan -> seeds.put(
                plan.model().economy(), new Seeds(plan.model(), plan.beliefs().size())));
        periodCount =
                plans.get(0).model().economy().world().timeline().periods().size();
    }

    Seeds of(Model model) {
        return Objects.requireNonNull(seeds.get(model.economy()));
    }

    @Override
    public void add(Parameter leaf, Period period, double derivative) {
        if (derivative == 0) {
            return;
        }
        if (leaf instanceof Input input) {
            Column column = inputs.computeIfAbsent(input, unused -> new Column(input.isConstant() ? 1 : periodCount));
            int at = input.isConstant() ? 0 : period.position();
            column.periods[at] = period;
            column.net[at] += derivative;
            column.gross[at] += Math.abs(derivative);
        } else if (leaf instanceof Unknown unknown) {
            Seeds own = of(unknown.answer().model());
            double[] sums = switch (unknown.sort()) {
                case QUANTITY -> own.quantities;
                case DUAL -> own.duals;
                case COEFFICIENT -> own.coefficients;
            };
            sums[unknown.index()] += derivative;
        } else if (leaf instanceof EndogenousParameter parameter) {
            for (Adjoint plan : plans) {
                int belief = plan.beliefs().indexOf(parameter, period);
                if (belief >= 0) {
                    of(plan.model()).beliefs[belief] += derivative;
                }
            }
        }
    }

    CellDerivatives byCell(double rounding) {
        CellDerivatives cells = new CellDerivatives(rounding);
        inputs.forEach((input, column) -> {
            for (int k = 0; k < column.net.length; k++) {
                int at = k;
                if (column.gross[at] != 0) {
                    input.attribute(
                            column.periods[at],
                            1,
                            (cell, factor) ->
                                    cells.add(cell, factor * column.net[at], Math.abs(factor) * column.gross[at]));
                }
            }
        });
        return cells;
    }
}
