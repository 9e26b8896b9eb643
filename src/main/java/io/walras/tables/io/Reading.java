package io.walras.tables.io;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problems;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One import in progress: what there is to tell the user, and how much of each limit is spent. */
final class Reading {
    private final Problems problems = new Problems();
    private final Set<String> conversions = new LinkedHashSet<>();
    private long unpackedBytes;
    private long rows;
    private long cells;
    private long characters;

    void warn(Cell at, String message) {
        problems.warning(at, message);
    }

    /** Reading goes on, so that all that is wrong is told at once. */
    void refuse(Cell at, String message) {
        problems.error(at, message);
    }

    void converted(String sentence) {
        conversions.add(sentence);
    }

    Imported finish(Layer layer) {
        problems.throwIfErrors();
        return new Imported(layer, problems.list(), List.copyOf(conversions));
    }

    void spendUnpacked(Cell at, long bytes) {
        unpackedBytes += Math.min(bytes, Integer.MAX_VALUE);
        check(at, unpackedBytes / 1e6, Limits.UNPACKED_BYTES / 1_000_000, "MB once unpacked");
    }

    void spendRow(Cell at, int width, int length) {
        rows++;
        cells += width;
        characters += length;
        check(at, width, Limits.COLUMNS, "columns in a table");
        check(at, (double) rows, Limits.ROWS, "rows");
        check(at, (double) cells, Limits.CELLS, "cells");
        check(at, (double) characters, Limits.CHARACTERS, "characters of text");
    }

    static void check(Cell at, double amount, int limit, String what) {
        if (amount > limit) {
            throw pastLimit(at, limit, what);
        }
    }

    static BadInputException pastLimit(Cell at, int limit, String what) {
        return new BadInputException(
                at,
                String.format(
                        Locale.ROOT,
                        "This is past the limit of %,d %s. Leave out what the model does not need.",
                        limit,
                        what));
    }
}
