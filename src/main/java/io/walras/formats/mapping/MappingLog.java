package io.walras.formats.mapping;

import io.walras.formats.input.ImportContext;
import io.walras.formats.source.LeftOut;
import io.walras.formats.time.PeriodCalendar;
import io.walras.tables.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What applying a mapping has come across so far. */
final class MappingLog {
    final LeftOut.Tally leftOut = new LeftOut.Tally();
    final List<String> notes = new ArrayList<>();
    final Problems problems = new Problems();

    /** The times for which some table has a row. */
    final Set<PeriodCalendar.Slot> slots = new HashSet<>();

    private static final int BYTES_PER_NUMBER = 160;

    private final ImportContext limits = new ImportContext();

    /** Counts numbers that are held, so that too many for the memory are refused. */
    void count(int numbers) {
        limits.spendMemory((long) BYTES_PER_NUMBER * numbers);
    }
}
