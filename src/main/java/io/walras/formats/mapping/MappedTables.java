package io.walras.formats.mapping;

import io.walras.formats.source.LeftOut;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a mapping made of a file.
 *
 * @param rowsRead the rows beneath the header, with one for each time if times stood across it
 * @param names by source column, the names that went into the tables, as the source has them
 * @param times the calendar's names for the periods
 */
public record MappedTables(
        Layer layer,
        int rowsRead,
        List<LeftOut> leftOut,
        List<String> notes,
        List<Problem> warnings,
        Map<String, Set<String>> names,
        List<String> times) {}
