package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** A parameter that the scenario gives: where arithmetic on parameters starts, and where its derivatives end. */
public final class Input extends Parameter {
    /** Passes a derivative by an input on to the cells behind it. */
    interface Attribution {
        void share(Period period, double derivative, ObjDoubleConsumer<Cell> cells);
    }

    private final ToDoubleFunction<Period> value;
    private final Function<Period, Cell> source;
    private final Attribution attribution;
    private final boolean constant;

    /** @param source the cell that messages name for it */
    Input(ToDoubleFunction<Period> value, Function<Period, Cell> source, Attribution attribution, boolean constant) {
        this.value = value;
        this.source = source;
        this.attribution = attribution;
        this.constant = constant;
    }

    /** One that is just what is typed in a cell. */
    Input(ToDoubleFunction<Period> value, Function<Period, Cell> source, boolean constant) {
        this(value, source, (period, derivative, cells) -> cells.accept(source.apply(period), derivative), constant);
    }

    /** A column of an entity. Where a cell names a series, the derivative by that cell is by a factor on the series. */
    static Input of(Entity entity, Column column) {
        double[] numbers = entity.numbers(column);
        boolean constant = numbers.length == 1;
        ToDoubleFunction<Period> value =
                period -> numbers[constant ? 0 : period.moment().index()];
        return new Input(
                value,
                source(entity, column),
                (period, derivative, cells) -> entity.in(period.moment())
                        .filter(row -> row.has(column))
                        .ifPresent(row -> {
                            Optional<Cell> inSeries = row.cellOfSeries(column);
                            inSeries.ifPresent(cell -> cells.accept(cell, derivative));
                            cells.accept(
                                    row.cell(column),
                                    derivative * (inSeries.isPresent() ? value.applyAsDouble(period) : 1));
                        }),
                constant);
    }

    /** A number that a cell stands for without holding it, and that therefore has no derivative by it. */
    static Input namedBy(Entity entity, Column column, double number) {
        return new Input(period -> number, source(entity, column), (period, derivative, cells) -> {}, true);
    }

    /** Stands for arithmetic on inputs that is used so often that its derivatives are best added up first. */
    static Input standingFor(Parameter formula, ToDoubleFunction<Period> value) {
        return new Input(value, period -> Cell.NOWHERE, formula::attribute, false);
    }

    private static Function<Period, Cell> source(Entity entity, Column column) {
        return period -> entity.in(period.moment())
                .map(row -> row.cell(column))
                .orElseGet(() -> entity.origin().in(column.name()));
    }

    @Override
    public double at(Period period) {
        return value.applyAsDouble(period);
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        partials.add(this, period, seed);
    }

    @Override
    public void attribute(Period period, double seed, ObjDoubleConsumer<Cell> cells) {
        attribution.share(period, seed, cells);
    }

    @Override
    public boolean isConstant() {
        return constant;
    }

    Cell source(Period period) {
        return source.apply(period);
    }
}
