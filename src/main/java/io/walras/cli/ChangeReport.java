package io.walras.cli;

import io.walras.formats.input.ImportContext;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Sheet;
import io.walras.workspace.Difference;
import java.io.PrintWriter;
import java.util.List;

/** Prints what writing some tables would change. */
final class ChangeReport {
    private ChangeReport() {}

    /** @param most the changes to list of each table */
    static void print(Layer before, Layer after, int most, PrintWriter output) {
        List<Difference> all =
                before.sheets().isEmpty() ? List.of() : Difference.between(List.of(before), List.of(after));
        for (Sheet sheet : after.sheets()) {
            String size = sheet.name() + ": " + ImportContext.count(sheet.rows().size(), "row");
            if (before.sheet(sheet.name()).isEmpty()) {
                output.println(size + ", new");
                continue;
            }
            List<Difference> changes = all.stream()
                    .filter(change -> change.table().equals(sheet.name()))
                    .toList();
            output.println(size + "; " + count(changes, Difference.Kind.ADDED, "row") + " added, "
                    + count(changes, Difference.Kind.REMOVED, "row") + " removed, "
                    + count(changes, Difference.Kind.CHANGED, "cell") + " changed");
            changes.stream().limit(most).forEach(change -> output.println("  " + describe(change)));
            if (changes.size() > most) {
                output.println("  and " + (changes.size() - most) + " more");
            }
        }
        output.flush();
    }

    private static String count(List<Difference> changes, Difference.Kind kind, String noun) {
        return ImportContext.count(
                changes.stream().filter(change -> change.kind() == kind).count(), noun);
    }

    private static String describe(Difference change) {
        return switch (change.kind()) {
            case ADDED -> "+ " + change.row() + ": " + change.after();
            case REMOVED -> "- " + change.row() + ": " + change.before();
            case CHANGED ->
                "~ " + change.row() + ", " + change.column() + ": " + Names.quote(change.before()) + " to "
                        + Names.quote(change.after());
        };
    }
}
