package io.walras.study.seek;

import io.walras.study.seek.LineSearch.Extent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Climbs through the unit box by conjugate gradients. Where those stall, on a ridge of kinks or on the flat, it tries
 * the ridge, each axis and the diagonal, and goes on if one of them gains. Before it gives a target up, it surveys
 * those axes and the diagonal.
 */
final class BoxSearch {
    /** Gilbert's steps towards the shortest vector among some gradients. */
    private static final int HULL_STEPS = 500;

    private final Trials trials;
    private final int size;
    private Trial best;

    BoxSearch(Trials trials, RealVector start) {
        this.trials = trials;
        size = start.getDimension();
        best = trials.at(start);
    }

    Trial run() {
        if (size == 1) {
            search(diagonal(), trials.hasTarget() ? Extent.SURVEY : Extent.BOTH_WAYS);
            return best;
        }
        do {
            climb();
        } while (!isOver() && (followRidge() || scan(Extent.BOTH_WAYS) || (trials.hasTarget() && scan(Extent.SURVEY))));
        return best;
    }

    private boolean isOver() {
        return trials.meetsTarget(best) || trials.areSpent();
    }

    /** Polak and Ribière's directions, begun afresh when a bound is in their way. */
    private void climb() {
        RealVector gradient = within(trials.uphill(best));
        RealVector direction = gradient;
        while (best.hasValue() && search(direction, Extent.AHEAD)) {
            RealVector next = within(trials.uphill(best));
            double memory = Math.max(0, next.dotProduct(next.subtract(gradient)) / gradient.dotProduct(gradient));
            RealVector conjugate = next.combine(1, memory, direction);
            direction = within(conjugate).equals(conjugate) && conjugate.dotProduct(next) > 0 ? conjugate : next;
            gradient = next;
        }
    }

    /** The shortest vector among the gradients on all sides of a kink climbs on every side. */
    private boolean followRidge() {
        List<RealVector> sides = new ArrayList<>();
        for (Trial trial : trials.near(best.point()).toList()) {
            RealVector side = within(trials.uphill(trial));
            if (sides.size() <= size
                    && sides.stream().allMatch(other -> other.getDistance(side) > 0.1 * other.getNorm())) {
                sides.add(side);
                if (sides.size() > 1 && search(within(shortest(sides)), Extent.AHEAD)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static RealVector shortest(List<RealVector> corners) {
        RealVector point = corners.get(0);
        for (int step = 0; step < HULL_STEPS; step++) {
            RealVector towards = Collections.min(corners, Comparator.comparingDouble(point::dotProduct))
                    .subtract(point);
            double share = -point.dotProduct(towards) / towards.dotProduct(towards);
            if (!(share > 0)) {
                break;
            }
            point = point.combine(1, Math.min(1, share), towards);
        }
        return point;
    }

    private boolean scan(Extent extent) {
        boolean gained = false;
        for (int axis = 0; axis < size; axis++) {
            RealVector direction = new ArrayRealVector(size);
            direction.setEntry(axis, 1);
            gained |= search(direction, extent);
        }
        return gained || search(diagonal(), extent);
    }

    private RealVector diagonal() {
        return new ArrayRealVector(size, 1);
    }

    /** Moves to the best point on a line, and tells whether that gained anything. */
    private boolean search(RealVector direction, Extent extent) {
        if (isOver() || (extent == Extent.AHEAD && direction.getLInfNorm() <= best.noise())) {
            return false;
        }
        double before = trials.merit(best);
        best = new LineSearch(trials, best, direction, extent).run();
        return trials.merit(best) - before > best.noise();
    }

    /** Without the parts that lead straight out of the box. */
    private RealVector within(RealVector direction) {
        RealVector inside = direction.copy();
        for (int i = 0; i < size; i++) {
            if (best.point().getEntry(i) == (direction.getEntry(i) > 0 ? 1 : 0)) {
                inside.setEntry(i, 0);
            }
        }
        return inside;
    }
}
