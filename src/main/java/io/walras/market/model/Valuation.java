package io.walras.market.model;

/** A quantity for each column of a model and a dual for each row. Money is weighted, as in the objective. */
public interface Valuation {
    Model model();

    double value(int column);

    double dual(int row);

    /** False for a market in which nothing is traded, so that many prices would do. */
    boolean isDetermined(int row);

    /** What one more unit of the bound on which a column rests would be worth; negative at a floor. */
    double rent(int column);
}
