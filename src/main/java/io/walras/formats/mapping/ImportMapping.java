package io.walras.formats.mapping;

import io.walras.formats.time.TimeMapping;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a publisher's table becomes ours. The parts apply in this order, and a blank one does nothing.
 *
 * @param sheet of a workbook or zip; blank for the largest
 * @param header the header's row; null to find it
 * @param decimal the decimal mark; blank to go by the numbers
 * @param missing what stands for no value, besides the usual signs
 * @param keep what a row must meet
 * @param distinguish for a column of names, the columns that tell apart different things of one name
 * @param names for a column of names, ours for theirs
 */
public record ImportMapping(
        String sheet,
        @Nullable Integer header,
        String decimal,
        List<String> missing,
        WideColumns unpivot,
        Units units,
        List<RowCondition> keep,
        TimeMapping time,
        Map<String, List<String>> distinguish,
        Map<String, Map<String, String>> names,
        List<TableMapping> tables) {

    /**
     * A column of units, by which numbers are restated in {@linkplain StandardUnit ours}. It then holds our units' names.
     *
     * @param amounts the columns that are in the unit
     * @param prices those that are per unit
     */
    public record Units(String column, List<String> amounts, List<String> prices) {
        public static final Units NONE = new Units("", List.of(), List.of());
    }

    public ImportMapping {
        unpivot = Objects.requireNonNullElse(unpivot, WideColumns.NONE);
        units = Objects.requireNonNullElse(units, Units.NONE);
        time = Objects.requireNonNullElse(time, TimeMapping.NONE);
    }

    /** One that leaves the rows as they are. */
    public static ImportMapping of(TimeMapping time, List<TableMapping> tables) {
        return new ImportMapping(
                "", null, "", List.of(), WideColumns.NONE, Units.NONE, List.of(), time, Map.of(), Map.of(), tables);
    }

    public ImportMapping withSource(String otherSheet, @Nullable Integer otherHeader) {
        return new ImportMapping(
                otherSheet, otherHeader, decimal, missing, unpivot, units, keep, time, distinguish, names, tables);
    }

    public ImportMapping withRows(WideColumns wide, Units otherUnits, List<RowCondition> conditions) {
        return new ImportMapping(
                sheet, header, decimal, missing, wide, otherUnits, conditions, time, distinguish, names, tables);
    }

    public ImportMapping withNames(
            Map<String, List<String>> distinctions, Map<String, Map<String, String>> otherNames) {
        return new ImportMapping(
                sheet, header, decimal, missing, unpivot, units, keep, time, distinctions, otherNames, tables);
    }

    static BadInputException refusal(String entry, String message) {
        return new BadInputException(Cell.of(entry.isEmpty() ? "mapping" : "mapping, " + entry), message);
    }
}
