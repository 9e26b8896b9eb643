package io.walras.runs;

import io.walras.runs.format.LayerFormat;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A layer of a run's inputs with the hash of its sheets, which is worked out once since it reads every cell. */
record HashedLayer(Layer layer, String hash, @Nullable UUID scenario) {
    static HashedLayer of(Layer layer, @Nullable UUID scenario) {
        return new HashedLayer(layer, LayerFormat.hash(layer.sheets()), scenario);
    }

    static List<HashedLayer> of(Snapshot snapshot) {
        return IntStream.range(0, snapshot.layers().size())
                .mapToObj(
                        i -> of(snapshot.layers().get(i), snapshot.scenarioIds().get(i)))
                .toList();
    }

    /** The address of whole inputs. The engine reads one thing from a layer's name, so only that counts. */
    static String hash(List<HashedLayer> layers) {
        List<List<String>> rows = layers.stream()
                .map(one -> List.of(one.hash, Boolean.toString(one.layer.name().equals(Layer.RUN_SETTINGS))))
                .toList();
        return LayerFormat.hash(List.of(Sheet.of("layers", List.of("hash", "run_settings"), rows)));
    }
}
