package io.walras.runs;

import io.walras.tables.Layer;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a run solved, which never changes. A {@link io.walras.tables.Cell}'s layer is a position among the parts. */
public record RunInputs(List<Part> parts) {
    /** A layer and the scenario that it came from. A run's own settings and a sweep's scaled cells have none. */
    public record Part(Layer layer, @Nullable UUID scenario) {}

    public List<Layer> layers() {
        return parts.stream().map(Part::layer).toList();
    }
}
