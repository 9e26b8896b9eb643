package io.walras.formats.input;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** One import in progress: what there is to tell the user, and how much of each limit is spent. */
public final class ImportContext {
    private static final int MOST_LISTED = 5;
    private static final long USABLE_MEMORY = Runtime.getRuntime().maxMemory() / 3 * 2;

    private final Problems problems = new Problems();
    private final Set<String> conversions = new LinkedHashSet<>();
    private long unpackedBytes;
    private long rows;
    private long cells;
    private long characters;
    private long memory;

    public void warn(Cell at, String message) {
        problems.warning(at, message);
    }

    /** Reading goes on, so that all that is wrong is told at once. */
    public void refuse(Cell at, String message) {
        problems.error(at, message);
    }

    public void converted(String sentence) {
        conversions.add(sentence);
    }

    public void stopIfRefused() {
        problems.throwIfErrors();
    }

    public Imported finish(Layer layer) {
        stopIfRefused();
        return new Imported(layer, problems.list(), List.copyOf(conversions));
    }

    public void spendUnpacked(Cell at, long bytes) {
        unpackedBytes += Math.min(bytes, Integer.MAX_VALUE);
        checkBytes(at, unpackedBytes, Limits.UNPACKED_BYTES, "once unpacked");
    }

    public void spendRows(Cell at, long count) {
        rows += count;
        check(at, rows, Limits.ROWS, "rows");
    }

    public void spendCells(Cell at, long count, long length) {
        cells += count;
        characters += length;
        check(at, cells, Limits.CELLS, "cells");
        check(at, characters, Limits.CHARACTERS, "characters of text");
    }

    /** Input within the limits can still be too much for a small heap, which it must not bring down. */
    public void spendMemory(long bytes) {
        memory += bytes;
        if (memory > USABLE_MEMORY) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    "These tables do not fit in the " + Runtime.getRuntime().maxMemory() / (1 << 20)
                            + " MB of memory that Walras has."
                            + " Give it more with Java's -Xmx option, or leave out what the model does not need.");
        }
    }

    /** "1 line" or "12 lines". */
    public static String count(long number, String noun) {
        String plural = noun.endsWith("s") || noun.endsWith("ch") ? noun + "es" : noun + "s";
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural);
    }

    /** The first few of these names, quoted. */
    public static String list(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    public static void check(Cell at, long amount, int limit, String what) {
        if (amount > limit) {
            throw pastLimit(at, limit, what);
        }
    }

    public static void checkBytes(Cell at, long bytes, int limit, String what) {
        if (bytes > limit) {
            throw pastLimit(at, limit / 1_000_000, "MB " + what);
        }
    }

    public static BadInputException pastLimit(Cell at, int limit, String what) {
        return new BadInputException(
                at,
                String.format(
                        Locale.ROOT,
                        "This is past the limit of %,d %s. Leave out what the model does not need.",
                        limit,
                        what));
    }
}
