package io.walras.market;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What was decided in periods that are now past: the state from which a later economy starts. */
public final class History {
    /** Names one line of decisions through time, such as a reservoir's level. */
    record Track(String kind, String who, String commodity, String label) {
        /** A named actor may move or change hands. */
        Track(Actor actor, String label) {
            this(actor.kind(), actor.name().isEmpty() ? actor.place() : actor.name(), actor.commodity(), label);
        }
    }

    private final Map<Track, Map<Integer, Double>> values = new HashMap<>();

    void remember(Track key, Period period, double value) {
        values.computeIfAbsent(key, unused -> new HashMap<>()).put(period.index(), value);
    }

    Optional<Double> recall(Track key, Period period) {
        return Optional.ofNullable(values.getOrDefault(key, Map.of()).get(period.index()));
    }
}
