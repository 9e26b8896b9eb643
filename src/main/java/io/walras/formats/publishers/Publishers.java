package io.walras.formats.publishers;

import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.source.SourceTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The downloads that need no mapping. */
public final class Publishers {
    public static final String NAMES = "WFP food prices, FAOSTAT or ENTSO-E";

    /** What a file was found to be, and the mapping for it. */
    public record Recognised(String description, ImportMapping mapping) {}

    private Publishers() {}

    public static Optional<Recognised> recognise(SourceTable source) {
        return WfpPrices.recognise(source).or(() -> Faostat.recognise(source)).or(() -> Entsoe.recognise(source));
    }

    /** Those of these columns that the source has. */
    static List<String> present(SourceTable source, String... columns) {
        return Stream.of(columns)
                .flatMap(column -> source.find(column).stream())
                .toList();
    }
}
