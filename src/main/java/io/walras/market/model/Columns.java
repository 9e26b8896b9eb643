package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.Sentences;
import io.walras.tables.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The columns of a model: each is a variable in one period, with its bounds. */
public final class Columns {
    final double[] lower;
    final double[] upper;
    private final Variable[] variables;
    private final Period[] periods;

    Columns(List<Variable> blocks, int size) {
        lower = new double[size];
        upper = new double[size];
        variables = new Variable[size];
        periods = new Period[size];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (Variable variable : blocks) {
            for (Period period : variable.periods()) {
                add(variable, period);
            }
        }
    }

    /** A column that siblings share belongs to the first, and keeps to the bounds of all. */
    private void add(Variable variable, Period period) {
        int column = variable.column(period);
        if (variables[column] == null) {
            variables[column] = variable;
            periods[column] = period;
        }
        lower[column] = Math.max(lower[column], variable.least.at(period));
        for (int k = 0; k < variable.floors.size(); k++) {
            lower[column] = Math.max(lower[column], variable.floors.get(k).at(period));
        }
        for (int k = 0; k < variable.ceilings.size(); k++) {
            upper[column] = Math.min(upper[column], variable.ceilings.get(k).at(period));
        }
    }

    public int size() {
        return lower.length;
    }

    public Variable variable(int column) {
        return variables[column];
    }

    public AgentId agent(int column) {
        return variables[column].agent().id();
    }

    public boolean is(int column, Variable.Trait trait) {
        return variables[column].is(trait);
    }

    public Period period(int column) {
        return periods[column];
    }

    /** What one unit of money at a plain price adds to the objective. */
    public double weight(int column) {
        return variables[column].agent().weight().of(periods[column]);
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    /** For example "output of plant Coal 1 in 2030". */
    public String describe(int column) {
        return agent(column).describe(variables[column].label()) + " in " + Sentences.period(periods[column]);
    }

    public Bound bound(int column, boolean floor) {
        Variable variable = variables[column];
        double value = floor ? lower[column] : upper[column];
        Cell source = source(variable, periods[column], floor, value);
        if (variable.is(Variable.Trait.AHEAD)) {
            source = variable.agent().economy().world().timeline().siblings(periods[column]).stream()
                    .flatMap(sibling ->
                            variable.decision.in(sibling).map(own -> source(own, sibling, floor, value)).stream())
                    .filter(cell -> !cell.equals(Cell.NOWHERE))
                    .findFirst()
                    .orElse(source);
        }
        boolean exact = isFixed(column);
        boolean isFact = exact && value != 0 && source.equals(source(variable, periods[column], !floor, value));
        String name = isFact ? variable.label() : Bound.name(source, variable.label());
        return new Bound(variable.agent(), variable.label(), name, periods[column], value, floor, exact, source);
    }

    /** The parameters that set a column's floor or ceiling, each in its own period; more than one in a tie. */
    public List<Parameter> setters(int column, boolean floor) {
        Variable variable = variables[column];
        double value = floor ? lower[column] : upper[column];
        Economy economy = variable.agent().economy();
        Parameter size = economy.held.containsKey(column) ? economy.lumpy.get(variable) : null;
        if (size != null) {
            return List.of(size.times(value / size.at(periods[column])).frozenIn(periods[column]));
        }
        List<Parameter> setters = new ArrayList<>(1);
        for (Period period : variable.is(Variable.Trait.AHEAD)
                ? economy.world().timeline().siblings(periods[column])
                : List.of(periods[column])) {
            Variable own = variable.is(Variable.Trait.AHEAD)
                    ? variable.decision.in(period).orElse(null)
                    : variable;
            for (Parameter bound : own == null ? List.<Parameter>of() : own.bounds(floor)) {
                if (bound.at(period) == value) {
                    setters.add(bound.takenFrom(any -> period));
                }
            }
        }
        return setters.isEmpty() ? List.of(Parameter.of(value)) : setters;
    }

    /** The cell of the first bound that has this value. */
    private static Cell source(Variable variable, Period period, boolean floor, double value) {
        if (floor && variable.least.at(period) == value) {
            return value == 0 ? Cell.NOWHERE : variable.least.cell(period);
        }
        for (Parameter bound : floor ? variable.floors : variable.ceilings) {
            Cell cell = bound.at(period) == value ? bound.cell(period) : Cell.NOWHERE;
            if (!cell.table().isEmpty()) {
                return cell;
            }
        }
        return Cell.NOWHERE;
    }
}
