package io.walras.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds places for the nodes that have none, so that distances on the page follow the number of links between nodes.
 * The method is stress descent, one pair at a time (Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient
 * descent"). The same network always gets the same places.
 */
public final class Layout {
    private static final int MOST_PAIRS = 150_000;
    private static final int SWEEPS = 30;
    private static final double LAST_STEP = 0.02;

    public record Point(double x, double y) {
        public boolean isKnown() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    /** Joins the nodes at two positions of the list. */
    public record Edge(int from, int to) {}

    private record Pair(int one, int other, int links) {}

    private final List<Point> given;
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final double[] x;
    private final double[] y;
    private final Random random = new Random(1);

    private Layout(List<Point> given, List<Edge> edges) {
        this.given = given;
        given.forEach(point -> neighbours.add(new ArrayList<>()));
        for (Edge edge : edges) {
            neighbours.get(edge.from()).add(edge.to());
            neighbours.get(edge.to()).add(edge.from());
        }
        x = given.stream().mapToDouble(Point::x).toArray();
        y = given.stream().mapToDouble(Point::y).toArray();
    }

    /** Known points stay where they are. When none is known, the result is centred on 0, lies flat and reaches to ±1. */
    public static List<Point> complete(List<Point> points, List<Edge> edges) {
        return points.stream().allMatch(Point::isKnown) ? points : new Layout(points, edges).solve();
    }

    private List<Point> solve() {
        List<Point> known = given.stream().filter(Point::isKnown).toList();
        double linkLength = linkLength(known);
        Point centre = centre(known);
        for (int node = 0; node < x.length; node++) {
            if (isFree(node)) {
                x[node] = centre.x() + linkLength * random.nextGaussian();
                y[node] = centre.y() + linkLength * random.nextGaussian();
            }
        }
        List<Pair> pairs = pairs();
        double firstStep = Math.pow(pairs.stream().mapToInt(Pair::links).max().orElse(1), 2);
        Collections.shuffle(pairs, random);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, sweep / (SWEEPS - 1.0));
            pairs.forEach(pair -> relax(pair, linkLength, step));
        }
        return known.isEmpty() ? levelled(points()) : points();
    }

    private boolean isFree(int node) {
        return !given.get(node).isKnown();
    }

    /** Every pair in a small network; in a large one, near pairs and those with one of a sample of nodes. */
    private List<Pair> pairs() {
        List<Pair> pairs = new ArrayList<>();
        int stride = (int) ((long) x.length * x.length / MOST_PAIRS) + 1;
        for (int node = 0; node < x.length; node++) {
            if (node % stride == 0) {
                int[] links = linksFrom(node);
                for (int other = 0; other < x.length; other++) {
                    pairs.add(new Pair(node, other, links[other]));
                }
            }
            List<Integer> near = neighbours.get(node);
            for (int i = 0; stride > 1 && i < near.size(); i++) {
                pairs.add(new Pair(node, near.get(i), 1));
                pairs.add(new Pair(near.get(i), near.get((i + 1) % near.size()), 2));
            }
        }
        pairs.removeIf(pair -> pair.one() == pair.other() || !(isFree(pair.one()) || isFree(pair.other())));
        return pairs;
    }

    /** The fewest links to each node. What cannot be reached is kept about as far off as the network is wide. */
    private int[] linksFrom(int start) {
        int[] links = new int[x.length];
        Arrays.fill(links, -1);
        links[start] = 0;
        int[] queue = new int[x.length];
        queue[0] = start;
        int reached = 1;
        for (int next = 0; next < reached; next++) {
            for (int neighbour : neighbours.get(queue[next])) {
                if (links[neighbour] < 0) {
                    links[neighbour] = links[queue[next]] + 1;
                    queue[reached++] = neighbour;
                }
            }
        }
        int apart = (int) Math.ceil(Math.sqrt(x.length));
        return IntStream.of(links).map(count -> count < 0 ? apart : count).toArray();
    }

    private void relax(Pair pair, double linkLength, double step) {
        double dx = x[pair.one()] - x[pair.other()];
        double dy = y[pair.one()] - y[pair.other()];
        double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double strength = Math.min(1, step / pair.links() / pair.links());
        double share = strength * (distance - linkLength * pair.links()) / (2 * distance);
        move(pair.one(), -share * dx, -share * dy);
        move(pair.other(), share * dx, share * dy);
    }

    private void move(int node, double dx, double dy) {
        if (isFree(node)) {
            x[node] += dx;
            y[node] += dy;
        }
    }

    private List<Point> points() {
        return IntStream.range(0, x.length)
                .mapToObj(node -> new Point(x[node], y[node]))
                .toList();
    }

    /** About the gap between neighbours among the known points. */
    private static double linkLength(List<Point> known) {
        Point centre = centre(known);
        double radius = known.stream()
                .mapToDouble(point -> Math.hypot(point.x() - centre.x(), point.y() - centre.y()))
                .max()
                .orElse(0);
        return radius == 0 ? 1 : radius / Math.sqrt(known.size());
    }

    private static Point centre(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
    }

    /** Turned so that the longest extent runs across the page, with the first node on the left. */
    private static List<Point> levelled(List<Point> points) {
        Point centre = centre(points);
        List<Point> centred = points.stream()
                .map(point -> new Point(point.x() - centre.x(), point.y() - centre.y()))
                .toList();
        double angle = 0.5
                * Math.atan2(
                        centred.stream().mapToDouble(p -> 2 * p.x() * p.y()).sum(),
                        centred.stream()
                                .mapToDouble(p -> p.x() * p.x() - p.y() * p.y())
                                .sum());
        double radius =
                centred.stream().mapToDouble(p -> Math.hypot(p.x(), p.y())).reduce(1e-9, Math::max);
        Point first = centred.get(0);
        double scale = (first.x() * Math.cos(angle) + first.y() * Math.sin(angle) > 0 ? -1 : 1) / radius;
        double cos = scale * Math.cos(angle);
        double sin = scale * Math.sin(angle);
        return centred.stream()
                .map(p -> new Point(p.x() * cos + p.y() * sin, p.y() * cos - p.x() * sin))
                .toList();
    }
}
