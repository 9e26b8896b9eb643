package io.walras.runs.format;

import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.util.List;

/** What a stored result says of each of its tables, so that it can be read without the schemas of its day. */
public record TableOutline(String name, int rows, List<String> columns) {
    public static TableOutline of(ResultTable table) {
        return new TableOutline(
                table.name(),
                table.size(),
                table.columns().stream().map(ResultColumn::name).toList());
    }
}
