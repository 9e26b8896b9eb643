package io.walras.formats.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** MATPOWER fixes the angle of every reference bus. A grid's first only sets its zero, but a second binds its flows. */
final class ReferenceBuses {
    /** Two reference buses of one grid, whose angles must keep their difference. */
    record Tie(String from, String to) {}

    private final Map<String, MatrixRow> buses = new LinkedHashMap<>();
    private final Map<String, String> joinedTo = new HashMap<>();

    void add(String name, MatrixRow bus) {
        buses.put(name, bus);
    }

    /** Tells of an AC line. */
    void join(String one, String other) {
        String grid = gridOf(one);
        if (!grid.equals(gridOf(other))) {
            joinedTo.put(gridOf(other), grid);
        }
    }

    MatrixRow row(String name) {
        return Objects.requireNonNull(buses.get(name));
    }

    List<Tie> ties() {
        Map<String, String> firstOfGrid = new HashMap<>();
        List<Tie> ties = new ArrayList<>();
        for (String bus : buses.keySet()) {
            String first = firstOfGrid.putIfAbsent(gridOf(bus), bus);
            if (first != null) {
                ties.add(new Tie(first, bus));
            }
        }
        return ties;
    }

    /** Union-find, with path halving. */
    private String gridOf(String bus) {
        String root = bus;
        for (String parent = joinedTo.get(root); parent != null; parent = joinedTo.get(root)) {
            String next = joinedTo.getOrDefault(parent, parent);
            joinedTo.put(root, next);
            root = next;
        }
        return root;
    }
}
