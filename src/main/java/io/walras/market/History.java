package io.walras.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What was decided in periods that are now past: the state from which a later economy starts. */
public final class History {
    /** Names one line of decisions through time, such as a reservoir's level. */
    record Track(List<String> actor, String label) {
        Track(Actor actor, String label) {
            this(actor.identity(), label);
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
