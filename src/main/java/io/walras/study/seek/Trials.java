package io.walras.study.seek;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.linear.RealVector;

/**
 * The points that a search has tried, and how good they are. Every goal is made a climb: a height is the value, turned
 * so that more is better, and a target lies at the height 0 above the first point.
 */
final class Trials {
    /** A target is met within both of these shares: of its size, and of the first miss. */
    private static final double OF_THE_SIZE = 1e-6;

    private static final double OF_THE_MISS = 1e-5;

    private final Function<RealVector, Trial> function;
    private final Goal goal;
    private final int budget;
    private final List<Trial> all = new ArrayList<>();
    private double sign;
    private double tolerance = Double.NaN;

    Trials(Function<RealVector, Trial> function, Goal goal, int budget) {
        this.function = function;
        this.goal = goal;
        this.budget = budget;
        sign = goal.aim() == Goal.Aim.MINIMISE ? -1 : 1;
    }

    Trial at(RealVector point) {
        Optional<Trial> known = all.stream()
                .filter(trial -> trial.point().getLInfDistance(point) < 1e-14)
                .findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        Trial trial = function.apply(point);
        all.add(trial);
        if (hasTarget() && trial.hasValue() && Double.isNaN(tolerance)) {
            double miss = Math.abs(trial.value() - goal.target());
            double size = Math.abs(goal.target());
            sign = trial.value() > goal.target() ? -1 : 1;
            tolerance = Math.min(OF_THE_SIZE * (size == 0 ? miss : size), OF_THE_MISS * miss)
                    + 2e-9 * (size == 0 ? 1 : size);
        }
        return trial;
    }

    boolean hasTarget() {
        return goal.aim() == Goal.Aim.TARGET;
    }

    double height(Trial trial) {
        return sign * (trial.value() - goal.target());
    }

    /** The direction in which the height grows fastest. */
    RealVector uphill(Trial trial) {
        return trial.gradient().mapMultiply(sign);
    }

    /** More is better, and a point with no value is worst. */
    double merit(Trial trial) {
        return !trial.hasValue() ? Double.NEGATIVE_INFINITY : hasTarget() ? -Math.abs(height(trial)) : height(trial);
    }

    boolean meetsTarget(Trial trial) {
        return hasTarget() && Math.abs(height(trial)) <= tolerance;
    }

    /** Whether points on both sides of the target are known. */
    boolean straddleTarget() {
        return hasTarget() && all.stream().anyMatch(trial -> height(trial) > 0);
    }

    boolean areSpent() {
        return all.size() >= budget;
    }

    /** Those with a value, the nearest to a point first. */
    Stream<Trial> near(RealVector point) {
        return all.stream()
                .filter(Trial::hasValue)
                .sorted(Comparator.comparingDouble(trial -> trial.point().getDistance(point)));
    }
}
