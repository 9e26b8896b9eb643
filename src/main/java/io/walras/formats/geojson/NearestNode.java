package io.walras.formats.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the node nearest to a place. A k-d tree, kept as a list whose middle element parts each stretch of it. */
final class NearestNode {
    private record Site(String name, Position position, double x, double y, double z) {
        static Site of(String name, Position position) {
            return new Site(name, position, position.along(0), position.along(1), position.along(2));
        }

        double along(int depth) {
            return depth % 3 == 0 ? x : depth % 3 == 1 ? y : z;
        }
    }

    private record Match(Optional<String> name, double kilometres) {}

    private final List<Site> sites = new ArrayList<>();

    NearestNode(Map<Position, String> nodes) {
        nodes.forEach((position, name) -> sites.add(Site.of(name, position)));
        arrange(sites, 0);
    }

    Optional<String> within(Position place, double kilometres) {
        return search(sites, 0, Site.of("", place), new Match(Optional.empty(), kilometres))
                .name();
    }

    private static void arrange(List<Site> stretch, int depth) {
        if (stretch.size() > 1) {
            stretch.sort(Comparator.comparingDouble(site -> site.along(depth)));
            arrange(stretch.subList(0, stretch.size() / 2), depth + 1);
            arrange(stretch.subList(stretch.size() / 2 + 1, stretch.size()), depth + 1);
        }
    }

    private static Match search(List<Site> stretch, int depth, Site place, Match soFar) {
        if (stretch.isEmpty()) {
            return soFar;
        }
        Site middle = stretch.get(stretch.size() / 2);
        double distance = middle.position().kilometresTo(place.position());
        Match best = distance < soFar.kilometres() ? new Match(Optional.of(middle.name()), distance) : soFar;
        List<Site> below = stretch.subList(0, stretch.size() / 2);
        List<Site> above = stretch.subList(stretch.size() / 2 + 1, stretch.size());
        double offset = place.along(depth) - middle.along(depth);
        best = search(offset < 0 ? below : above, depth + 1, place, best);
        return Math.abs(offset) < best.kilometres() ? search(offset < 0 ? above : below, depth + 1, place, best) : best;
    }
}
