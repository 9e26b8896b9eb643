package io.walras.formats;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Mapping;
import io.walras.tables.Catalog;
import io.walras.tables.Names;
import io.walras.tables.TableSchema;
import java.util.List;
import java.util.regex.Pattern;

/** Tells which table a file or a sheet is, from its name. */
final class TableNames {
    private static final Pattern NOTES = Pattern.compile(
            "(?i)(notes?|read ?me|about|info|sources?|contents|cover|legend|documentation|instructions|licen[cs]e)");

    /** What a download adds to a table's name: "Ethiopia - nodes (1).csv.txt". */
    private static final Pattern DECORATION = Pattern.compile("(?i)^.* - | ?\\(\\d+\\)$|\\.csv$");

    private final Catalog catalog;
    private final Mapping mapping;
    private final ImportContext reading;

    TableNames(ReadSettings settings, ImportContext reading) {
        this.catalog = settings.catalog();
        this.mapping = settings.mapping();
        this.reading = reading;
    }

    static boolean isNotes(String name) {
        return NOTES.matcher(name).matches();
    }

    boolean isTable(String name) {
        return catalog.table(mapping.tableFor(name)).isPresent();
    }

    /** The table that a file or a sheet is; blank when it is to be left out. */
    String resolve(String name, List<String> neighbours) {
        String mapped = mapping.tableFor(name);
        if (mapped.isEmpty() || isTable(name)) {
            return catalog.table(mapped).map(TableSchema::name).orElse("");
        }
        if (isNotes(name)) {
            reading.converted(Names.quote(name) + " holds notes, and was left out.");
            return "";
        }
        String bare = undecorated(name);
        if (isTable(bare)
                && neighbours.stream()
                                .filter(other -> Names.same(undecorated(other), bare))
                                .count()
                        == 1) {
            reading.converted(Names.quote(name) + " was read as the table " + bare + ".");
            return resolve(bare, neighbours);
        }
        return mapped;
    }

    private static String undecorated(String name) {
        return DECORATION.matcher(name).replaceAll("").replace('-', '_');
    }
}
