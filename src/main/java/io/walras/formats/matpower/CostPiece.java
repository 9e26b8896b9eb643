package io.walras.formats.matpower;

import io.walras.formats.input.ImportContext;
import java.util.ArrayList;
import java.util.List;

/** A range of a generator's output g, over which an hour costs constant + linear × g + quadratic × g². */
record CostPiece(double least, double most, double constant, double linear, double quadratic) {
    private static final int MODEL = 1, NCOST = 4, COST = 5;
    private static final int PIECEWISE = 1, POLYNOMIAL = 2;

    /** Points that were rounded for print can bend a straight curve down by this share of its slope. */
    private static final double ROUNDING = 1e-4;

    /** The pieces whose outputs and costs add up to those of a row of MATPOWER's gencost; none if it is refused. */
    static List<CostPiece> of(MatrixRow cost, double least, double most, ImportContext reading) {
        int count = (int) Math.min(cost.size(), cost.get(NCOST));
        if (cost.get(MODEL) == POLYNOMIAL) {
            return polynomial(cost, count, least, most, reading);
        }
        if (cost.get(MODEL) == PIECEWISE && count >= 2) {
            return piecewise(cost, count, least, most, reading);
        }
        reading.refuse(
                cost.at(),
                "This row of mpc.gencost is neither model 1, with two points or more, nor model 2. Correct it.");
        return List.of();
    }

    /** The same costs, for an output that is this much higher. */
    CostPiece shifted(double by) {
        return by == 0
                ? this
                : new CostPiece(
                        least + by,
                        most + by,
                        constant - linear * by + quadratic * by * by,
                        linear - 2 * quadratic * by,
                        quadratic);
    }

    private static List<CostPiece> polynomial(
            MatrixRow cost, int count, double least, double most, ImportContext reading) {
        double[] byPower = new double[3];
        for (int power = 0; power < count; power++) {
            double coefficient = cost.get(COST + count - 1 - power);
            if ((power > 2 && coefficient != 0) || (power == 2 && coefficient < 0)) {
                reading.refuse(
                        cost.at(),
                        "A cost in mpc.gencost that is cubic or higher, or not convex, is not supported. Fit a convex quadratic to it.");
            } else if (power <= 2) {
                byPower[power] = coefficient;
            }
        }
        return List.of(new CostPiece(least, most, byPower[0], byPower[1], byPower[2]));
    }

    /** The first piece runs up from the least output, and each later one adds to it. The end segments go on for ever. */
    private static List<CostPiece> piecewise(
            MatrixRow cost, int points, double least, double most, ImportContext reading) {
        List<CostPiece> pieces = new ArrayList<>();
        double lastSlope = Double.NEGATIVE_INFINITY;
        for (int i = 0; i + 1 < points; i++) {
            double x = cost.get(COST + 2 * i);
            double y = cost.get(COST + 2 * i + 1);
            double nextX = cost.get(COST + 2 * i + 2);
            double slope = (cost.get(COST + 2 * i + 3) - y) / (nextX - x);
            if (nextX <= x || !Double.isFinite(slope) || slope < lastSlope - ROUNDING * Math.abs(slope)) {
                reading.refuse(
                        cost.at(),
                        "A piecewise linear cost in mpc.gencost that is not convex is not supported. Make its outputs and slopes rise.");
                return List.of();
            }
            lastSlope = slope;
            double end = i + 2 == points ? most : Math.min(most, nextX);
            if (pieces.isEmpty() && (nextX > least || i + 2 == points)) {
                pieces.add(new CostPiece(least, end, y - slope * x, slope, 0));
            } else if (!pieces.isEmpty() && end > x) {
                pieces.add(new CostPiece(0, end - x, 0, slope, 0));
            }
        }
        return pieces;
    }
}
