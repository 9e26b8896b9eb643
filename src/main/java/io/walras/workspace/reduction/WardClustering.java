package io.walras.workspace.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Ward's hierarchical clustering: it joins, again and again, the two clusters that add least to the squared error. */
final class WardClustering {
    private final List<List<Integer>> members = new ArrayList<>();
    private final double[][] costs;

    private WardClustering(double[][] points) {
        costs = new double[points.length][points.length];
        for (int a = 0; a < points.length; a++) {
            members.add(new ArrayList<>(List.of(a)));
            for (int b = 0; b < a; b++) {
                for (int k = 0; k < Math.min(points[a].length, points[b].length); k++) {
                    costs[a][b] += (points[a][k] - points[b][k]) * (points[a][k] - points[b][k]);
                }
                costs[b][a] = costs[a][b];
            }
        }
    }

    /**
     * The clusters, each with its points in order. There are more than asked for if no more may be joined.
     *
     * @param kinds only points of one kind are joined
     * @param inARow whether only neighbours are
     */
    static List<List<Integer>> cluster(double[][] points, int[] kinds, boolean inARow, int count) {
        WardClustering clustering = new WardClustering(points);
        List<Integer> live =
                new ArrayList<>(IntStream.range(0, points.length).boxed().toList());
        while (live.size() > count) {
            int first = -1;
            int second = -1;
            for (int i = 0; i < live.size(); i++) {
                for (int j = i + 1; j < (inARow ? Math.min(i + 2, live.size()) : live.size()); j++) {
                    int a = live.get(i);
                    int b = live.get(j);
                    if (kinds[a] == kinds[b]
                            && (first < 0 || clustering.costs[a][b] < clustering.costs[first][second])) {
                        first = a;
                        second = b;
                    }
                }
            }
            if (first < 0) {
                break;
            }
            live.remove(Integer.valueOf(second));
            clustering.join(first, second, live);
        }
        return live.stream()
                .map(cluster ->
                        clustering.members.get(cluster).stream().sorted().toList())
                .toList();
    }

    /** With the update of Lance and Williams. */
    private void join(int a, int b, List<Integer> live) {
        int sizeA = members.get(a).size();
        int sizeB = members.get(b).size();
        for (int other : live) {
            if (other != a) {
                int size = members.get(other).size();
                costs[a][other] =
                        ((sizeA + size) * costs[a][other] + (sizeB + size) * costs[b][other] - size * costs[a][b])
                                / (sizeA + sizeB + size);
                costs[other][a] = costs[a][other];
            }
        }
        members.get(a).addAll(members.get(b));
    }
}
