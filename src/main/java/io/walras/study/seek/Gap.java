package io.walras.study.seek;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * What lies between two neighbouring probes, judged from their heights and slopes. An equilibrium is piecewise smooth in
 * its inputs, and often piecewise linear or quadratic, so the guess is either a cubic or two tangents that meet in a kink.
 */
record Gap(Probe left, Probe right) {
    /** Bends, as {@link #lopsidedness} measures them, that count as a parabola, as a hyperbola, and as smooth. */
    private static final double PARABOLA = 1e-3;

    private static final double HYPERBOLA = 0.02;
    private static final double SMOOTH = 0.2;

    /** Within this share of the gap, a tangent is the better guess. */
    private static final double NEAR = 0.1;

    double width() {
        return right.position() - left.position();
    }

    double middle() {
        return left.position() + width() / 2;
    }

    boolean holds(double position) {
        return position > left.position() && position < right.position();
    }

    boolean hasValues() {
        return left.trial().hasValue() && right.trial().hasValue();
    }

    /** Whether the values end inside it. */
    boolean holdsEdge() {
        return left.trial().hasValue() != right.trial().hasValue();
    }

    /** Whether its ends show that something happens inside: an edge, a kink or a jump. */
    boolean isRough() {
        return holdsEdge() || (hasValues() && !isParabola() && !isSmooth());
    }

    boolean holdsRoot() {
        return left.height() * right.height() < 0;
    }

    boolean risesThenFalls() {
        return left.slope() > 0 && right.slope() < 0;
    }

    /** Whether one line or parabola fits both ends. */
    boolean isParabola() {
        return lopsidedness()
                <= PARABOLA * Math.abs(left.slope() - right.slope())
                        + left.trial().noise() / width();
    }

    /** The second derivative of that parabola. */
    double curvature() {
        return (right.slope() - left.slope()) / width();
    }

    /** For a gap that {@link #holdsRoot}. */
    double root() {
        if (!isParabola()) {
            Probe nearer =
                    Math.abs(left.tangentRoot() - left.position()) < Math.abs(right.tangentRoot() - right.position())
                            ? left
                            : right;
            if (holds(nearer.tangentRoot()) && Math.abs(nearer.tangentRoot() - nearer.position()) < NEAR * width()) {
                return nearer.tangentRoot();
            }
            double kink = kink();
            if (!isSmooth() && holds(kink)) {
                return left.tangentRoot() > left.position() && left.tangentRoot() <= kink
                        ? left.tangentRoot()
                        : right.tangentRoot();
            }
        }
        PolynomialFunction cubic = cubic();
        return cubic.value(0) * cubic.value(1) >= 0
                ? middle()
                : left.position() + width() * new BrentSolver(1e-15, 1e-15, 0).solve(1000, cubic, 0, 1);
    }

    /** The root nearest to one end of the parabola or hyperbola that fits both; NaN if neither does. */
    double rootBeyond(Probe end) {
        double slope = end.slope();
        if (isParabola()) {
            double root = Math.sqrt(slope * slope - 2 * curvature() * end.height());
            return end.position() - 2 * end.height() / (slope + Math.signum(slope) * root);
        }
        // On a hyperbola the chord's slope is the geometric mean of the two, and 1 ÷ √slope is linear.
        double mean = Math.signum(slope) * Math.sqrt(left.slope() * right.slope());
        double bend = (Math.sqrt(slope / right.slope()) - Math.sqrt(slope / left.slope())) / width();
        double step = -end.height() / slope;
        return Math.abs(chord() - mean) <= HYPERBOLA * Math.abs(left.slope() - right.slope()) && step * bend < 1
                ? end.position() + step / (1 - step * bend)
                : Double.NaN;
    }

    /** Where it seems to be highest; an end or NaN if that is not inside. */
    double peak() {
        if (risesThenFalls() && isParabola()) {
            return left.position() - left.slope() / curvature();
        }
        double kink = kink();
        boolean meet = risesThenFalls()
                ? kink >= left.position() - 1e-6 * width() && kink <= right.position() + 1e-6 * width()
                : left.slope() > right.slope() && Math.abs(kink - middle()) < 0.499 * width();
        return !isSmooth() && meet ? kink : left.position() + width() * cubicPeak();
    }

    /** The height that it may reach inside; NaN if it seems highest at an end. */
    double promise() {
        return cubic().value(cubicPeak());
    }

    private boolean isSmooth() {
        return lopsidedness() <= SMOOTH * Math.abs(left.slope() - right.slope());
    }

    /** On a parabola the mean of two slopes is the slope of the chord between them. */
    private double lopsidedness() {
        return Math.abs((left.slope() + right.slope()) / 2 - chord());
    }

    private double chord() {
        return (right.height() - left.height()) / width();
    }

    /** Where the two tangents meet. */
    private double kink() {
        return left.position()
                + (right.height() - left.height() - right.slope() * width()) / (left.slope() - right.slope());
    }

    /** Hermite's, over the gap taken as 0 to 1. */
    private PolynomialFunction cubic() {
        double rise = right.height() - left.height();
        double first = left.slope() * width();
        double last = right.slope() * width();
        return new PolynomialFunction(left.height(), first, 3 * rise - 2 * first - last, first + last - 2 * rise);
    }

    /** The root of the cubic's derivative at which that falls, in the form that loses no digits. */
    private double cubicPeak() {
        double[] terms = Arrays.copyOf(cubic().getCoefficients(), 4);
        double root = Math.sqrt(terms[2] * terms[2] - 3 * terms[3] * terms[1]);
        double share = terms[2] < 0 ? terms[1] / (root - terms[2]) : -(root + terms[2]) / (3 * terms[3]);
        return share > 0 && share < 1 ? share : Double.NaN;
    }
}
