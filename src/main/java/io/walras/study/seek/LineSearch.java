package io.walras.study.seek;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealVector;

/** Searches one straight line through the unit box, for the target or else for the highest point. */
final class LineSearch {
    /** How much of the line is searched. */
    enum Extent {
        AHEAD,
        BOTH_WAYS,
        /** Both ways, and then all over, for a target that the slopes do not lead to. */
        SURVEY
    }

    private static final int MOST_PROBES = 60;

    /** Positions nearer than this are not told apart, except by a step to the target. */
    private static final double RESOLUTION = 1e-7;

    /** A peak that the slopes do not prove must promise this share of the heights' range. */
    private static final double LEAST_PROMISE = 1e-3;

    /** How many probes a line gets while it shows no slope, and while it shows no value. */
    private static final int ON_THE_FLAT = 5;

    private static final int IN_THE_DARK = 9;

    /** A survey leaves no wider gap than these shares of the box, and takes a rough gap for so many times its width. */
    private static final double WIDEST_GAP = 0.05;

    private static final double WIDEST_ROUGH_GAP = 1e-3;
    private static final double ROUGHNESS = 8;

    private final Trials trials;
    private final RealVector origin;
    private final RealVector direction;
    private final Extent extent;
    private final double start;
    private final double end;
    private final NavigableMap<Double, Probe> probes = new TreeMap<>();
    private Probe best;
    private boolean isSurveying;
    private double lastWidth = Double.POSITIVE_INFINITY;
    private double lastMiss = Double.POSITIVE_INFINITY;

    LineSearch(Trials trials, Trial from, RealVector direction, Extent extent) {
        this.trials = trials;
        this.origin = from.point();
        this.direction = direction.mapDivide(direction.getLInfNorm());
        this.extent = extent;
        start = extent == Extent.AHEAD ? 0 : 0 - reach(this.direction.mapMultiply(-1));
        end = reach(this.direction);
        best = record(0, from);
    }

    /** How far the line runs before it leaves the box. */
    private double reach(RealVector way) {
        return IntStream.range(0, way.getDimension())
                .filter(i -> way.getEntry(i) != 0)
                .mapToDouble(i -> Math.abs(((way.getEntry(i) > 0 ? 1 : 0) - origin.getEntry(i)) / way.getEntry(i)))
                .min()
                .orElse(0);
    }

    /** Gives the best trial on the line. */
    Trial run() {
        while (!trials.meetsTarget(best.trial()) && !trials.areSpent()) {
            Optional<Double> next = next();
            if (next.isEmpty()) {
                break;
            }
            RealVector point = origin.combine(1, next.get(), direction)
                    .map(share -> share < 1e-14 ? 0 : share > 1 - 1e-14 ? 1 : share);
            Probe probe = record(next.get(), trials.at(point));
            best = isBetter(probe) ? probe : best;
        }
        return best.trial();
    }

    private Probe record(double position, Trial trial) {
        double slope = trials.uphill(trial).dotProduct(direction);
        Probe probe = new Probe(position, trials.height(trial), Math.abs(slope) > trial.noise() ? slope : 0, trial);
        probes.put(position, probe);
        return probe;
    }

    /** Near a smooth peak the heights differ by less than their noise, and the slopes still tell which is nearer. */
    private boolean isBetter(Probe probe) {
        double gain = trials.merit(probe.trial()) - trials.merit(best.trial());
        return trials.meetsTarget(probe.trial())
                || gain > probe.trial().noise()
                || (gain >= -probe.trial().noise()
                        && Math.abs(probe.slope()) < Math.abs(best.slope())
                        && probe.slope() != 0)
                || (gain >= -probe.trial().noise() && probe.slope() == 0 && best.slope() != 0 && isBesideBest(probe));
    }

    private boolean isBesideBest(Probe probe) {
        return Math.abs((probe.position() - best.position()) * best.slope())
                <= 4 * probe.trial().noise();
    }

    /** A survey begins only where the leads end, so it costs nothing when they reach the target. */
    private Optional<Double> next() {
        Optional<Double> lead = aLead().filter(position -> !probes.containsKey(position));
        if (isSurveying) {
            return lead.or(this::anEnd).or(this::anUnexploredGap);
        }
        lead = lead.filter(position -> probes.size() < MOST_PROBES);
        isSurveying = lead.isEmpty() && extent == Extent.SURVEY;
        return isSurveying ? next() : lead;
    }

    private Optional<Double> aLead() {
        List<Gap> brackets =
                gaps().filter(gap -> trials.hasTarget() && gap.holdsRoot()).toList();
        if (brackets.isEmpty()) {
            return towardsTarget()
                    .or(this::anEnd)
                    .or(this::aPeak)
                    .or(this::anEdge)
                    .or(this::aBlindProbe);
        }
        // A survey looks past the brackets that have closed on a jump.
        return brackets.stream()
                .filter(gap -> !isSurveying || gap.width() > RESOLUTION)
                .min(Comparator.comparingDouble(gap -> Math.abs(gap.middle() - best.position())))
                .flatMap(this::within);
    }

    /** Bisects after a step that halved neither the bracket nor the miss, as at a jump. */
    private Optional<Double> within(Gap bracket) {
        double miss = Math.min(
                Math.abs(bracket.left().height()), Math.abs(bracket.right().height()));
        boolean stalled = bracket.width() > 0.51 * lastWidth && miss > lastMiss / 2;
        lastWidth = bracket.width();
        lastMiss = miss;
        if (stalled) {
            return Optional.of(bracket.middle()).filter(middle -> bracket.width() > RESOLUTION);
        }
        Probe nearer = bracket.right().slope() == 0
                        || (bracket.left().slope() != 0
                                && Math.abs(bracket.left().height()) == miss)
                ? bracket.left()
                : bracket.right();
        return Optional.of(alongItsCurve(nearer)
                .filter(position -> bracket.holds(position) && !bracket.isParabola())
                .or(() -> Optional.of(bracket.root()).filter(bracket::holds))
                .orElse(bracket.middle()));
    }

    /** Newton's step from the best probe, unless that passes another. */
    private Optional<Double> towardsTarget() {
        if (!trials.hasTarget() || best.slope() == 0) {
            return Optional.empty();
        }
        double position = Math.max(start, Math.min(end, alongItsCurve(best).orElse(best.tangentRoot())));
        return Optional.of(position)
                .filter(step ->
                        probes.subMap(Math.min(step, best.position()), true, Math.max(step, best.position()), true)
                                        .size()
                                == 1)
                .filter(step -> step != best.position());
    }

    /** Where a probe's curve reaches the target, if its nearest neighbour shows what curve it is on. */
    private Optional<Double> alongItsCurve(Probe probe) {
        return gaps().filter(gap -> gap.hasValues()
                        && (gap.left().equals(probe) || gap.right().equals(probe)))
                .sorted(Comparator.comparingDouble(Gap::width))
                .limit(1)
                .map(gap -> gap.rootBeyond(probe))
                .filter(Double::isFinite)
                .findFirst();
    }

    private Optional<Double> anEnd() {
        return (best.slope() > 0 ? Stream.of(end, start) : Stream.of(start, end))
                .filter(position -> !probes.containsKey(position))
                .findFirst();
    }

    private Optional<Double> aPeak() {
        DoubleSummaryStatistics heights = probes.values().stream()
                .filter(probe -> probe.trial().hasValue())
                .mapToDouble(Probe::height)
                .summaryStatistics();
        double worthwhile =
                best.height() + best.trial().noise() + LEAST_PROMISE * (heights.getMax() - heights.getMin());
        return gaps().filter(Gap::hasValues)
                .filter(gap -> gap.promise() > worthwhile || climbsInto(gap))
                .filter(gap -> Math.abs(gap.peak() - gap.middle()) < gap.width() / 2 - RESOLUTION)
                .max(Comparator.comparingDouble(Gap::promise))
                .map(Gap::peak);
    }

    /** Whether the best probe climbs into a gap that then comes down, which proves a peak there. */
    private boolean climbsInto(Gap gap) {
        return climbsTowards(gap)
                && (gap.risesThenFalls()
                        || Math.abs(gap.left().height() - gap.right().height())
                                > best.trial().noise());
    }

    /** Where the best probe climbs towards one with no value, the best point is at the edge between them. */
    private Optional<Double> anEdge() {
        return gaps().filter(gap -> !gap.hasValues() && climbsTowards(gap) && gap.width() > RESOLUTION)
                .map(Gap::middle)
                .findFirst();
    }

    private Optional<Double> aBlindProbe() {
        boolean isBlind = probes.values().stream().allMatch(probe -> probe.slope() == 0)
                && probes.size() < (best.trial().hasValue() ? ON_THE_FLAT : IN_THE_DARK);
        return gaps().filter(gap -> isBlind)
                .max(Comparator.comparingDouble(Gap::width))
                .map(Gap::middle);
    }

    private Optional<Double> anUnexploredGap() {
        return gaps().filter(gap ->
                        gap.width() > (gap.holdsEdge() ? RESOLUTION : gap.isRough() ? WIDEST_ROUGH_GAP : WIDEST_GAP))
                .max(Comparator.comparingDouble(gap -> gap.width() * (gap.isRough() ? ROUGHNESS : 1)))
                .map(Gap::middle);
    }

    private boolean climbsTowards(Gap gap) {
        return best.slope() != 0 && best.equals(best.slope() > 0 ? gap.left() : gap.right());
    }

    private Stream<Gap> gaps() {
        List<Probe> inOrder = List.copyOf(probes.values());
        return IntStream.range(1, inOrder.size()).mapToObj(i -> new Gap(inOrder.get(i - 1), inOrder.get(i)));
    }
}
