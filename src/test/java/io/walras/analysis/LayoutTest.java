package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.analysis.Layout.Edge;
import io.walras.analysis.Layout.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Point UNKNOWN = new Point(Double.NaN, Double.NaN);

    @Test
    void aChainLiesFlatFromLeftToRight() {
        List<Point> points = Layout.complete(Collections.nCopies(3, UNKNOWN), List.of(new Edge(0, 1), new Edge(1, 2)));

        for (int i = 0; i < 3; i++) {
            assertThat(points.get(i).x()).isCloseTo(i - 1, within(0.05));
            assertThat(points.get(i).y()).isCloseTo(0, within(0.15));
        }
    }

    @Test
    void aNodeWithoutCoordinatesGoesNearItsNeighbourAndTheOthersStay() {
        Point west = new Point(10, 50);
        Point east = new Point(20, 50);

        List<Point> points = Layout.complete(List.of(west, east, UNKNOWN), List.of(new Edge(0, 1), new Edge(1, 2)));

        assertThat(points).startsWith(west, east);
        assertThat(distance(points.get(2), east)).isBetween(1.0, distance(points.get(2), west));
    }

    @Test
    void unlinkedNodesKeepApart() {
        List<Point> points = Layout.complete(Collections.nCopies(6, UNKNOWN), List.of());

        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(distance(points.get(i), points.get(j))).isGreaterThan(0.5);
            }
        }
        assertThat(Layout.complete(List.of(UNKNOWN), List.of())).allMatch(Point::isKnown);
    }

    @Test
    void aGridOfTwoThousandNodesUnfolds() {
        List<Edge> edges = new ArrayList<>();
        for (int node = 0; node < 2000; node++) {
            if (node % 50 > 0) {
                edges.add(new Edge(node - 1, node));
            }
            if (node >= 50) {
                edges.add(new Edge(node - 50, node));
            }
        }

        List<Point> points = Layout.complete(Collections.nCopies(2000, UNKNOWN), edges);

        assertThat(edges).allMatch(edge -> distance(points.get(edge.from()), points.get(edge.to())) < 0.1);
        assertThat(distance(points.get(0), points.get(1999))).isGreaterThan(1.8);
    }

    private static double distance(Point one, Point other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
