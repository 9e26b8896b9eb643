package io.walras.tables;

import java.util.List;
import java.util.stream.IntStream;

/** One table with its variants laid over it. Known tables and columns have their declared names. */
public record MergedSheet(String name, List<String> columns, List<MergedRow> rows) {
    public Sheet toSheet() {
        return Sheet.of(
                name,
                columns,
                rows.stream()
                        .map(row -> IntStream.range(0, columns.size())
                                .mapToObj(row::text)
                                .toList())
                        .toList());
    }
}
