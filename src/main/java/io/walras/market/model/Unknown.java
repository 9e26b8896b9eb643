package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;

/** One number of an answer, as a leaf for derivatives. It is the same in whichever period it is asked for. */
public final class Unknown extends Parameter {
    public enum Sort {
        QUANTITY,
        /** Weighted, as in the objective. */
        DUAL,
        /** An entry of the matrix, whose own derivatives are cheaper to take for a whole row at once. */
        COEFFICIENT
    }

    private final Valuation answer;
    private final Sort sort;
    private final int index;

    private Unknown(Valuation answer, Sort sort, int index) {
        this.answer = answer;
        this.sort = sort;
        this.index = index;
    }

    public static Unknown quantity(Valuation answer, int column) {
        return new Unknown(answer, Sort.QUANTITY, column);
    }

    public static Unknown dual(Valuation answer, int row) {
        return new Unknown(answer, Sort.DUAL, row);
    }

    public static Unknown coefficient(Valuation answer, int entry) {
        return new Unknown(answer, Sort.COEFFICIENT, entry);
    }

    /** What an entry's column brings to its row. */
    public static Parameter amount(Valuation answer, int entry) {
        return coefficient(answer, entry)
                .times(quantity(answer, answer.model().matrix().columnOf(entry)));
    }

    public Valuation answer() {
        return answer;
    }

    public Sort sort() {
        return sort;
    }

    public int index() {
        return index;
    }

    @Override
    public double at(Period period) {
        return switch (sort) {
            case QUANTITY -> answer.value(index);
            case DUAL -> answer.dual(index);
            case COEFFICIENT -> answer.model().matrix().coefficient(index);
        };
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        partials.add(this, period, seed);
    }
}
